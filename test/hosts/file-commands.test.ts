// Files in and out of the real commands.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readScenarioFile } from '../../src-main/import/scenario-file.ts';
import { bundleOf } from '../../src-main/export/bundle.ts';
import { readCsv, readJson, reradia, useFolder } from '../support/command.ts';
import { farFieldRatio, plate, plateWithCell, touchstone } from './fixtures.ts';
import { refusalOf } from './refusal.ts';

const inFolder = useFolder();

function write(name, content) {
  const isDocument = typeof content === 'object' && !ArrayBuffer.isView(content);
  writeFileSync(inFolder(name), isDocument ? JSON.stringify(content, null, 2) : content);
  return inFolder(name);
}

async function succeed(...args) {
  const { status, stdout, stderr } = await reradia(...args);
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

const run = (file, out, ...more) =>
  succeed('run', file, '--out', inFolder(out), '--pictures', 'none', '-t', '1', ...more);

test('a file is found beside its scenario, and a project runs without it or its --encoding', async () => {
  mkdirSync(inFolder('cells é'));
  const cell = write('cells é/on.s1p', touchstone(0.5));
  const draft = plateWithCell('cells é\\on.s1p');
  const ring = [
    [0.01, 0.01],
    [0.0101, 0.01],
    [0.0101, 0.0101],
    [0.01, 0.01],
  ];
  const building = (properties) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Polygon', coordinates: [ring] },
  });
  // Without its code page, the lone letter would pass for a Western one, and that height be lost.
  const features = [building({ building: 'yes' }), building({ building: 'yes', height: '30 м' })];
  write('map.geojson', iconv.encode(JSON.stringify({ features }), 'windows-1251'));
  draft.site = { geojson: { file: 'map.geojson', origin: [0, 0], material: 'concrete' } };
  const flags = ['--into', inFolder('cell.reradia'), '--encoding', 'windows-1251'];
  const { stdout } = await succeed('import', write('cell.json', draft), ...flags);
  expect(stdout).toContain('Added "Plate" and its 2 files');
  rmSync(cell);
  const { stderr } = await run(inFolder('cell.reradia'), 'project', '--study', 'far');
  expect(farFieldRatio(readFileSync(inFolder('project/far.csv'), 'utf8'))).toBeCloseTo(0.5, 3);
  const { warnings, warningKeys } = readJson(inFolder('project/summary.json'));
  expect([warnings[0], warningKeys[0]]).toEqual([
    expect.stringMatching(/map\.geojson.*default height.*\(1\)/),
    'site.geojson.file',
  ]);
  expect(stderr).toContain(`Warning: ${warnings[0]}`);
});

test("a fault names the scenario's line and key, and then the file's line", async () => {
  const scenario = write('faults.json', plateWithCell('faulty.s1p'));
  const line =
    readFileSync(scenario, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('faulty.s1p')) + 1;
  const lead = `${scenario}:${line}: surfaces[0].cell.states[0].file`;
  await expect(readScenarioFile(scenario)).rejects.toThrow(
    `${lead} names a file that cannot be used. ${inFolder('faulty.s1p')}: cannot be read: there is no such file`,
  );
  write('faulty.s1p', Buffer.alloc(64 * 2 ** 20 + 1));
  await expect(readScenarioFile(scenario)).rejects.toThrow('larger than the limit of 64 MB');
  write('faulty.s1p', `${touchstone(1)}6 oops 0\n`);
  const { status, stderr } = await reradia('run', scenario, '--out', inFolder('faults'));
  expect([status, stderr.startsWith(lead), existsSync(inFolder('faults'))]).toEqual([2, true, false]);
  expect(stderr).toMatch(/"faulty\.s1p".*line 4/i);
});

test('a ZIP archive is read as it is exported or as a desktop packs it, unless it is damaged', async () => {
  const bytes = Buffer.from(touchstone(0.25));
  const magnitudeIn = async (archive) =>
    (await readScenarioFile(write('a.zip', archive))).scenario.surfaces[0].cell.states[0].content.magnitude[0];
  expect(await magnitudeIn(bundleOf(plateWithCell('C:\\cells\\on.s1p'), new Map([['C:\\cells\\on.s1p', bytes]])))).toBe(
    0.25,
  );
  const json = Buffer.from(JSON.stringify(plateWithCell('on.s1p')));
  const packed = Buffer.from(
    zipSync({ 'job/a.json': json, 'job/on.s1p': bytes, '__MACOSX/job/._a.json': bytes }, { level: 0 }),
  );
  expect(await magnitudeIn(packed)).toBe(0.25);
  packed.write('0.75', packed.indexOf('0.25'));
  await expect(magnitudeIn(packed)).rejects.toThrow('is a damaged ZIP archive');
  const other = Buffer.from(touchstone(0.75));
  expect(await magnitudeIn(zipSync({ 'a.json': json, 'ON.S1P': bytes }))).toBe(0.25);
  expect(await magnitudeIn(zipSync({ 'a.json': json, 'on.s1p': bytes, 'On.s1p': other }))).toBe(0.25);
  expect(await magnitudeIn(zipSync({ 'scenario.json': json, 'on.s1p': bytes, 'a/scenario.json': other }))).toBe(0.25);
  await expect(magnitudeIn(zipSync({ 'a.json': json }))).rejects.toThrow('"on.s1p", and that file is missing');
  await expect(magnitudeIn(zipSync({ 'on.s1p': bytes }))).rejects.toThrow('must hold one scenario');
});

describe.concurrent('cells', () => {
  const lossy = {
    states: [
      { magnitude: 0.9, phaseDeg: 10 },
      { magnitude: 0.6, phaseDeg: 170 },
    ],
  };
  const panel = (id, y, cell, profile) => ({
    ...plate().surfaces[0],
    id,
    center: [0, y, 0],
    columns: 8,
    rows: 6,
    budget: { reflectivity: 0.1 },
    cell,
    modes: [{ profile }],
  });
  const room = (first, second) => ({
    ...plate(),
    transmitters: [{ id: 'tx', type: 'antenna', position: [2, -1, 0.3], powerDbm: 20 }],
    surfaces: [panel('board', 0, lossy, first), panel('ideal', 1, undefined, second)],
    receivers: [
      { id: 'near', position: [1.5, 1, 0.2] },
      { id: 'far', position: [4, 3, -1] },
    ],
    studies: [{ id: 'link', type: 'link' }],
  });
  const designed = write(
    'room.json',
    room({ type: 'optimize', maximize: ['near'] }, { type: 'focus', point: [4, 3, -1] }),
  );
  const linkOf = async (file, out) => (
    await run(file, out, '--method', 'reference'),
    readCsv(inFolder(out, 'link.csv'))
  );
  let designedLink;
  const wanted = () => (designedLink ??= linkOf(designed, 'designed'));

  test('what is exported imports to the same field', async () => {
    await succeed('cells', designed, '--out', inFolder('board.txt'));
    const { stdout } = await succeed('cells', designed, '--surface', 'ideal', '--out', inFolder('ideal.npy'));
    expect(stdout).toContain('6 rows of 8 cells of "ideal", the phases in degrees');
    const matrix = (file, values) => ({ type: 'matrix', file, values });
    const found = await linkOf(
      write('back.json', room(matrix('board.txt', 'states'), matrix('ideal.npy', 'phaseDeg'))),
      'back',
    );
    expect(found.map((row) => row.surface_dbm)).toEqual(
      (await wanted()).map((row) => expect.closeTo(row.surface_dbm, 4)),
    );
  });

  test("the channel's weighted sum is the link's result", async () => {
    await succeed('channel', designed, '--out', inFolder('channel.csv'));
    const rows = readCsv(inFolder('channel.csv'));
    const levelDbm = (terms) => {
      const re = terms.reduce((sum, t) => sum + t.channel_re * t.setting_re - t.channel_im * t.setting_im, 0);
      const im = terms.reduce((sum, t) => sum + t.channel_re * t.setting_im + t.channel_im * t.setting_re, 0);
      return 10 * Math.log10(re * re + im * im) + 30;
    };
    expect(rows).toHaveLength(2 * (48 + 2));
    for (const { receiver, surface_dbm, total_dbm } of await wanted()) {
      const terms = rows.filter((row) => row.receiver === receiver);
      expect(levelDbm(terms)).toBeCloseTo(total_dbm, 4);
      expect(levelDbm(terms.filter(({ part }) => part !== 'fixed_other'))).toBeCloseTo(surface_dbm, 4);
    }
  });

  test('a form that would lose something is refused', async () => {
    const outcome = await reradia('cells', designed, '--out', inFolder('lossy.csv'), '--values', 'phaseDeg');
    expect(outcome).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('would lose the magnitudes'),
    });
    expect(existsSync(inFolder('lossy.csv'))).toBe(false);
  });

  test.each([
    [['cells', designed, '--out', inFolder('refused.xlsx')], 'must end in .csv, .txt or .npy'],
    [['cells', designed, '--out', inFolder('refused.csv'), '--side', 'back'], 'none of its modes has "through"'],

    [['channel', write('alone.json', plate()), '--out', inFolder('refused.csv')], 'has no receiver'],
    [['run', designed, '--out', inFolder('refused.csv'), '--tolerance', '1e-5'], 'from 1e-4 to 1e-2'],
  ])('refuses, saying why: %#', async (args, cause) => {
    expect(await refusalOf(...args)).toContain(cause);
    expect(existsSync(args[3])).toBe(false);
  });
});

test('a result never overwrites a file that the scenario names', async () => {
  const table = 'distance_m,field_v_per_m\n10,1\n100,0.1\n';
  const measured = write('ray.csv', table);
  const study = { id: 'ray', type: 'spreading', toward: [1, 0, 0], distancesM: [10], measured: { file: 'ray.csv' } };
  const { status, stderr } = await reradia(
    'run',
    write('ray.json', { ...plate(), studies: [study] }),
    '--out',
    inFolder(),
  );
  expect([status, stderr, readFileSync(measured, 'utf8')]).toEqual([
    2,
    expect.stringContaining('would be overwritten'),
    table,
  ]);
});
