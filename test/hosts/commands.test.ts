import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText, getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/serve-process.ts';
import { addScenarioToProject } from '../../src-main/projects/batch.ts';
import { farFieldRatio, newFolders, plate } from './fixtures.ts';
import { refusalOf } from './refusal.ts';

const { workFolder, dataFolder } = newFolders();
const inWork = (path: string) => join(workFolder, path);
const read = (path: string) => readFileSync(inWork(path), 'utf8');

const node = (args: string[]) =>
  spawnSync(process.execPath, args, {
    cwd: workFolder,
    env: { ...process.env, RERADIA_DATA: dataFolder },
    encoding: 'utf8',
  });
const reradia = (...args: string[]) => node([`${ROOT}bin/reradia.js`, ...args]);
const QUICK = ['--study', 'far', '--pictures', 'none'];

beforeAll(() => {
  writeFileSync(inWork('plate.json'), JSON.stringify(plate()));
  const stronger = { ...plate(), name: undefined };
  stronger.transmitters[0].fieldVPerM = 3;
  writeFileSync(inWork('Zoë 3.json'), JSON.stringify(stronger));
  writeFileSync(inWork('bad.json'), JSON.stringify({ ...plate(), frequencyHz: '3 GHz' }, null, 2));
});

describe('a project', () => {
  const PROJECT = 'my sité.reradia';
  let said;
  beforeAll(() => {
    said = ['plate.json', 'Zoë 3.json', 'plate.json'].map((file) => reradia('import', file, '--into', PROJECT).stdout);
  });

  test('is made by import, which names a scenario after its file, and numbers a name that is taken', () => {
    expect(said).toEqual([
      `Added "Plate" to the new project ${PROJECT}\n`,
      `Added "Zoë 3" to ${PROJECT}\n`,
      expect.stringMatching(/^Added "Plate \(?2\)?" to my/),
    ]);
  });

  test('runs its first scenario or a named one, and is left as it was', () => {
    const before = readFileSync(inWork(PROJECT));
    expect(reradia('run', PROJECT, '--out', 'first', ...QUICK).status).toBe(0);
    mkdirSync(inWork('named'));
    for (const name of ['far.csv', 'map.csv', 'report.pdf', 'notes.txt']) writeFileSync(inWork(`named/${name}`), 'old');
    expect(reradia('run', PROJECT, '--out', 'named', '--scenario', 'Zoë 3', ...QUICK)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Note: Left from an earlier run.*: "report.pdf" and "map.csv"\.$/m),
    });
    expect(farFieldRatio(read('first/far.csv'))).toBeCloseTo(1, 3);
    expect(farFieldRatio(read('named/far.csv'))).toBeCloseTo(3, 3);
    expect(readFileSync(inWork(PROJECT)).equals(before)).toBe(true);
    expect(readdirSync(workFolder).filter((name) => name.includes('sité'))).toEqual([PROJECT]);
  });

  test.each([
    [['run', PROJECT, '--scenario', 'Plat'], 'has no scenario "Plat". Did you mean "Plate"?'],
    [['run', 'unfinished.reradia'], 'unfinished.reradia, scenario "Plate": frequencyHz'],
    [['run', 'missing.reradia'], 'no such file'],
    [['run', 'plate.json', '--scenario', 'Plate'], 'is a single scenario'],
    [['run', 'plate.json', '--csv', 'tab'], 'comma, semicolon'],
    [['import', 'bad.json', '--into', 'refused.reradia'], 'bad.json:4: frequencyHz'],
    [['import', 'plate.json', '--into', 'bad.json'], 'bad.json: is not a Reradia project'],
    [['serve', '--port', '70000'], 'from 0 to 65535'],
  ])('refuses %j', async (args, cause) => {
    if (args[1].startsWith('unfinished')) addScenarioToProject(inWork(args[1]), { ...plate(), frequencyHz: 0 }, '');
    const placed = args.map((arg) => (arg.includes('.') ? inWork(arg) : arg));
    expect(await refusalOf(...placed, ...(args[0] === 'run' ? ['--out', inWork('refused')] : []))).toContain(cause);
    expect(['refused', 'refused.reradia'].filter((name) => existsSync(inWork(name)))).toEqual([]);
  });
});

test('writes a report on the chosen paper, and CSV for European spreadsheets', async () => {
  const options = ['--paper', 'Letter', '--author', 'Zoë 李', '--csv', 'semicolon', '--pictures', 'none'];
  const { status, stdout, stderr } = reradia('run', 'plate.json', '--out', 'report', ...options);
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([
    0,
    'Wrote 2 results, report.pdf and summary.json to report',
  ]);
  expect(stderr).toMatch(/^Note: .*李/);
  expect(farFieldRatio(read('report/far.csv').replaceAll(',', '.').replaceAll(';', ','))).toBeCloseTo(1, 3);
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(inWork('report/report.pdf'))));
  expect((await pdf.getPage(1)).view).toEqual([0, 0, 8.5 * 72, 11 * 72]);
  const { text } = await extractText(pdf, { mergePages: true });
  for (const words of ['Plate', 'Zoë', 'far', 'map']) expect(text).toContain(words);
});

test('a plain run loads neither SQLite, nor the server, nor the PDF code', () => {
  const listModules = `data:text/javascript,import { registerHooks } from 'node:module';
    registerHooks({ load: (url, context, next) => (console.error(url), next(url, context)) });`;
  const heavyPartsOf = (...args: string[]) => {
    const urls = node(['--import', listModules, `${ROOT}dist/cli.js`, 'run', ...args]).stderr.match(/^file:.*/gm);
    const code = urls.map((url) => readFileSync(new URL(url), 'utf8')).join('');
    return ['from "better-sqlite3"', 'node_modules/ws/', 'node_modules/pdfmake/'].filter((part) => code.includes(part));
  };
  expect(heavyPartsOf('plate.json', '--out', 'plain', ...QUICK)).toEqual([]);
  expect(heavyPartsOf('missing.reradia', '--out', 'plain')).toEqual(['from "better-sqlite3"']);
});
