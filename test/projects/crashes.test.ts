import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/errors.ts';
import { addScenarioToProject } from '../../src-main/projects/batch.ts';
import { addRun, entry, put, readProjectScenarios } from './support/samples.ts';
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

const runsAfter = (step) => [step - 2, step - 1, step].filter((seed) => seed >= 1).map(String);

/** The step that the file is at, once its runs have been found to be that step's. */
function checkedStep(workspace, path) {
  const step = stepsOf(workspace.openProject({ path, mode: 'readOnly' }).project.scenarios).A || 1;
  expect(checkedRuns(workspace)).toEqual(runsAfter(step));
  return step;
}

test('100 kills at random moments of a save lose nothing', async () => {
  const { folder, path } = savedProject();
  const dataFolder = newFolder();
  const [reader, survivor] = [newWorkspace(), newWorkspace('first', dataFolder)];
  const mailed = join(newFolder(), 'mailed.reradia');
  const waiting = [startApp({ dataFolder }), startApp({ dataFolder })];
  let windowMs = 20;
  let [step, killsInSave, journals] = [1, 0, 0];

  while (killsInSave < 100) {
    const app = waiting.shift();
    waiting.push(startApp({ dataFolder }));
    let log = '';
    app.child.stdout.on('data', (text) => (log += text));
    const failure = app.call('churn', path, step + 1, 40).catch((error) => error.message);
    await Promise.race([once(app.child.stdout, 'data'), failure]);
    await sleep(Math.random() * windowMs);
    await app.kill();
    expect(await failure).toBe('The app died.');
    // The window settles a little longer than one save, however quick the machine is.
    windowMs *= log.includes('saved') ? 0.8 : 1.04;
    const [word, number] = log.trim().split('\n').at(-1).split(' ');
    step = Number(number);
    const possibleSteps = word === 'saving' ? [step - 1, step] : [step];
    if (word === 'saving') killsInSave++;
    if (existsSync(`${path}-journal`)) journals++;

    const before = fingerprintOf(folder);
    expect(possibleSteps).toContain(checkedStep(reader, path));
    expect(fingerprintOf(folder)).toEqual(before);

    copyFileSync(path, mailed);
    try {
      expect(possibleSteps).toContain(checkedStep(reader, mailed));
    } catch (error) {
      if (!(error instanceof InputError && /is damaged/.test(error.message))) throw error;
    }

    const [recovery] = survivor.recoveries();
    if (word === 'saving' && recovery) {
      survivor.recover(recovery);
      survivor.saveProject({});
    } else {
      if (recovery) survivor.discardRecovery(recovery);
      survivor.openProject({ path, mode: 'edit' });
    }
    survivor.closeProject();
    expect(checkedStep(reader, path)).toBe(step);
    expect(reader.project().scenarios).toHaveLength(2);
    expect(readdirSync(folder)).toEqual([basename(path)]);
  }
  // Otherwise the kills missed the part that matters.
  expect(journals).toBeGreaterThan(5);
});

describe('a save that died with the file half written', () => {
  async function halfSaved() {
    const project = savedProject(100);
    const whole = readFileSync(project.path);
    await expect(startApp().call('dieWhileSaving', project.path)).rejects.toThrow('died');
    expect(readFileSync(project.path).subarray(0, whole.length).equals(whole)).toBe(false);
    return { ...project, whole };
  }

  test('is read as it was saved without being touched, and is mended by the next writer', async () => {
    const { folder, path, whole } = await halfSaved();
    const before = fingerprintOf(folder);
    expect(checkedRuns(opened(path, 'second', 'readOnly'))).toEqual(['1']);
    expect(fingerprintOf(folder)).toEqual(before);
    opened(path).closeProject();
    expect(readdirSync(folder)).toEqual([basename(path)]);
    expect(readFileSync(path).equals(whole)).toBe(true);
  });

  test('is neither misread nor written to when it is copied without its journal', async () => {
    const { path, runId } = await halfSaved();
    const folder = newFolder();
    const mailed = join(folder, 'mailed.reradia');
    copyFileSync(path, mailed);
    const before = fingerprintOf(folder);
    const load = () => opened(mailed, 'second', 'readOnly').loadResult({ runId, studyId: 'map' });
    expect(refusalOf(load)).toMatch(/is damaged/);
    expect(refusalOf(() => addScenarioToProject(mailed, {}, 'C'))).toMatch(/is damaged/);
    expect(fingerprintOf(folder)).toEqual(before);
  });

  test("does not ruin a colleague's file that takes its place", async () => {
    const { folder, path, whole } = await halfSaved();
    const theirs = join(newFolder(), 'theirs.reradia');
    writeFileSync(theirs, whole);
    const colleague = opened(theirs, 'second');
    addRun(colleague, put(colleague, 'A', { step: 2 }), 2);
    colleague.saveProject({});
    renameSync(theirs, path);
    for (const mode of ['readOnly', 'edit']) {
      const workspace = opened(path, 'first', mode);
      expect([stepsOf(workspace.project().scenarios).A, checkedRuns(workspace)]).toEqual([2, ['1', '2']]);
      workspace.closeProject();
    }
    expect(readdirSync(folder)).toEqual([basename(path)]);
  });
});

test('a kill during "save as" leaves the file that it was to replace, and the rest is swept up', async () => {
  const { folder, path } = savedProject();
  const app = startApp();
  const { scenarios } = await app.call('newProject', { scenarios: [entry('New')] });
  await app.call('addRun', scenarios[0].key, 2, 1400);
  const watcher = watch(folder, () => app.child.kill('SIGKILL'));
  await expect(app.call('saveProject', { path, overwrite: true })).rejects.toThrow('died');
  watcher.close();
  expect(readdirSync(folder).join()).toMatch(/\.part/);
  const workspace = opened(path);
  expect(checkedRuns(workspace)).toEqual(['1']);
  workspace.closeProject();
  expect(readdirSync(folder)).toEqual([basename(path)]);
});

describe('recovery', () => {
  test("offers a dead app's work, runs included, and never a live one's", async () => {
    const { path } = savedProject();
    const dataFolder = newFolder();
    const app = startApp({ dataFolder });
    await app.call('openProject', { path, mode: 'edit' });
    await app.call('addRun', await app.call('put', 'A', { step: 1 }), 2);
    const [workspace, other] = [newWorkspace('first', dataFolder), newWorkspace('first', dataFolder)];
    const [id] = readdirSync(join(dataFolder, 'recovery'));
    expect(workspace.recoveries()).toEqual([]);
    expect(refusalOf(() => workspace.recover({ id }))).toMatch(/another Reradia/);
    workspace.discardRecovery({ id });

    await app.kill();
    addScenarioToProject(path, {}, 'C');
    expect(workspace.recoveries()).toEqual([{ id, name: 'Façade 100% #1', path, changedAt: expect.any(String) }]);
    expect(workspace.recover({ id }).project).toMatchObject({ path, unsaved: true });
    expect([workspace.recoveries(), other.recoveries()]).toEqual([[], []]);
    expect(await startApp({ dataFolder }).call('recoveries')).toEqual([]);
    expect(checkedRuns(workspace)).toEqual(['1', '2']);
    expect(other.openProject({ path, mode: 'edit' })).toHaveProperty('lockedBy');

    workspace.saveProject({});
    expect(stepsOf(readProjectScenarios(path))).toEqual({ A: 1, B: 0, C: 0 });
    workspace.shutDown();
    expect(readdirSync(join(dataFolder, 'recovery'))).toEqual([]);
  });

  test('a shutdown releases the lock and keeps the work until it is discarded', () => {
    const { folder, path } = savedProject();
    const dataFolder = newFolder();
    const workspace = newWorkspace('first', dataFolder);
    workspace.openProject({ path, mode: 'edit' });
    put(workspace, 'A', { step: 1 });
    workspace.shutDown();
    expect(readdirSync(folder)).toEqual([basename(path)]);

    opened(path, 'second');
    const { project, notices } = workspace.recover(workspace.recoveries()[0]);
    expect([stepsOf(project.scenarios).A, notices]).toEqual([1, [expect.stringMatching(/second has it open/)]]);
    workspace.shutDown();
    expect(existsSync(`${path}.lock`)).toBe(true);

    workspace.discardRecovery({ id: join('..', '..', basename(folder)) });
    expect(existsSync(path)).toBe(true);
    workspace.discardRecovery(workspace.recoveries()[0]);
    expect(readdirSync(join(dataFolder, 'recovery'))).toEqual([]);
  });

  test('brings back a project that never had a file, and passes over a broken folder', () => {
    const dataFolder = newFolder();
    const workspace = newWorkspace('first', dataFolder);
    for (const name of ['Broken', 'Sound']) {
      addRun(workspace, workspace.newProject({ scenarios: [entry(name)] }).scenarios[0].key, 7);
      workspace.shutDown();
      if (name === 'Broken')
        writeFileSync(join(dataFolder, 'recovery', workspace.recoveries()[0].id, 'work.sqlite'), 'x'.repeat(999));
    }
    expect(workspace.recoveries()).toHaveLength(1);
    const { project } = workspace.recover(workspace.recoveries()[0]);
    expect([project.path, stepsOf(project.scenarios), checkedRuns(workspace)]).toEqual([null, { Sound: 0 }, ['7']]);
  });
});
