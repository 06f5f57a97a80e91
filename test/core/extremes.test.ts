import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvPieces } from '../../src-main/export/csv.ts';
import { loadPainter } from '../../src-main/export/picture-file.ts';
import { auditHeadlines } from '../../src-shared/results/audit.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { figuresOf, headlinesOf, pictureOf, tableOf } from '../../src-shared/studies/present.ts';
import { firstNonFinite } from '../../src-worker/validity/finite.ts';
import { checked } from '../support/load.ts';
import {
  antenna,
  LINK,
  mapStudy,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  range,
  scene,
  spreadingStudy,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { holds } from './support/arbitraries.ts';

const { pool, solve } = useSolver(1);
const [paintSvg, paintPng] = [await loadPainter('svg'), await loadPainter('png')];

const NOT_A_NUMBER = /NaN|Infinity|undefined|∞/;
const spelt = (value) => JSON.stringify(value, (_key, part) => (typeof part === 'number' ? String(part) : part));

function expectFinite(result) {
  const table = Buffer.concat([...csvPieces(tableOf(result))]).toString();
  expect(table + spelt([figuresOf(result), headlinesOf(result), result.warnings])).not.toMatch(NOT_A_NUMBER);
}

const any = fc.constantFrom;
const coordinate = any(0, 0, 0, 1, -1, 1e-9, 3e-8, 1e-300, 1e9, -1e9);
const point = fc.tuple(coordinate, coordinate, coordinate);
const vector = any(
  [1, 0, 0],
  [0, 0, 1],
  [0, 0, -1],
  [0, 1, 0],
  [-1, 0, 0],
  [1e-99, 0, 0],
  [1e9, 1e-9, 1e9],
  [1e-7, 0, 1],
);
const length = any(1e-9, 0.05, 1000);
const count = any(1, 2, 3);
const device = fc.oneof(
  fc.record({ position: point, polarization: any('vertical', 'rhcp', { slantDeg: 1e9 }) }),
  fc.record({
    position: point,
    antenna: fc.oneof(
      fc.record({ pattern: any('dipole'), axis: vector }),
      fc.record({ pattern: any('isotropic'), aimAt: point }),
      fc.record({ pattern: any('cosine'), gainDbi: any(3.01, 80), aimAt: point }),
    ),
  }),
);
const transmitter = fc.oneof(
  fc.record({ from: vector, fieldVPerM: any(1e-15, 1e9) }).map((more) => planeWave(0, more)),
  fc.tuple(device, any(-200, 200)).map(([more, powerDbm]) => antenna(more.position, { ...more, powerDbm })),
);
const profile = fc.oneof(
  fc.record({ type: any('uniform'), phaseDeg: any(0, 180, 1e9) }),
  fc.record({ type: any('anomalous', 'collimate'), toward: vector }),
  fc.record({ type: any('focus'), point }),
  any(
    { type: 'optimize', maximize: ['rx'] },
    { type: 'optimize', maximize: ['rx', 'other'] },
    { type: 'optimize', maximize: ['other'], suppress: ['rx'] },
    { type: 'optimize', maximize: [], suppress: ['rx'] },
  ),
);
const surface = fc.record(
  {
    center: point,
    normal: vector,
    columns: count,
    rows: count,
    pitchM: fc.tuple(length, length),
    radiation: any('huygens', 'reciprocal'),
    modes: fc.array(fc.record({ share: any(1, 1e9, 1e-300, 0), through: any(false, false, true), profile }), {
      minLength: 1,
      maxLength: 2,
    }),
    budget: any({ dissipation: 1 }, { reflectivity: 1, scattering: 1 }, { reflectivity: 0.5, scattering: 1e-200 }),
    polarization: any({ u: [1e-99, 0], v: [0, 0] }, { u: [1e9, 1e9], v: [0, -1e9] }),
    cell: any(
      { phaseBits: 1 },
      { phaseBits: 16 },
      { states: [{ magnitude: 0, phaseDeg: 0 }] },
      {
        states: [
          { magnitude: 1000, phaseDeg: 1e9 },
          { magnitude: 1e-200, phaseDeg: 0 },
          { magnitude: 1000, phaseDeg: 1e9 },
        ],
      },
    ),
  },
  { requiredKeys: ['columns', 'rows', 'pitchM', 'radiation', 'modes'] },
);
const paths = any(['surface'], ['direct'], ['direct', 'surface']);
const studies = fc.tuple(
  fc.tuple(fc.array(point, { minLength: 1 }), paths).map(([points, chosen]) => pointsStudy(points, { paths: chosen })),
  fc
    .record({ center: point, sizeM: fc.tuple(any(1e-9, 1, 1e9), length), pixels: fc.tuple(count, count), paths })
    .map(mapStudy),
  fc
    .tuple(
      any(range(0), range(360, -360, 9), range(90, 180, 2)),
      any(range(90), range(90, -90, 3), range(0, 1e-300, 2)),
    )
    .map((ranges) => patternStudy(...ranges)),
  fc
    .tuple(
      fc.array(any(1e-9, 1, 1e9), { minLength: 1, maxLength: 3 }),
      fc.record({ toward: vector, windowWavelengths: any(0, 3, 1e6) }),
    )
    .map((parts) => spreadingStudy(...parts)),
);

const extremeScenario = fc
  .tuple(any(1e6, 3e9, 1e13), transmitter, surface, device, studies)
  .map(([frequencyHz, source, ris, receiver, chosen]) =>
    validateScenario(
      scene({
        frequencyHz,
        transmitters: [source],
        surfaces: [panel(ris)],
        receivers: [
          { id: 'rx', ...receiver },
          { id: 'other', position: [2, 1, 0] },
        ],
        noise: { bandwidthHz: 1e-3 },
        studies: [...chosen, LINK],
      }),
    ),
  )
  .filter((validation) => validation.ok)
  .map((validation) => validation.scenario);

const solveAll = (scenario, method) =>
  Promise.all(scenario.studies.map((_, studyIndex) => pool.ask('study', { scenario, studyIndex, method })));

test('no legal scenario gives NaN or Infinity', () =>
  holds(300, extremeScenario, any('direct', 'reference'), async (scenario, method) => {
    const audit = await pool.ask('audit', { scenario });
    expect(spelt([audit, audit.surfaces.map(auditHeadlines)])).not.toMatch(NOT_A_NUMBER);
    (await solveAll(scenario, method)).forEach(expectFinite);
  }));

test('nor do its pictures', () =>
  holds(12, extremeScenario, async (scenario) => {
    for (const result of await solveAll(scenario, 'direct')) {
      const picture = pictureOf(result, scenario, 0);
      if (picture)
        expect((await paintSvg(picture)).replace(/base64,[^"]*/g, '').match(NOT_A_NUMBER)?.[0]).toBeUndefined();
    }
  }));

test('a field too strong for float32 is still a number', async () => {
  const input = scene({
    frequencyHz: 1e13,
    transmitters: [
      antenna([3.1e-8, 0, 0], { powerDbm: 200, antenna: { pattern: 'cosine', gainDbi: 80, aimAt: [0, 0, 0] } }),
    ],
    surfaces: [panel({ columns: 1, rows: 1, pitchM: [1000, 1000] })],
  });
  const [direct, reference] = await Promise.all(
    ['direct', 'reference'].map((method) => solve(input, pointsStudy([[1e-10, 0, 0]]), method)),
  );
  expectFinite(direct);
  expect(direct.data.peak.fieldVPerM / reference.data.peak.fieldVPerM).toBeCloseTo(1, 4);
});

test.each([
  ['an empty map', mapStudy({ center: [-10, 0, 0] })],
  ['a map of one pixel', mapStudy({ pixels: [1, 1] })],
  ['an empty pattern', patternStudy(range(100, 170, 8), range(-10, 10, 3))],
  ['descending ranges', patternStudy(range(30, -30, 31), range(10, -10, 11))],
  ['one distance', spreadingStudy([50])],
  ['an empty spreading factor', spreadingStudy([50, 20], { toward: [-1, 0, 0] })],
])('%s has a PNG', async (_name, study) => {
  const png = await paintPng(pictureOf(await solve(scene(), study), checked(scene()), 1));
  expect(Buffer.from(png).toString('latin1', 1, 4)).toBe('PNG');
});

test('a number that is not finite is found wherever it lies in a result', () => {
  expect(firstNonFinite({ rows: [{ totalW: 1 }], peak: null, values: Float32Array.of(0, -1) })).toBeUndefined();
  expect(firstNonFinite({ rows: [{ totalW: 1 }, { totalW: NaN }] })).toEqual(['rows', '1', 'totalW']);
  expect(firstNonFinite({ field: { values: Float32Array.of(0, 1e39) } })).toEqual(['field', 'values', '1']);
});
