import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changeAndConfirm, writeSave } from '../../src-main/projects/save.ts';
import { entry } from './support/samples.ts';
import { checkedRuns, newFolder, opened, refusalOf, savedProject, startApp, stepsOf } from './support/setup.ts';

const isWindows = process.platform === 'win32';

/** Starts an app that alone sees a 3 MB disk at this folder. */
const withSmallDisk = (folder) => [
  'unshare',
  '-rm',
  'sh',
  '-c',
  'mount -t tmpfs -o size=3m small "$0" && exec "$@"',
  folder,
];
const canMount = spawnSync('unshare', [...withSmallDisk(newFolder()).slice(1), 'true']).status === 0;

test.skipIf(!canMount)(
  'a full disk leaves the last save whole, and the work in the app until there is room',
  async () => {
    const disk = newFolder();
    const path = join(disk, 'full.reradia');
    const app = startApp({ dataFolder: join(disk, 'data'), launcher: withSmallDisk(disk) });
    const { scenarios } = await app.call('newProject', { scenarios: [entry('A')] });
    await app.call('saveProject', { path });
    const seen = `/proc/${app.child.pid}/root${disk}`;
    const saved = readFileSync(join(seen, 'full.reradia'));

    expect(() => writeFileSync(join(seen, 'filler'), Buffer.alloc(3 * 2 ** 20))).toThrow(/ENOSPC/);
    await app.call('put', 'A', { step: 1 });
    const runId = await app.call('addRun', scenarios[0].key, 2, 150);
    expect((await app.call('status')).isUnprotected).toBe(true);
    for (const roomBytes of [0, 200_000]) {
      if (roomBytes) writeFileSync(join(seen, 'filler'), readFileSync(join(seen, 'filler')).subarray(roomBytes));
      await expect(app.call('saveProject', {})).rejects.toThrow(
        /^InputError: .*full\.reradia: cannot be saved: the disk is full/,
      );
      await expect(app.call('saveProject', { path: join(disk, 'other') })).rejects.toThrow(/the disk is full/);
      expect(readFileSync(join(seen, 'full.reradia')).equals(saved)).toBe(true);
      expect(readdirSync(seen).sort()).toEqual(['data', 'filler', 'full.reradia', 'full.reradia.lock']);
      expect([await app.call('firstValue', runId), (await app.call('status')).unsaved]).toEqual([2, true]);
    }

    rmSync(join(seen, 'filler'));
    await app.call('saveProject', {});
    await app.call('put', 'A', { step: 2 });
    expect(await app.call('status')).not.toHaveProperty('isUnprotected');
    const copy = join(newFolder(), 'copy.reradia');
    writeFileSync(copy, readFileSync(join(seen, 'full.reradia')));
    const reader = opened(copy);
    expect([stepsOf(reader.project().scenarios), checkedRuns(reader)]).toEqual([{ A: 1 }, ['2']]);
  },
);

test.skipIf(isWindows)('a write that fails part way leaves the last save whole and writable', async () => {
  const { folder, path, keys } = savedProject();
  const saved = readFileSync(path);
  const app = startApp({ launcher: ['sh', '-c', 'ulimit -f 1000 && exec "$@"', 'sh'] });
  await app.call('openProject', { path, mode: 'edit' });
  await app.call('put', 'A', { step: 1 });
  const runId = await app.call('addRun', keys[0], 2, 900);
  await expect(app.call('saveProject', {})).rejects.toThrow(/^InputError: .*cannot be saved: the disk refused/);
  expect(readFileSync(path).equals(saved)).toBe(true);
  expect(readdirSync(folder)).toEqual([basename(path), `${basename(path)}.lock`]);
  expect(await app.call('firstValue', runId)).toBe(2);

  await app.call('deleteRun', { runId });
  await app.call('saveProject', {});
  const reader = opened(path, 'first', 'readOnly');
  expect([stepsOf(reader.project().scenarios).A, checkedRuns(reader)]).toEqual([1, ['1']]);
});

test.skipIf(isWindows)('a save into a file that is replaced at that moment is not reported as done', () => {
  const [{ path }, arriving] = [savedProject(), savedProject()];
  const change = (database, records) => {
    const saved = writeSave(database, records, records, { user: 'first', source: () => undefined });
    renameSync(arriving.path, path);
    return saved;
  };
  expect(refusalOf(() => changeAndConfirm(path, change))).toMatch(/replaced at that very moment/);
  expect(opened(path).status().runs[0].id).toBe(arriving.runId);
});

test.skipIf(isWindows)('a read-only folder or file can be read, and refuses a save until it is writable', async () => {
  const { folder, path, runId } = savedProject();
  const saved = readFileSync(path);
  const allow = (folderMode, fileMode) => (chmodSync(folder, folderMode), chmodSync(path, fileMode));
  onTestFinished(() => allow(0o777, 0o666));
  const app = startApp();
  await app.call('becomeOrdinaryUser');

  for (const modes of [
    [0o555, 0o666],
    [0o777, 0o444],
  ]) {
    allow(...modes);
    expect(await app.call('readProjectScenarios', path)).toHaveLength(2);
    const { project, notices } = await app.call('openProject', { path, mode: 'edit' });
    expect([project.readOnly, notices]).toEqual([true, [expect.stringMatching(/read-only/)]]);
    expect(await app.call('firstValue', runId)).toBe(1);
    await expect(app.call('addScenarioToProject', path, {}, 'C')).rejects.toThrow(/permission is denied/);
    await app.call('newProject', { scenarios: [] });
    await expect(app.call('saveProject', { path, overwrite: true })).rejects.toThrow(/permission is denied/);
  }

  allow(0o777, 0o666);
  await app.call('openProject', { path, mode: 'edit' });
  await app.call('put', 'A', { step: 1 });
  allow(0o555, 0o666);
  await expect(app.call('saveProject', {})).rejects.toThrow(/^InputError: .*cannot be saved: permission is denied/);
  expect(readFileSync(path).equals(saved)).toBe(true);
  allow(0o777, 0o666);
  await app.call('saveProject', {});
  expect(stepsOf(await app.call('readProjectScenarios', path)).A).toBe(1);
});
