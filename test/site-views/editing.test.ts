import { afterEach, describe, expect, test } from 'vitest';
import { insertItem, listAt, setValue } from '../../src-renderer/editing/edits.ts';
import { newLevel, newWall } from '../../src-renderer/editing/site-starters.ts';
import { kindsOf, newItem, newScenario } from '../../src-renderer/editing/starters.ts';
import { project } from '../../src-renderer/scene/camera.ts';
import { allPointsM, boxOf, fitted, obliqueHeading, sitePointsM } from '../../src-renderer/scene/framing.ts';
import { strokePaths, strokesOf } from '../../src-renderer/scene/strokes.ts';
import { carrier, withCarriedPanels } from '../../src-renderer/site/carrying.ts';
import { drawableScenario, footprintSource } from '../../src-renderer/site/drafted.ts';
import { keptOriginDeg } from '../../src-renderer/site/kept-origin.ts';
import { nearestMount } from '../../src-renderer/site/mounting.ts';
import { solidAt } from '../../src-renderer/site/picking.ts';
import { cornersOfPart, movedCorners, withJoined } from '../../src-renderer/site/reshaping.ts';
import { solidGroups, solidsOf } from '../../src-renderer/site/solids.ts';
import { beamsOf } from '../../src-shared/geometry/beams.ts';
import { tagOf } from '../../src-shared/scenario/json-schema.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { near, OBLIQUE, PLAN, room, SIZE, SURFACE } from '../scene/fixtures.ts';
import { block, rectangle, town, wall, withImported, withSite } from './fixtures.ts';

const scenario = withImported(
  withSite({
    walls: [wall('south', [10, 0], [20, 0]), wall('east', [20, 0], [20, 10]), wall('slant', [0, 20], [4, 23])],
    // The first is listed clockwise, and shares a wall with the second.
    buildings: [block('left', rectangle(30, 0, 40, 10).toReversed()), block('right', rectangle(40, 0, 50, 10))],
  }),
  [{ id: 'yard', rings: [rectangle(-60, -20, -20, 20), rectangle(-50, -10, -30, 10)], heightM: null }],
);
const solids = solidsOf(scenario.site);

describe('a panel near a wall', () => {
  const mount = (pointM, cameFromM = pointM) => nearestMount(solids, scenario.surfaces[0], pointM, cameFromM, 1);

  test('faces the side that it came from, even once it is past the wall, and keeps its height', () => {
    expect(mount([14, -0.3, 2], [14, 5, 2])).toMatchObject({ centerM: [14, 0.002, 2], normal: [0, 1, 0] });
    expect(mount([14, 0.3, 2], [14, -5, 2])).toMatchObject({ centerM: [14, -0.002, 2], normal: [0, -1, 0] });
    expect(mount([2.3, 21.1, 1])).toMatchObject({ centerM: near([2.0012, 21.4984, 1]), normal: near([0.6, -0.8, 0]) });
  });

  test('goes along when its wall moves or turns, and a free one stays', () => {
    const placed = (center) => ({ ...scenario.surfaces[0], center, normal: [0, 1, 0], up: undefined });
    const corners = cornersOfPart(scenario.site, ['site', 'walls', 0]);
    const carried = carrier(solids, [placed([14, 0.5, 2]), placed([14, 0.002, 2])], corners);
    const after = (...points) => carried(points.map((point, end) => [corners[end].path, point]));
    expect(after([11, 3], [21, 3])).toEqual([
      [
        ['surfaces', 1, 'center'],
        [15, 3.002, 2],
      ],
      [
        ['surfaces', 1, 'normal'],
        [0, 1, 0],
      ],
    ]);
    expect(after([10, 0], [10, 20]).map(([, value]) => value)).toEqual([
      [9.998, 8, 2],
      [-1, 0, 0],
    ]);
    expect(after()[0][1]).toEqual([14, 0.002, 2]);
  });

  test('goes along when the figures of its wall or building are typed, and stays when a wall is deleted', () => {
    const typed = (center, path, value) => {
      const draft = {
        ...newScenario('Test'),
        surfaces: [{ ...SURFACE, center, normal: [0, 1, 0] }],
        site: {
          walls: [wall('a', [10, 0], [20, 0]), wall('b', [10, 5], [20, 5])],
          buildings: [block('c', rectangle(30, 0, 40, 10))],
        },
      };
      const [{ center: centerM, normal }] = withCarriedPanels(
        draft,
        setValue(draft, ['site', ...path], value),
      ).surfaces;
      return [...centerM, ...normal];
    };
    expect(typed([14, 0.002, 2], ['walls', 0, 'to'], [10, 20])).toEqual([9.998, 8, 2, -1, 0, 0]);
    expect(typed([35, 10.002, 2], ['buildings', 0, 'footprint'], rectangle(30, 0, 50, 12))).toEqual([
      40, 12.002, 2, 0, 1, 0,
    ]);
    for (const [path, value] of [
      [['walls', 0], undefined],
      [
        ['walls', 0, 'to'],
        [20, ''],
      ],
      [
        ['walls', 1, 'to'],
        [20, 6],
      ],
    ])
      expect(typed([14, 0.002, 2], path, value)).toEqual([14, 0.002, 2, 0, 1, 0]);
  });

  test('stays whole on the wall, and passes over one that is too low or too far', () => {
    expect(mount([9.8, 0.1, 2]).centerM).toEqual([10.1, 0.002, 2]);
    expect([mount([14, 0.1, 3.5]), mount([14, 1.1, 2])]).toEqual([undefined, undefined]);
  });

  test('faces out of a building and into a courtyard, and never into the house next door', () => {
    expect(mount([30.2, 5, 4], [35, 5, 4])).toMatchObject({ centerM: [29.998, 5, 4], normal: [-1, 0, 0] });
    expect(mount([-49.5, 0, 4])).toMatchObject({ solid: { id: 'yard' }, normal: [1, 0, 0] });
    expect(mount([39.9, 6, 4])).toMatchObject({ centerM: [39.9, 10.002, 4], normal: [0, 1, 0] });
  });
});

describe('moving the site', () => {
  const south = cornersOfPart(scenario.site, ['site', 'walls', 0]);
  const moved = (corners, exact, rounded = exact) =>
    Object.fromEntries(
      movedCorners(solids, corners, { exact, rounded }, 0.5).edits.map(([path, point]) => [
        path.slice(2).join('.'),
        point,
      ]),
    );

  test('walls that meet move their corner together, on the grid or onto another corner', () => {
    const corner = withJoined(scenario.site, [south[1]]);
    expect(moved(corner, [1.23, -2.04], [1.2, -2])).toEqual({ '0.to': [21.2, -2], '1.from': [21.2, -2] });
    expect(moved(corner, [9.8, 0.3], [9.8, 0.2])).toEqual({ '0.to': [30, 0], '1.from': [30, 0] });
  });

  test('a corner snaps neither to where it was nor to the other end of its wall', () => {
    expect(moved([south[0]], [0.1, 0])).toEqual({ '0.from': [10.1, 0] });
    expect(moved([south[0]], [9.8, 0])).toEqual({ '0.from': [19.8, 0] });
  });

  test('a whole building lands with its nearest corner on an imported one', () => {
    const corners = cornersOfPart(scenario.site, ['site', 'buildings', 1]);
    expect(Object.values(moved(corners, [-59.8, 20.1]))).toEqual(rectangle(-20, 20, -10, 30));
  });

  test('a click finds the nearest roof or side, and nothing in a courtyard', () => {
    const at = (view, pointM) => solidAt(solids, view, project(view, pointM))?.solid.id;
    expect(
      [
        [45, 5, 0],
        [-40, 0, 0],
        [-55, 0, 0],
        [15, 0.03, 0],
      ].map((pointM) => at(PLAN, pointM)),
    ).toEqual(['right', undefined, 'yard', 'south']);
    const view = fitted(allPointsM(scenario), { ...obliqueHeading([0, -1, 0], 0), hasPerspective: true }, SIZE);
    expect(
      [
        [35, 0, 5],
        [45, 11, 1],
        [15, 0, 1],
      ].map((pointM) => at(view, pointM)),
    ).toEqual(['left', 'right', 'south']);
  });

  test('an edit elsewhere leaves the groups that the painters keep', () => {
    const edited = { ...structuredClone(scenario.site), geojson: scenario.site.geojson, maxReflections: 1 };
    edited.walls[0].heightM = 4;
    const before = solidGroups({ ...scenario.site });
    expect(solidGroups(edited).map((group, index) => group === before[index])).toEqual([true, true, false]);
  });
});

describe('new things in a site', () => {
  afterEach(() => (footprintSource.read = () => undefined));
  function added(draft, ...wanted) {
    for (const [collection, type] of wanted) {
      const kind = kindsOf(collection).find((node) => tagOf(node)?.value === type);
      draft = insertItem(draft, [collection], listAt(draft, [collection]).length, newItem(draft, collection, kind));
    }
    return draft;
  }
  const DEVICES = [['transmitters', 'antenna'], ['surfaces'], ['receivers'], ['receivers'], ['surfaces']];
  const STUDIES = [
    ['studies', 'coverage'],
    ['studies', 'channel'],
    ['studies', 'map'],
  ];
  const ground = { heightM: 2, material: 'concrete' };
  const problemsOf = (draft) => validateScenario(draft).problems ?? [];

  test.each([
    ['a bare ground', { ground }],
    ['one wall', { ground, walls: [wall('only', [0, 0], [0, 12], { baseM: 2 })] }],
    [
      'a room',
      {
        ground,
        ceiling: { ...ground, heightM: 4.6 },
        walls: rectangle(0, 0, 6, 4).map((from, index, all) =>
          wall(`w${index}`, from, all[(index + 1) % 4], { baseM: 2 }),
        ),
      },
    ],
    [
      'a block in the very middle',
      { ground, buildings: town(9).map(({ rings }, index) => block(`b${index}`, rings[0])) },
    ],
  ])('make a valid scenario in %s, in either order', (_name, site) => {
    for (const order of [DEVICES, DEVICES.toReversed()])
      expect(problemsOf(added({ ...newScenario('Test'), site }, ...order, ...STUDIES))).toEqual([]);
  });

  test('in a town the panel goes on a façade that faces the transmitter, and the map shows what is around them', () => {
    const content = { buildings: town(4900), originDeg: [0, 0] };
    footprintSource.read = () => content;
    const draft = added(
      { ...newScenario('Test'), site: { geojson: { file: 'town.geojson', material: 'brick' } } },
      ...DEVICES.slice(0, 2),
      STUDIES[0],
    );
    const [[{ position }], [{ center, normal }], [map]] = [draft.transmitters, draft.surfaces, draft.studies];
    const isInStreet = (pointM) => pointM.slice(0, 2).some((valueM) => valueM % 30 > 10 && valueM % 30 < 20);
    const axis = normal.findIndex((part) => Math.abs(part) === 1);
    expect([isInStreet(position), isInStreet(center), center[axis] % 30]).toEqual([
      true,
      true,
      expect.closeTo(normal[axis] > 0 ? 10.002 : 19.998, 6),
    ]);
    expect((position[axis] - center[axis]) * normal[axis]).toBeGreaterThan(0);
    // Midway between the two, to half of a 2.5 m pixel.
    const middleM = [0, 1].map((side) => (position[side] + center[side]) / 2);
    expect(map).toMatchObject({ sizeM: [250, 250], center: [...near(middleM, -Math.log10(2.5)), 1.5] });
  });

  test('round a courtyard block the mast is in the street, the panel large and off the corner, and the receiver in shadow', () => {
    const buildings = [
      { id: 'court', rings: [rectangle(-20, -20, 20, 20), rectangle(-10, -10, 10, 10)], heightM: 15 },
      ...[-80, 40].map((west) => ({ id: `at ${west}`, rings: [rectangle(west, -20, west + 40, 20)], heightM: 15 })),
    ];
    footprintSource.read = () => content;
    const content = { buildings, originDeg: [0, 0] };
    const empty = {
      ...newScenario('Test'),
      frequencyHz: 28e9,
      site: { geojson: { file: 'town.geojson', material: 'brick' } },
    };
    const mast = added(empty, DEVICES[0]);
    expect(Math.max(...mast.transmitters[0].position.slice(0, 2).map(Math.abs))).toBeGreaterThan(20);

    // Of the façades that face this place, the nearest ends at (40, −20).
    const draft = added(
      setValue(mast, ['transmitters', 0, 'position'], [25, -22, 6]),
      DEVICES[1],
      DEVICES[2],
      STUDIES[0],
    );
    expect(draft.surfaces[0]).toMatchObject({ center: [39.998, -18, 6], columns: 64, rows: 64 });
    // The line from the mast past the corner at (20, 20) bounds the shadow north of the block.
    const [x, y] = draft.receivers[0].position;
    expect([y > 20, (x - 25) / (y + 22) < -5 / 42]).toEqual([true, true]);
    expect(draft.studies[0].refocus).toBe(true);
    const served = setValue(draft, ['surfaces', 0, 'modes', 0, 'profile'], { type: 'optimize', maximize: ['rx'] });
    expect(added(served, STUDIES[0]).studies[1].refocus).toBeUndefined();
  });

  test('a file that replaces one of the same place takes its origin', () => {
    const kept = (originDeg) => keptOriginDeg({ originDeg: [10, 50] }, { originDeg });
    expect(
      [
        [10.001, 50],
        [10, 50],
        [11, 50],
      ].map(kept),
    ).toEqual([[10, 50], undefined, undefined]);
  });

  test('a ground goes under the devices, and a wall takes after the last', () => {
    const draft = added(
      newScenario('Test'),
      ['surfaces'],
      ['transmitters', 'antenna'],
      ['studies', 'link'],
      ['receivers'],
    );
    const grounded = setValue(draft, ['site'], {
      ground: newLevel(draft, 'ground'),
      ceiling: newLevel(draft, 'ceiling'),
    });
    expect(problemsOf(grounded)).toEqual([]);
    const walled = setValue(grounded, ['site', 'walls'], [wall('wall', [0, 5], [1, 5], { thicknessM: 0.1 })]);
    expect(newWall(walled, [1, 5], [2, 7])).toEqual(wall('wall-2', [1, 5], [2, 7], { thicknessM: 0.1 }));
  });
});

describe('the scene', () => {
  test.each([
    ['nothing at all', {}],
    ['a plane wave alone', { transmitters: [{ id: 'sky', type: 'planeWave', from: [1, 0, 1], fieldVPerM: 1 }] }],
    ['a mirror with no source', { surfaces: [{ ...SURFACE, modes: [{ profile: { type: 'uniform' } }] }] }],
    [
      'a study of a surface that is gone',
      { studies: [{ id: 'ray', type: 'spreading', toward: [1, 0, 0], distancesM: [1] }] },
    ],
  ])('draws a site with %s', (_name, parts) => {
    const drawable = drawableScenario({ ...newScenario('Test'), site: {}, ...parts });
    const { lowM, highM } = boxOf(sitePointsM(drawable));
    expect(highM[0] - lowM[0]).toBeGreaterThan(1);
    expect(JSON.stringify(strokePaths(strokesOf(drawable, OBLIQUE, ['studies', 0], true), OBLIQUE))).not.toMatch(/NaN/);
  });

  test('sends a beam that passes through out of the back, and an optimised one to its receivers', () => {
    const base = room();
    const beams = (mode) => beamsOf(base, { ...base.surfaces[0], modes: [{ through: false, ...mode }] });
    const steered = { type: 'anomalous', toward: { azimuthDeg: 30, elevationDeg: 0 } };
    expect(beams({ profile: steered, through: true })[0].direction).toEqual(near([-Math.sqrt(0.75), 0.5, 0]));
    // An open aperture lets the wave from (2, −3) go straight on.
    expect(beams({ profile: { type: 'uniform' }, through: true })[0].direction).toEqual(
      near([-2 / Math.sqrt(13), 3 / Math.sqrt(13), 0]),
    );
    expect(beams({ profile: { type: 'optimize', maximize: ['desk'], suppress: [] } })).toEqual([
      { kind: 'served', pointM: [4, 3, 1] },
    ]);
  });
});
