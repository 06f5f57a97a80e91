import { describe, expect, test } from 'vitest';
import { setValue } from '../../src-renderer/editing/edits.ts';
import { newScenario } from '../../src-renderer/editing/starters.ts';
import { project } from '../../src-renderer/scene/camera.ts';
import { allPointsM, boxOf, fitted, obliqueHeading, sitePointsM } from '../../src-renderer/scene/framing.ts';
import { strokePaths, strokesOf } from '../../src-renderer/scene/strokes.ts';
import { carrier, withCarriedPanels } from '../../src-renderer/site/carrying.ts';
import { drawableScenario } from '../../src-renderer/site/drafted.ts';
import { nearestMount } from '../../src-renderer/site/mounting.ts';
import { solidAt } from '../../src-renderer/site/picking.ts';
import { cornersOfPart, movedCorners, withJoined } from '../../src-renderer/site/reshaping.ts';
import { solidGroups, solidsOf } from '../../src-renderer/site/solids.ts';
import { beamsOf } from '../../src-shared/geometry/beams.ts';
import { near, OBLIQUE, PLAN, room, SIZE, SURFACE } from '../scene/fixtures.ts';
import { block, rectangle, wall, withImported, withSite } from './fixtures.ts';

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
