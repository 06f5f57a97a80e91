import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { writeWhole } from '../../src-main/export/write-whole.ts';
import { WORKER_ENTRY } from '../../src-main/installation.ts';
import { unshared } from '../../src-main/service/buffers.ts';
import { safeFileName } from '../../src-shared/api/file-names.ts';
import { endless, farFieldRatio, newFolders, plate, PLATE_FIELD_V_PER_M } from './fixtures.ts';
import { startService } from './start-service.ts';

const CANCELLED = { ok: false, failure: { kind: 'cancelled', message: 'The run was cancelled.' } };

test('refuses an unknown method, wrong arguments and an invalid draft, naming the cause', async () => {
  const { service, order } = startService();
  const preview = { jobId: randomUUID(), draft: plate() };
  for (const [method, args, cause] of [
    ['__proto__', {}, 'no such method'],
    [7, {}, 'no such method'],
    ['start', null, 'expected object'],
    ['loadRun', { runId: '../x' }, 'runId'],
    ['start', { extra: 1 }, 'extra'],
    ['run', order({ ...plate(), frequencyHz: -1 }), 'Plate: frequencyHz'],
    ['run', order(plate(), { studyIds: ['mop'] }), 'has no study "mop"'],
    ['previewCells', { ...preview, surfaceId: 'x' }, 'has no surface "x"'],
    ['exportCsv', { result: { previewJobId: randomUUID() }, style: 'comma' }, 'no longer held'],
    ['listFolder', { path: 'nowhere' }, 'no such file or folder'],
    ['listFolder', { path: 'a\0b' }, 'cannot be listed'],
    ['choosePath', { purpose: 'open', suggestedName: '' }, 'desktop app'],
  ]) {
    const { failure } = await service.call(method, args);
    expect(failure).toEqual({ kind: 'input', message: expect.stringContaining(cause) });
  }
});

test('keeps a run with rising progress, and exports it after a restart', async () => {
  const first = startService();
  const { run, status } = await first.call('run', first.order(plate()));
  expect([run.studies.map(({ id }) => id), status.runs.length, status.unsaved]).toEqual([['far', 'map'], 1, true]);
  expect(first.events.pop()).toMatchObject({ kind: 'runEnded', status });
  expect([...new Set(first.events.map(({ step }) => step))]).toEqual(['power audit', 'far', 'map']);
  const fractions = first.events.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  await first.call('saveProject', { path: 'site' });
  await first.service.close();

  const { call, files } = startService({ folders: first });
  await call('openProject', { path: 'site.reradia', mode: 'edit' });
  const result = { runId: run.id, studyId: 'far' };
  await call('exportCsv', { result, style: 'comma' });
  await call('exportCsv', { result, style: 'semicolon' });
  await call('exportScenario', { draft: plate() });
  const other = await call('run', first.order(plate('Second plate'), { studyIds: ['far'] }));
  const runs = [run, other.run].map(({ id }) => ({ runId: id, studyIds: ['far'] }));
  await call('exportReport', { runs, title: 'Hall: east', author: 'Zoë', paper: 'A4' });
  await call('exportBytes', { name: 'map.png', format: 'png', bytes: new Uint8Array([1, 2]) });
  const names = ['Plate - far.csv', 'Plate - far.csv', 'Plate.json', 'Hall east.pdf', 'map.png'];
  expect(files.map(({ name }) => name)).toEqual(names);
  expect(farFieldRatio(String(files[0].bytes))).toBeCloseTo(1, 3);
  expect(String(files[1].bytes)).toMatch(/;0,001\d+\s*$/);
  expect(JSON.parse(files[2].bytes)).toEqual(plate());
  const { text } = await extractText(new Uint8Array(files[3].bytes), { mergePages: true });
  for (const words of ['Hall: east', 'Zoë', 'Notes for the reader', 'Second plate']) expect(text).toContain(words);
});

test('previews beside a long run, which a cancel ends with nothing kept', async () => {
  const { service, call, order, startEndlessRun } = startService();
  await call('saveProject', { path: 'site' });
  const { jobId, reply } = await startEndlessRun();
  expect(service.hasUnsavedWork).toBe(true);
  await expect(call('previewAudit', { jobId, draft: plate() })).rejects.toThrow('already running');
  const { data } = await call('previewStudy', { jobId: randomUUID(), draft: plate(), studyId: 'far' });
  expect(Math.hypot(...data.field.coherentVPerM) / PLATE_FIELD_V_PER_M).toBeCloseTo(1, 3);

  await call('cancel', { jobId });
  expect(await reply).toEqual(CANCELLED);
  expect(service.hasUnsavedWork).toBe(false);
  await call('cancel', { jobId });
  expect((await call('run', order(plate()))).status.runs).toHaveLength(1);
});

test('previews cells and the audit beside a long preview, which ends with its page', async () => {
  const { service, call } = startService();
  const long = service.call('previewStudy', { jobId: randomUUID(), draft: endless(), studyId: 'map' });
  expect((await call('previewCells', { jobId: randomUUID(), draft: plate(), surfaceId: 'plate' })).columns).toBe(20);
  expect((await call('previewAudit', { jobId: randomUUID(), draft: plate() })).surfaces).toHaveLength(1);
  service.pageLeft();
  expect(await long).toEqual(CANCELLED);
});

test('cancels a run when its project closes, but not when another fails to open or the page leaves', async () => {
  const { service, call, startEndlessRun } = startService();
  await call('saveProject', { path: 'site' });
  for (const [method, args] of [
    ['openProject', { path: 'site.reradia', mode: 'edit' }],
    ['closeProject', {}],
  ]) {
    const { reply } = await startEndlessRun();
    await expect(call('openProject', { path: 'missing.reradia', mode: 'edit' })).rejects.toThrow('missing.reradia');
    service.pageLeft();
    await call('start');
    expect(await Promise.race([reply, new Promise((resolve) => setImmediate(resolve, 'running'))])).toBe('running');
    await call(method, args);
    expect(await reply).toEqual(CANCELLED);
  }
});

test.each(availableParallelism() > 1 ? ['lead', 'help'] : ['lead'])(
  'fails a run whose %s thread dies, and goes on',
  async (role) => {
    const folders = newFolders();
    const workerEntry = join(folders.workFolder, 'worker.mjs');
    const trigger = join(folders.workFolder, 'trigger');
    writeFileSync(
      workerEntry,
      `import { existsSync } from 'node:fs';
     import runTask from ${JSON.stringify(pathToFileURL(WORKER_ENTRY))};
     export default (task) => task.role === '${role}' && existsSync(${JSON.stringify(trigger)}) ? process.exit(3) : runTask(task);`,
    );
    const { service, call, order } = startService({ folders, workerEntry });
    writeFileSync(trigger, '');
    const { failure } = await service.call('run', order(endless(), { method: 'reference' }));
    expect(failure).toEqual({ kind: 'fault', message: expect.stringContaining('A worker thread died') });
    rmSync(trigger);
    expect((await call('run', order(plate()))).status.runs).toHaveLength(1);
  },
);

test('reads a scenario as its file has it, and names the line of a fault', async () => {
  const { call } = startService();
  const read = (bytes) => call('readScenarioFile', { fileName: 'a.json', bytes });
  const text = JSON.stringify(plate('Façade'), null, 2);
  expect(await read(Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual({
    draft: plate('Façade'),
    files: [],
    notices: [],
  });
  expect(await read(Buffer.from(text, 'latin1'))).toEqual({
    draft: plate('Façade'),
    files: [],
    notices: [expect.stringContaining('windows-1252')],
  });
  await expect(read(Buffer.from(text.replace('frequencyHz', 'frequency')))).rejects.toThrow('a.json:4: frequency');
  await expect(read(Buffer.alloc(2 ** 26 + 1))).rejects.toThrow('limit of 64 MB');
});

test('remembers preferences, and survives a spoilt file of them', async () => {
  const { call, dataFolder } = startService();
  const preferences = { theme: 'dark', livePreview: false, paper: 'Letter' };
  await call('setPreferences', preferences);
  expect((await call('start')).preferences).toEqual(preferences);
  writeFileSync(join(dataFolder, 'preferences.json'), '{"theme');
  expect((await call('start')).preferences.theme).toBe('system');
});

test('lists folders first and then projects, through links', async () => {
  const { call, workFolder } = startService();
  mkdirSync(join(workFolder, 'z'));
  for (const name of ['b10.reradia', 'b9.RERADIA', 'a.json', '.hidden.reradia'])
    writeFileSync(join(workFolder, name), '');
  symlinkSync(join(workFolder, 'z'), join(workFolder, 'link'), 'junction');
  symlinkSync(join(workFolder, 'gone'), join(workFolder, 'broken.reradia'), 'junction');
  const { path, entries } = await call('listFolder');
  expect([path, ...entries.map(({ name }) => name)]).toEqual([workFolder, 'link', 'z', 'b9.RERADIA', 'b10.reradia']);
});

test('suggests file names that are safe on every system', () => {
  for (const [wanted, safe] of [
    ['../../etc/passwd', 'etc passwd.csv'],
    ['a\\b:c*?"<>|\r\n\u202e', 'a b c.csv'],
    ['CON', '_CON.csv'],
    ['conout$', '_conout$.csv'],
    ['nul.x', '_nul.x.csv'],
    [' .. ', 'Untitled.csv'],
    ['30° → 60°.CSV', '30° → 60°.csv'],
    ['📡'.repeat(99), `${'📡'.repeat(60)}.csv`],
  ])
    expect(safeFileName(wanted, 'csv')).toBe(safe);
});

test('an export that fails halfway leaves the old file and nothing else', async () => {
  const { workFolder } = newFolders();
  const path = join(workFolder, 'table.csv');
  await writeWhole(path, [Buffer.from('old')]);
  function* failing() {
    yield Buffer.from('new');
    throw new Error('it broke');
  }
  await expect(writeWhole(path, failing())).rejects.toThrow('table.csv: cannot be written: it broke.');
  expect([readdirSync(workFolder), readFileSync(path, 'utf8')]).toEqual([['table.csv'], 'old']);
});

test('copies typed arrays out of shared memory, with their type and part', () => {
  const shared = new Float32Array(new SharedArrayBuffer(12));
  shared.set([1, 2, 3]);
  const copy = unshared({ list: [{ part: shared.subarray(1) }], none: null });
  expect(copy).toEqual({ list: [{ part: new Float32Array([2, 3]) }], none: null });
  expect(copy.list[0].part.buffer).toBeInstanceOf(ArrayBuffer);
});
