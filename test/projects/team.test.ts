import { copyFileSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addScenarioToProject } from '../../src-main/projects/batch.ts';
import { addRun, AUDIT, drop, mapResult, mapScenario, put, readProjectScenarios } from './support/samples.ts';
import {
  checkedRuns,
  fingerprintOf,
  newFolder,
  newWorkspace,
  opened,
  refusalOf,
  savedProject,
  startApp,
  stepsOf,
} from './support/setup.ts';

const tryOpening = (path) => newWorkspace().openProject({ path, mode: 'edit' });

describe('the lock', () => {
  test('names a live holder, allows read-only and a copy, and clears when the holder dies', async () => {
    const { folder, path } = savedProject();
    const app = startApp();
    await app.call('openProject', { path, mode: 'edit' });
    const before = fingerprintOf(folder);
    expect(tryOpening(path)).toEqual({ lockedBy: { user: 'second', computer: hostname(), since: expect.any(String) } });
    expect(readProjectScenarios(path)).toHaveLength(2);

    const reader = opened(path, 'first', 'readOnly');
    addRun(reader, put(reader, 'C'), 2);
    expect(refusalOf(() => reader.saveProject({}))).toMatch(/read-only/);
    expect(refusalOf(() => reader.saveProject({ path, overwrite: true }))).toMatch(/read-only/);
    expect(reader.saveProject({ path: join(newFolder(), 'mine') }).project.readOnly).toBe(false);
    expect(checkedRuns(reader)).toEqual(['1', '2']);

    const copy = opened(path, 'first', 'copy');
    expect(copy.status()).toMatchObject({ path: null, name: 'Façade 100% #1 (copy)', unsaved: true, readOnly: false });
    expect(checkedRuns(copy)).toEqual(['1']);
    expect(fingerprintOf(folder)).toEqual(before);

    await app.kill();
    expect(existsSync(`${path}.lock`)).toBe(true);
    expect(tryOpening(path)).toHaveProperty('project.readOnly', false);
  });

  test.each([
    ['another computer, a minute ago', 'elsewhere', -1, 'lockedBy'],
    ['another computer, six minutes ago', 'elsewhere', -6, 'project'],
    ['a clock that is a day ahead', 'elsewhere', 1440, 'project'],
    ['a process id that another program has now', hostname(), -6, 'project'],
  ])('with a heartbeat from %s', (_, computer, minutes, outcome) => {
    const { path } = savedProject();
    const heartbeat = new Date(Date.now() + minutes * 60_000).toISOString();
    const claim = { user: 'second', computer, since: heartbeat, heartbeat, pid: process.pid, token: 't' };
    writeFileSync(`${path}.lock`, JSON.stringify(claim));
    expect(tryOpening(path)).toHaveProperty(outcome);
  });

  test('is kept fresh for as long as the project is open', () => {
    const { path } = savedProject();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const workspace = opened(path);
    workspace.openProject({ path, mode: 'edit' });
    vi.advanceTimersByTime(20 * 60_000);
    expect(tryOpening(path)).toHaveProperty('lockedBy.user', 'first');
  });

  test('is replaced if it is rubbish, without writing through a link', () => {
    const { folder, path } = savedProject();
    writeFileSync(join(folder, 'other'), 'precious');
    symlinkSync(join(folder, 'other'), `${path}.lock`);
    opened(path);
    expect(readFileSync(join(folder, 'other'), 'utf8')).toBe('precious');
    expect(tryOpening(path)).toHaveProperty('lockedBy');
  });
});

/** As a synced folder does it. */
function replace(path, from) {
  copyFileSync(from, `${path}.sync`);
  renameSync(`${path}.sync`, path);
}

/** Each has a copy of one project, as on two computers. */
function twoComputers() {
  const project = savedProject();
  const theirPath = join(newFolder(), 'theirs.reradia');
  copyFileSync(project.path, theirPath);
  const [we, they] = [opened(project.path, 'first'), opened(theirPath, 'second')];
  const receive = () => (they.saveProject({}), replace(project.path, theirPath));
  return { ...project, theirPath, we, they, receive };
}

describe('a file that was replaced while it was open', () => {
  const edit = (name, step) => (side) => put(side, name, { step });
  const remove = (name) => (side) => drop(side, name);
  const run = (index, seed) => (side) => addRun(side, side.project().scenarios[index].key, seed);
  const label = (text) => (side) => side.labelRun({ runId: side.status().runs[0].id, label: text });
  const removeRun = (side) => side.deleteRun({ runId: side.status().runs[0].id });
  const reverse = (side) =>
    side.editProject({
      order: side
        .project()
        .scenarios.map(({ key }) => key)
        .reverse(),
      changed: [],
    });

  const CASES = [
    ['different scenarios', edit('A', 1), edit('B', 2), { A: 1, B: 2 }, ['1'], /"B" was updated/],
    ['the same scenario', edit('A', 1), edit('A', 2), { A: 2, "A (first's version)": 1, B: 0 }, ['1'], /both are kept/],
    ['the same change', edit('A', 1), edit('A', 1), { A: 1, B: 0 }, ['1'], /second saved/],
    ['our edit, their delete', edit('B', 1), remove('B'), { A: 0, B: 1 }, ['1'], /"B" .* is kept/],
    ['our delete, their edit', remove('A'), edit('A', 2), { A: 2, B: 0 }, ['1'], /"A" is kept/],
    ['our delete, their run', remove('B'), run(1, 2), { A: 0, B: 0 }, ['1', '2'], /Added: 1 run/],
    ['our run, their delete', run(1, 2), remove('B'), { A: 0, B: 0 }, ['1', '2'], /"B" .* is kept/],
    ['their delete', edit('B', 1), remove('A'), { B: 1 }, [], /"A" was deleted/],
    ['our delete', remove('A'), edit('B', 2), { B: 2 }, [], /"B" was updated/],
    ['one new name', edit('C', 1), edit('C', 2), { A: 0, B: 0, C: 2, 'C 2': 1 }, ['1'], /Yours is now "C 2"/],
    ['a run each', run(0, 2), run(0, 3), { A: 0, B: 0 }, ['1', '2', '3'], /Added: 1 run/],
    ['their label', edit('A', 1), label('1 b'), { A: 1, B: 0 }, ['1 b'], /second saved/],
    ['a label each', label('1 a'), label('1 b'), { A: 0, B: 0 }, ['1 a'], /had "1 b"/],
    ['their deleted run', edit('A', 1), removeRun, { A: 1, B: 0 }, [], /Deleted: 1 run/],
    ['our order', reverse, edit('C', 2), { B: 0, A: 0, C: 2 }, ['1'], /"C" was added/],
    ['their order', edit('C', 1), reverse, { B: 0, A: 0, C: 1 }, ['1'], /second saved/],
  ];

  describe.each([false, true])('our side saved before the sync: %s', (wasSaved) => {
    // An order that was saved counts as left alone.
    const cases = CASES.filter(([name]) => !wasSaved || name !== 'our order');
    test.each(cases)('%s', (_, ours, theirs, scenarios, runs, notice) => {
      const { path, we, they, receive } = twoComputers();
      ours(we);
      if (wasSaved) we.saveProject({});
      theirs(they);
      receive();
      const { project, merged, notices } = we.saveProject({});
      expect([merged, project.unsaved]).toEqual([true, false]);
      if (!wasSaved) expect(notices.join('\n')).toMatch(notice);
      const reader = opened(path, 'third', 'readOnly');
      expect(reader.project().scenarios).toEqual(project.scenarios);
      expect(Object.entries(stepsOf(project.scenarios))).toEqual(Object.entries(scenarios));
      expect(checkedRuns(reader)).toEqual(runs);
    });
  });

  test('in a conflict our runs follow our version, and the colleague meets no second conflict', () => {
    const { path, theirPath, keys, we, they, receive } = twoComputers();
    addRun(we, put(we, 'A', { step: 1 }), 2);
    const running = we.beginRun({ scenarioKey: keys[0], scenario: mapScenario(8), method: 'auto' });
    put(they, 'A', { step: 2 });
    receive();
    const { project, movedKeys } = we.saveProject({});
    const { scenarios, runs } = project;
    expect(movedKeys).toEqual({ [keys[0]]: scenarios[1].key });
    running.add(mapResult(3, 8));
    const owners = [...runs, running.finish(AUDIT)].map((found) => found.scenarioKey);
    expect(owners).toEqual([keys[0], scenarios[1].key, scenarios[1].key]);

    replace(theirPath, path);
    put(they, 'A', { step: 3 });
    expect(stepsOf(they.saveProject({}).project.scenarios)).toEqual({ A: 3, "A (first's version)": 1, B: 0 });
  });

  test('by an older copy loses nothing newer', () => {
    const { path, we, receive } = twoComputers();
    addRun(we, put(we, 'A', { step: 1 }), 2);
    we.saveProject({});
    receive();
    expect(we.saveProject({}).notices[0]).toMatch(/older copy/);
    const reader = opened(path, 'third', 'readOnly');
    expect([stepsOf(reader.project().scenarios), checkedRuns(reader)]).toEqual([{ A: 1, B: 0 }, ['1', '2']]);
  });

  test.each([
    ['another project', () => readFileSync(savedProject().path), /now holds another project/],
    ['something else', () => 'a letter', /not a Reradia project/],
  ])('by %s is left alone, and the work can be saved elsewhere', (_, bytesOf, message) => {
    const { folder, path, runId } = savedProject();
    const workspace = opened(path);
    addRun(workspace, put(workspace, 'A', { step: 1 }), 2, 9);
    workspace.deleteRun({ runId });
    writeFileSync(path, bytesOf());
    const before = fingerprintOf(folder);
    expect(refusalOf(() => workspace.saveProject({}))).toMatch(message);
    expect(fingerprintOf(folder)).toEqual(before);
    const { project } = workspace.saveProject({ path: join(folder, 'rescued') });
    expect(checkedRuns(opened(project.path, 'third', 'readOnly'))).toEqual(['2']);
  });

  test('in any order of edits, saves and syncs, the last edit of each side survives', async () => {
    const step = fc.tuple(fc.nat(1), fc.constantFrom('A', 'B', 'save', 'sync'));
    const property = fc.property(fc.array(step, { minLength: 6, maxLength: 14 }), (steps) => {
      const { path, theirPath, we, they } = twoComputers();
      const [sides, paths] = [
        [we, they],
        [path, theirPath],
      ];
      const unsuperseded = new Set();
      for (const [index, [who, action]] of steps.entries()) {
        if (action === 'save') sides[who].saveProject({});
        else if (action === 'sync') replace(paths[who], paths[1 - who]);
        else {
          unsuperseded.delete(stepsOf(sides[who].project().scenarios)[action]);
          put(sides[who], action, { step: index + 1 });
          unsuperseded.add(index + 1);
        }
      }
      they.saveProject({});
      replace(path, theirPath);
      we.saveProject({});
      expect(readProjectScenarios(path).map(({ draft }) => draft.step)).toEqual(
        expect.arrayContaining([...unsuperseded]),
      );
    });
    await fc.assert(property, { seed: 4, numRuns: 20 });
  });
});

test('a deleted file is written anew, says what went with it, and takes that back if it returns', () => {
  const { folder, path, keys, runId } = savedProject();
  const workspace = opened(path);
  addRun(workspace, keys[0], 2);
  workspace.saveProject({});
  renameSync(path, join(folder, 'moved'));
  expect(refusalOf(() => workspace.loadResult({ runId, studyId: 'map' }))).toMatch(/no such file/);
  expect(workspace.saveProject({}).notices).toEqual([
    expect.stringMatching(/moved or deleted/),
    expect.stringMatching(/^1 run could not be kept.*"1"/),
  ]);
  expect(checkedRuns(opened(path, 'second', 'readOnly'))).toEqual(['2']);
  replace(path, join(folder, 'moved'));
  workspace.saveProject({});
  expect(checkedRuns(opened(path, 'second', 'readOnly'))).toEqual(['1', '2']);
  rmSync(folder, { recursive: true });
  put(workspace, 'C');
  expect(refusalOf(() => workspace.saveProject({}))).toMatch(/no such file or folder/);
});

test('a copy that is saved over its original is merged into it', () => {
  const { path } = savedProject();
  const copy = opened(path, 'first', 'copy');
  put(copy, 'A', { step: 1 });
  addScenarioToProject(path, { name: 'C' }, 'C');
  expect(copy.saveProject({ path, overwrite: true }).merged).toBe(true);
  expect(stepsOf(readProjectScenarios(path))).toEqual({ A: 1, B: 0, C: 0 });
});

test('processes that make, import into and save one project at once keep all their changes', async () => {
  const path = join(newFolder(), 'shared.reradia');
  const apps = [startApp(), startApp(), startApp()];
  await Promise.all(apps.map((app) => app.call('status')));
  const importOne = (app) => app.call('addScenarioToProject', path, {}, 'Imported');
  const firsts = await Promise.all(apps.map(importOne));
  expect(firsts.filter(({ created }) => created)).toHaveLength(1);

  const [importer, ...editors] = apps;
  for (const editor of editors) {
    await editor.call('openProject', { path, mode: 'edit' });
    // As where a synced folder has not brought the lock yet.
    rmSync(`${path}.lock`);
  }
  const steps = Array.from({ length: 12 }, (_, index) => index + 1);
  const keepEditing = async (editor, index) => {
    for (const step of steps) {
      await editor.call('addRun', await editor.call('put', `Editor ${index}`, { step }), 100 * index + step);
      await editor.call('saveProject', {});
    }
  };
  const keepImporting = async () => {
    for (let count = 0; count < steps.length; count++) await importOne(importer);
  };
  await Promise.all([...editors.map(keepEditing), keepImporting()]);

  const reader = opened(path, 'third', 'readOnly');
  const imported = Array.from({ length: 15 }, (_, index) => [index ? `Imported ${index + 1}` : 'Imported', 0]);
  expect(reader.project().scenarios).toHaveLength(17);
  expect(stepsOf(reader.project().scenarios)).toEqual({
    ...Object.fromEntries(imported),
    'Editor 0': 12,
    'Editor 1': 12,
  });
  expect(
    checkedRuns(reader)
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual([...steps, ...steps.map((step) => 100 + step)]);
});
