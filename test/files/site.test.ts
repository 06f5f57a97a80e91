import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { MAX_WALLS } from '../../src-shared/scenario/limits.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { ringFault } from '../../src-shared/site/polygon.ts';
import { checked } from '../support/load.ts';
import { antenna, pointsStudy, rad, scene } from '../support/scenes.ts';
import { gapBetween, hasSamples, read, sample } from './support.ts';

/** By the ellipsoid's two radii of curvature, which is right to first order. */
function metresPerDegree(latitudeDeg) {
  const squaredEccentricity = 0.00669437999014;
  const w = 1 - squaredEccentricity * Math.sin(rad(latitudeDeg)) ** 2;
  return [
    rad(6378137 / Math.sqrt(w)) * Math.cos(rad(latitudeDeg)),
    rad((6378137 * (1 - squaredEccentricity)) / w ** 1.5),
  ];
}

const ORIGIN = [11.34, 44.49];
const square = (x, y, side = 10) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];
const BOW_TIE = [
  [0, 0],
  [10, 10],
  [10, 0],
  [0, 10],
];

function inDegrees(ring, origin = ORIGIN) {
  const [east, north] = metresPerDegree(origin[1]);
  return [...ring, ring[0]].map(([x, y]) => [((origin[0] + x / east + 540) % 360) - 180, origin[1] + y / north]);
}

const feature = (id, geometry, tags = {}) => ({
  type: 'Feature',
  id,
  properties: { building: 'yes', ...tags },
  geometry,
});
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings.map((ring) => inDegrees(ring)) });
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features }, null, 1);
const city = (...features) => read('geojson', collection(...features), { origin: ORIGIN });

describe('GeoJSON', () => {
  test('is true to scale anywhere, with x to the east and y to the north', async () => {
    const place = fc.tuple(
      fc.oneof(fc.constant(180), fc.integer({ min: -179, max: 179 })),
      fc.integer({ min: -75, max: 75 }),
    );
    const offset = fc.integer({ min: -60, max: 50 });
    await fc.assert(
      fc.property(place, offset, offset, (origin, x, y) => {
        const text = collection(feature('a', { type: 'Polygon', coordinates: [inDegrees(square(x, y), origin)] }));
        const cornersOf = (options) => read('geojson', text, options).content.buildings[0].rings.flat(2);
        // The second-order term is x·y·tan(latitude)/R, or 2 mm.
        expect(gapBetween(cornersOf({ origin }), square(x, y).flat())).toBeLessThan(0.003);
        // The middle is rounded to 1e-7°, or 1 cm.
        expect(gapBetween(cornersOf({}), square(-5, -5).flat())).toBeLessThan(0.01);
      }),
      { seed: 59, numRuns: 200 },
    );
  });

  test.each([
    [{ height: 12 }, 12],
    [{ height: '12 m' }, 12],
    [{ height: '12,5m' }, 12.5],
    [{ height: "40'" }, 12.192],
    [{ height: `7'6"` }, 2.286],
    [{ height: '30-40 ft' }, 12.192],
    [{ height: '9', 'building:levels': '7' }, 9],
    [{ 'building:levels': '3;4' }, 12],
    [{ height: 'tall', building_levels: 2 }, 6],
    [{ other_tags: '"roof:shape"=>"flat","height"=>"8"' }, 8],
    [{ tags: { HEIGHT: '8' } }, 8],
    ...[-1, '0', '', null, '1,200', '12 cubits', '2000'].map((height) => [{ height }, null]),
  ])('reads the height of %j', (tags, heightM) => {
    expect(city(feature('a', polygon(square(0, 0)), tags)).content.buildings[0].heightM).toEqual(
      heightM && expect.closeTo(heightM, 9),
    );
  });

  test('keeps a city whatever is wrong with some features, and says what it left', () => {
    const { content, notes } = city(
      feature('court', polygon(square(0, 0, 30), square(10, 10)), { height: '9' }),
      feature(
        'pair',
        { type: 'MultiPolygon', coordinates: [50, 70].map((x) => polygon(square(x, 0)).coordinates) },
        { height: 9 },
      ),
      feature('astray', polygon(square(90, 0), square(200, 0)), { height: 'tall' }),
      feature('tie', polygon(BOW_TIE)),
      feature(
        'flat',
        polygon([
          [0, 0],
          [5, 0],
        ]),
      ),
      feature('park', polygon(square(0, 50)), { building: null, leisure: 'park' }),
      feature('tree', { type: 'Point', coordinates: ORIGIN }, { building: 'no' }),
      feature('utm', { type: 'Polygon', coordinates: [square(686000, 4929000)] }),
      feature('null island', { type: 'Polygon', coordinates: [square(0, 0, 1e-4)] }),
      feature('broken', { type: 'Polygon', coordinates: [[['x', 1]]] }),
      null,
    );
    expect(content.buildings.map(({ id, rings }) => [id, rings.length])).toEqual([
      ['court', 2],
      ['pair', 1],
      ['pair (2)', 1],
      ['astray', 1],
    ]);
    for (const note of [
      /cross themselves \(1\): "tie"/,
      /are empty \(1\): "flat"/,
      /not buildings \(1\): "park"/,
      /\(2\): "tree" and "feature 11"/,
      /not in degrees.*"utm"/,
      /from the others.*"null island"/,
      /malformed.*"broken"/,
      /Courtyards filled.*"astray"/,
      /not be read.*"astray: tall"/,
      /default height.*"astray"/,
    ])
      expect(notes).toContainEqual(expect.stringMatching(note));
  });

  test('knows a building by its id, or else by its name', () => {
    const features = ['way/1', undefined].map((id, at) => feature(id, polygon(square(20 * at, 0)), { name: 'Hall' }));
    expect(city(...features).content.buildings.map(({ id }) => id)).toEqual(['way/1', 'Hall']);
    const western = Buffer.from(collection(...features).replaceAll('Hall', 'Hôtel'), 'latin1');
    expect(read('geojson', western).notes).toContain('Its encoding was taken to be windows-1252.');
  });

  test('reads the NaN that Python writes as no height, and names its line', () => {
    const text = collection(feature('NaN', polygon(square(0, 0)), { height: 0 })).replace(
      '"height": 0',
      '"height": NaN',
    );
    const { content, notes } = read('geojson', text);
    expect(content.buildings).toMatchObject([{ id: 'NaN', heightM: null }]);
    expect(notes[0]).toMatch(/not valid JSON at line 9/);
  });

  const raw = (ring) => collection(feature('way/1', { type: 'Polygon', coordinates: [ring] }));
  test.each([
    [raw(square(686000, 4929000)), /"way\/1" has a corner at \(686000, 4929000\). These are projected/],
    [raw(square(0, 0)), /seem to be projected/],
    [raw(square(35.6, 139.7, 1e-4)), /Longitude must come before latitude/],
    [raw(inDegrees(square(0, 0)).map((position) => position.toReversed())), /origin lies .* from the nearest building/],
    ['{"crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::3857"}},"features":[]}', /EPSG::3857/],
    ['{\n"features": [\n{"a": 1 "b": 2}]}', /Invalid JSON at line 3/],
    ['{"elements": []}', /Overpass/],
    [collection(feature('tie', polygon(BOW_TIE))), /no building that can be used.*"tie"/],
    [raw(Array(MAX_WALLS + 2).fill([1, 1])).replace(/\s/g, ''), /200,001 walls, and the limit is 200,000/],
  ])('refuses case %#', (text, message) => expect(() => read('geojson', text, { origin: ORIGIN })).toThrow(message));

  test.skipIf(!hasSamples).each(['new_york_heights', 'yekaterinburg_crop', 'place_levant_invalid_json'])(
    'reads the sample %s',
    (name) => {
      const bytes = sample(`geojson/${name}.geojson`);
      const { content, notes } = read('geojson', bytes);
      const features = JSON.parse(bytes.toString().replace(/,(\s*\})/g, '$1')).features.filter(
        ({ geometry }) => geometry.type === 'Polygon',
      );
      expect(content.buildings.map(({ heightM }) => heightM)).toEqual(
        features.map(({ properties }) => Number(properties.height ?? 3 * properties['building:levels']) || null),
      );
      const [longitude, latitude] = content.originDeg;
      const [east, north] = metresPerDegree(latitude);
      const corners = features.flatMap(({ geometry }) => geometry.coordinates.flatMap((ring) => ring.slice(0, -1)));
      expect(
        gapBetween(
          content.buildings.flatMap(({ rings }) => rings.flat(2)),
          corners.flatMap(([x, y]) => [(x - longitude) * east, (y - latitude) * north]),
        ),
      ).toBeLessThan(0.05);
      expect(notes.some((note) => note.includes('not valid JSON at line 1336'))).toBe(name.includes('invalid'));
    },
  );
});

test('a ring is simple exactly when whole-number geometry says so', async () => {
  const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const lies = (a, b, c) => turn(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) <= 0;
  const corner = fc.tuple(fc.nat(4), fc.nat(4));
  await fc.assert(
    fc.property(fc.uniqueArray(corner, { minLength: 3, maxLength: 6, selector: String }), (ring) => {
      const sides = ring.map((point, index) => [point, ring[(index + 1) % ring.length]]);
      const isFaulty = sides.some(([a, b]) =>
        sides.some(
          ([c, d]) =>
            (c !== a && c !== b && lies(a, b, c)) ||
            (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0),
        ),
      );
      expect(ringFault(ring) !== undefined).toBe(isFaulty);
    }),
    { seed: 60, numRuns: 2000 },
  );
  const circle = Array.from({ length: 360 }, (_, angleDeg) => [Math.cos(rad(angleDeg)), Math.sin(rad(angleDeg))]);
  expect([ringFault(circle), ringFault(circle.with(10, [-2, 0.01])).kind]).toEqual([undefined, 'crossing']);
});

describe('a site', () => {
  const material = 'concrete';
  const building = (footprint, id = 'hall') => ({ id, footprint, heightM: 10, material });
  const wall = (to, more = {}) => ({ id: 'w', from: [20, 0], to, heightM: 3, material, ...more });
  const level = (heightM) => ({ heightM, material });
  const at = (...position) => ({ transmitters: [antenna(position)] });
  const problemsOf = (site, more = {}) =>
    (validateScenario(scene({ site, ...more })).problems ?? []).map(formatProblem);

  test.each([
    [
      { buildings: [building(BOW_TIE)] },
      {},
      /footprint of "hall" crosses itself: the side from \(0, 0\) to \(10, 10\) meets the side from \(10, 0\)/,
    ],
    [{ buildings: [building([])] }, {}, /footprint of "hall" is empty/],
    [
      {
        buildings: [
          building([
            [0, 0],
            [1, 1],
            [2, 2],
          ]),
        ],
      },
      {},
      /is empty/,
    ],
    [{ walls: [wall([20, 0])] }, {}, /the wall "w" has no length/],
    [{ walls: [wall([21, 0])], buildings: [building(square(0, 0), 'w')] }, {}, /duplicates the id of site.walls\[0\]/],
    [{ ground: level(3), ceiling: level(3) }, {}, /must be above the ground/],
    [{ ground: level(0) }, at(5, 5, -1), /"tx" at z = −1 m, below the ground/],
    [{ ceiling: level(3) }, at(5, 5, 4), /above the ceiling/],
    [
      { ground: level(100), buildings: [building(square(0, 0))] },
      at(5, 5, 105),
      /inside the building "hall".*roof at 110 m/,
    ],
    [
      { walls: [wall([21, 0], { material: 'brick' })] },
      { frequencyHz: 40.001e9 },
      /"brick", which .* from 1 to 40 GHz, and the frequency is 40.001 GHz/,
    ],
    [undefined, { surfaces: [] }, /only a scenario with a site may have none/],
  ])('has the fault %#', (site, more, message) =>
    expect(problemsOf(site, more)).toEqual([expect.stringMatching(message)]),
  );

  test.each([
    [{ buildings: [building([...square(0, 0), [0, 0]])] }, at(5, 5, 10)],
    [{ buildings: [building(square(0, 0))] }, at(10, 5, 5)],
    ...[1e9, 40e9].map((frequencyHz) => [{ walls: [wall([21, 0], { material: 'brick' })] }, { frequencyHz }]),
    [{}, { surfaces: [] }],
    [undefined, { studies: [pointsStudy([[1, 0, 0]], { paths: ['site'] })] }],
  ])('is sound in case %#', (site, more) => expect(problemsOf(site, more)).toEqual([]));

  test('is refused past the limit on walls', () => {
    const footprint = Array.from({ length: 1000 }, (_, index) => [index, index ** 2]);
    expect(problemsOf({ buildings: Array(201).fill(building(footprint)) })).toEqual([
      expect.stringMatching(/201,000 walls/),
    ]);
  });

  test('keeps a transmitter out of imported buildings, but not their courtyards', () => {
    const bytes = Buffer.from(collection(feature('way/7', polygon(square(0, 0, 30), square(10, 10)))));
    const load = (...position) =>
      loadFiles(
        checked(scene({ ...at(...position), site: { geojson: { file: 'town.json', origin: ORIGIN, material } } })),
        () => bytes,
      );
    expect(load(5, 5, 2).problems[0].message).toMatch(/inside the building "way\/7"/);
    expect([load(15, 15, 2).ok, load(5, 5, 11).ok]).toEqual([true, true]);
  });
});
