import { afterEach, describe, expect, test } from 'vitest';
import { insertItem, listAt, setValue } from '../../src-renderer/editing/edits.ts';
import { newLevel, newWall } from '../../src-renderer/editing/site-starters.ts';
import { kindsOf, newItem, newScenario } from '../../src-renderer/editing/starters.ts';
import { footprintSource } from '../../src-renderer/site/drafted.ts';
import { keptOriginDeg } from '../../src-renderer/site/kept-origin.ts';
import { tagOf } from '../../src-shared/scenario/json-schema.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { near } from '../scene/fixtures.ts';
import { block, rectangle, town, wall } from './fixtures.ts';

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

  test('moving the panel leaves the antennas as they are, so that two places share their level without it', () => {
    const draft = added({ ...newScenario('Test'), site: { ground } }, ...DEVICES.toReversed());
    const moved = setValue(draft, ['surfaces', 0, 'center'], [1, 2, 5]);
    expect([moved.transmitters, moved.receivers]).toEqual([draft.transmitters, draft.receivers]);
  });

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
