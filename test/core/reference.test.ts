import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { readCsv, readJson, referenceFile, reradia, useFolder } from '../support/command.ts';
import { db, panel, patternStudy, planeWave, range, scene } from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size } from '../support/vectors.ts';

const inFolder = useFolder();
const { solve } = useSolver(1);

const NAMES = readdirSync(referenceFile()).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);
/** The fixtures' own rounding limits the float64 sum's agreement. */
const FIELD_TOLERANCE = { direct: 1e-4, reference: 1e-6 };

const columns = (row, pattern) => Object.keys(row).flatMap((name) => (pattern.test(name) ? [row[name]] : []));

/** The groups of values in a row that are each one field. */
function fieldsOf(row) {
  if ('rcs_dbsm' in row) return [[row.rcs_dbsm === null ? 0 : 10 ** (row.rcs_dbsm / 20)]];
  return [columns(row, /^e[xyz]_/), ...columns(row, /_v_per_m$/).map((value) => [value])];
}

function expectFields(rows, wanted, tolerance) {
  const largest = Math.max(...wanted.flatMap(fieldsOf).map(size));
  for (const [index, row] of rows.entries()) {
    const place = (of) => columns(of, /^([xyz]_m|distance_m|\w+_deg)$/);
    expect(gap(place(row), place(wanted[index]))).toBeLessThan(1e-6);
    for (const [which, field] of fieldsOf(row).entries())
      expect(gap(field, fieldsOf(wanted[index])[which]) / largest).toBeLessThan(tolerance);
  }
}

function expectLevels(rows, wanted) {
  for (const [index, row] of wanted.entries()) {
    for (const [name, value] of Object.entries(row)) {
      if (typeof value === 'number') expect(Math.abs(rows[index][name] - value)).toBeLessThan(0.02);
      else expect(rows[index][name]).toBe(value);
    }
  }
}

test('all five reference scenarios are there', () => expect(NAMES).toHaveLength(5));

describe.concurrent.each(NAMES.flatMap((name) => ['direct', 'reference'].map((method) => [name, method])))(
  '%s by the %s method',
  (name, method) => {
    const tables = readdirSync(referenceFile(name)).filter((file) => file !== 'power.csv');
    const out = inFolder(name, method);

    beforeAll(async () => {
      const studies = tables.flatMap((file) => ['--study', file.replace('.csv', '')]);
      const options = ['--out', out, '--method', method, '--pictures', 'none', ...studies];
      expect(await reradia('run', referenceFile(`${name}.json`), ...options)).toMatchObject({ status: 0 });
    });

    test.each(tables)('%s', (file) => {
      const [rows, wanted] = [readCsv(`${out}/${file}`), readCsv(referenceFile(name, file))];
      expect(rows).toHaveLength(wanted.length);
      expect(Object.keys(rows[0])).toEqual(Object.keys(wanted[0]));
      if (file === 'link.csv') expectLevels(rows, wanted);
      else expectFields(rows, wanted, FIELD_TOLERANCE[method]);
    });

    test('power.csv, and the method that is reported', () => {
      const { surfaces, studies } = readJson(`${out}/summary.json`);
      const [wanted] = readCsv(referenceFile(name, 'power.csv'));
      expect(Math.abs(surfaces[0].incidentW / wanted.incident_w - 1)).toBeLessThan(1e-5);
      expect(Math.abs(surfaces[0].reradiatedW / wanted.reradiated_w - 1)).toBeLessThan(0.01);
      for (const study of studies) expect(study.method).toBe(study.type === 'link' ? 'reference' : method);
    });
  },
);

test.each([
  [30, 'vertical'],
  [30, 'horizontal'],
  [0, 'vertical'],
])("a plate's main lobe is within 1 dB of NEC2 at %d°, %s", async (incidenceDeg, polarization) => {
  const fullWave = readCsv(referenceFile('nec2-plate.csv')).filter(
    (row) => row.incidence_deg === incidenceDeg && row.polarization === polarization,
  );
  const plate = scene({
    transmitters: [planeWave(-incidenceDeg, { polarization })],
    surfaces: [panel({ columns: 40, rows: 40, pitchM: [0.01, 0.01] })],
  });
  const { data } = await solve(plate, patternStudy(range(-89, 89, 179)));
  const peakDbsm = Math.max(...fullWave.map((row) => row.rcs_dbsm));
  const mainLobe = fullWave.filter((row) => row.rcs_dbsm > peakDbsm - 6);
  expect(mainLobe.length).toBeGreaterThan(10);
  for (const row of mainLobe) expect(Math.abs(db(data.rcsM2[row.azimuth_deg + 89]) - row.rcs_dbsm)).toBeLessThan(1);
});
