import { readdirSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { readScenarioFile } from '../../src-main/import/scenario-file.ts';
import { installedFile } from '../../src-main/installation.ts';
import { readCsv, readJson, referenceFile } from '../support/command.ts';
import { db, mapStudy, panel, polar, rad, scene } from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';

const { pool } = useSolver();
const exampleFile = (name) => installedFile(`resources/examples/${name}`);
const fitsSchema = new Ajv({ strict: false }).compile(readJson(installedFile('resources/scenario.schema.json')));

async function run(name, id) {
  const { scenario } = await readScenarioFile(exampleFile(`${name}.json`));
  const studyIndex = scenario.studies.findIndex((study) => study.id === id);
  return pool.ask('study', { scenario, studyIndex, method: 'auto' });
}

test.each(readdirSync(exampleFile('')).filter((name) => name.endsWith('.json')))(
  '%s is valid, also by the JSON Schema',
  async (name) => {
    expect((await readScenarioFile(exampleFile(name))).scenario.studies.length).toBeGreaterThan(0);
    fitsSchema(readJson(exampleFile(name)));
    expect(fitsSchema.errors).toBeNull();
  },
);

test.each([
  [{}, true],
  [{ nmae: 'x' }, false],
  [{ transmitters: [] }, false],
  [{ surfaces: [panel({ center: [0, 0] })] }, false],
  [{ surfaces: [panel({ modes: [{ profile: { type: 'focus' } }] })] }, false],
  [{ studies: [mapStudy({ pixels: [1.5, 2] })] }, false],
])('the JSON Schema judges change %# as Reradia does', (change, isValid) =>
  expect(fitsSchema(scene(change))).toBe(isValid),
);

const WAVELENGTH_M = 299_792_458 / 3e9;

test.each([
  ['mirror', 30],
  ['steered-beam', 60],
])('%s sends its beam to %d° with the cross-section 4π(A cos θr)²/λ²', async (name, azimuthDeg) => {
  const { peak } = (await run(name, 'pattern')).data;
  expect(peak.azimuthDeg).toBeCloseTo(azimuthDeg, 1);
  expect(peak.rcsDbsm).toBeCloseTo(db(4 * Math.PI * ((49 * Math.cos(rad(azimuthDeg))) / WAVELENGTH_M) ** 2), 2);
});

test('the spreading factor from 200 m to 10 km is the reference one', async () => {
  const { study, data } = await run('steered-beam', 'spreading');
  for (const row of readCsv(referenceFile('anomalous/spreading.csv')))
    expect(data.fieldVPerM[study.distancesM.indexOf(row.distance_m)] / row.field_v_per_m).toBeCloseTo(1, 4);
  expect(data.fraunhoferM).toBeCloseTo(980.7, 1);
  expect(data.sphericalFromM).toBeLessThan(data.fraunhoferM);
});

test.each([1, 4])('at %d km the beam is on its axis, and a spherical wave', async (rangeKm) => {
  const { positionM, fieldVPerM } = (await run('steered-beam', `beam-${rangeKm}km`)).data.peak;
  const rangeM = Math.hypot(...positionM);
  expect(positionM[0] / rangeM).toBeCloseTo(polar(60)[0], 2);
  expect(Math.abs(2 * db((fieldVPerM * rangeM * WAVELENGTH_M) / 24.5))).toBeLessThan(0.2);
});

const levelsOf = async (name) => (await run(name, 'link')).data.rows.map((row) => db(row.surfaceW));

test('the split beam is fair, the eavesdropper in a null, and the converted wave right-handed', async () => {
  const shared = await levelsOf('split-beam');
  expect(Math.max(...shared) - Math.min(...shared)).toBeLessThan(0.1);
  const [bob, eve] = await levelsOf('eavesdropper');
  expect(bob - eve).toBeGreaterThan(13.3 + 25);
  const [right, left, vertical, horizontal] = await levelsOf('polarization-converter');
  expect(right - left).toBeGreaterThan(40);
  expect([right - vertical, right - horizontal]).toEqual([expect.closeTo(db(2), 2), expect.closeTo(db(2), 2)]);
});

test('the absorber reflects R²ρ of what the plate does', async () => {
  const [absorber, plate] = await Promise.all(['pattern', 'plate-pattern'].map((id) => run('absorber', id)));
  expect(absorber.data.peak.rcsDbsm - plate.data.peak.rcsDbsm).toBeCloseTo(db((1 - 0.3 ** 2) * 0.02), 3);
});

test('the close-up of the focus peaks on the axis, a little short of 50 m', async () => {
  const { positionM, fieldVPerM } = (await run('focusing', 'close-up')).data.peak;
  expect(Math.abs(positionM[1])).toBeLessThan(0.06);
  expect(positionM[0]).toSatisfy((x) => x > 40 && x < 50);
  expect(fieldVPerM / (49 / (WAVELENGTH_M * 50))).toSatisfy((ratio) => ratio > 1 && ratio < 1.1);
});
