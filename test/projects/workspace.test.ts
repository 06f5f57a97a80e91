import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addScenarioToProject, isProjectFile } from '../../src-main/projects/batch.ts';
import { VERSION } from '../../src-main/installation.ts';
import { addRun, AUDIT, drop, entry, mapResult, mapScenario, put, readProjectScenarios } from './support/samples.ts';
import {
  checkedRuns,
  fingerprintOf,
  newFolder,
  newWorkspace,
  opened,
  refusalOf,
  savedProject,
  stepsOf,
} from './support/setup.ts';

describe('a saved project', () => {
  test('is one file that holds everything, wherever it is taken', () => {
    const [folder, dataFolder] = [newFolder(), newFolder()];
    const workspace = newWorkspace('Zoë', dataFolder);
    const scenarios = [
      { ...entry('λ/2 "; DROP TABLE runs; --', { frequencyHz: 'unfinished', list: [[0.1, null]] }), notes: 'a\0b\n😀' },
      { ...entry(''), draft: {} },
    ];
    workspace.newProject({ scenarios });
    const runId = addRun(workspace, scenarios[0].key, 5, 300);
    const { project } = workspace.saveProject({ path: join(folder, 'Étude') });
    expect(project).toMatchObject({ path: join(folder, 'Étude.reradia'), name: 'Étude', unsaved: false });
    workspace.closeProject();
    expect(readdirSync(folder)).toEqual(['Étude.reradia']);
    expect(readdirSync(join(dataFolder, 'recovery'))).toEqual([]);

    const bytes = readFileSync(project.path);
    expect(bytes.includes('reradia projets')).toBe(false);
    expect([bytes[18], bytes[19], bytes.readInt32BE(60), bytes.toString('latin1', 68, 72)]).toEqual([1, 1, 1, 'Rrad']);

    const mailed = join(newFolder(), 'attachment ');
    writeFileSync(mailed, bytes);
    rmSync(folder, { recursive: true });
    const colleague = opened(mailed);
    expect(colleague.project().scenarios).toEqual(scenarios);
    expect(colleague.status().runs).toEqual(project.runs);
    expect(project.runs[0]).toMatchObject({ author: 'Zoë', productVersion: VERSION, method: 'auto' });
    expect(project.runs[0].sizeBytes / (28 * 300 ** 2)).toBeCloseTo(1, 2);
    expect(colleague.loadRun({ runId })).toEqual({ scenario: mapScenario(300), audit: AUDIT });
    expect(checkedRuns(colleague)).toEqual(['5']);
  });

  test('is not changed by opening it, editing it, or saving nothing', () => {
    const { folder, path } = savedProject();
    const before = fingerprintOf(folder);
    const workspace = opened(path);
    workspace.saveProject({});
    addRun(workspace, put(workspace, 'C'), 2);
    workspace.closeProject();
    expect(fingerprintOf(folder)).toEqual(before);
  });

  test('shrinks when runs are deleted, and stores the same result once', () => {
    const { path, keys } = savedProject();
    const smallBytes = statSync(path).size;
    const workspace = opened(path);
    const [first, second, twin] = [2, 3, 3].map((seed) => addRun(workspace, keys[1], seed, 300));
    const mapsAfterDeleting = (...runIds) => {
      for (const runId of runIds) workspace.deleteRun({ runId });
      workspace.saveProject({});
      return (statSync(path).size - smallBytes) / (28 * 300 ** 2);
    };
    expect(mapsAfterDeleting()).toBeCloseTo(2, 1);
    expect(mapsAfterDeleting(first, twin)).toBeCloseTo(1, 1);
    expect(checkedRuns(opened(path, 'second', 'readOnly'))).toEqual(['1', '3']);
    expect(mapsAfterDeleting(second)).toBeCloseTo(0, 1);
  });

  test('stays behind the link that it was opened by', () => {
    const { path } = savedProject();
    const link = join(newFolder(), 'link.reradia');
    symlinkSync(path, link);
    const workspace = opened(link);
    expect(newWorkspace().openProject({ path, mode: 'edit' })).toHaveProperty('lockedBy');
    put(workspace, 'A', { step: 1 });
    workspace.saveProject({ path });
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(stepsOf(readProjectScenarios(path))).toEqual({ A: 1, B: 0 });
  });
});

describe('unsaved', () => {
  test('is false for an empty new project, and again when edits are undone', () => {
    const workspace = newWorkspace();
    expect(workspace.newProject({ scenarios: [] }).unsaved).toBe(false);
    expect(workspace.newProject({ scenarios: [entry('A')] }).unsaved).toBe(true);

    const { path, keys, runId } = savedProject();
    const [a] = workspace.openProject({ path, mode: 'edit' }).project.scenarios;
    const after = (order, ...changed) => workspace.editProject({ order, changed }).unsaved;
    expect([after(keys, { ...a, notes: 'x' }), after(keys, a)]).toEqual([true, false]);
    expect(after(keys, { ...a, draft: { name: 'A', gone: undefined, version: 1 } })).toBe(false);
    expect([after(keys.toReversed()), after(keys)]).toEqual([true, false]);
    expect([after([keys[1]]), after(keys, a)]).toEqual([true, false]);
    expect(['x', '1'].map((label) => workspace.labelRun({ runId, label }).unsaved)).toEqual([true, false]);
    const added = addRun(workspace, keys[0], 2);
    expect([workspace.status().unsaved, workspace.deleteRun({ runId: added }).unsaved]).toEqual([true, false]);
  });

  test("a deleted scenario's runs stay until the save", () => {
    const workspace = opened(savedProject().path);
    expect(drop(workspace, 'A').runs).toHaveLength(1);
    expect(workspace.saveProject({}).project.runs).toEqual([]);
  });
});

describe('save as', () => {
  test('takes the runs along, moves the lock, and leaves the old file alone', () => {
    const { folder, path, keys } = savedProject();
    const before = fingerprintOf(folder);
    const workspace = opened(path);
    addRun(workspace, keys[1], 2);
    const { project } = workspace.saveProject({ path: join(newFolder(), 'v1.2') });
    expect(basename(project.path)).toBe('v1.2.reradia');
    expect(fingerprintOf(folder)).toEqual(before);
    expect(newWorkspace().openProject({ path: project.path, mode: 'edit' })).toHaveProperty('lockedBy');
    expect(checkedRuns(opened(project.path, 'second', 'readOnly'))).toEqual(['1', '2']);
  });

  test('replaces a file only when told to, and never one that is open', () => {
    const { path } = savedProject();
    const workspace = newWorkspace();
    workspace.newProject({ scenarios: [entry('New')] });
    expect(workspace.saveProject({ path })).toEqual({ exists: path });
    const bare = path.replace(/\.reradia$/, '');
    expect(workspace.saveProject({ path: bare })).toEqual({ exists: path });
    const colleague = opened(path, 'second');
    expect(refusalOf(() => workspace.saveProject({ path, overwrite: true }))).toMatch(/second has it open/);
    colleague.closeProject();
    workspace.saveProject({ path: bare, overwrite: true });
    expect(stepsOf(readProjectScenarios(path))).toEqual({ New: 0 });
  });

  test('names what is wrong with a path, and keeps the work', () => {
    const folder = newFolder();
    const deep = join(folder, 'd'.repeat(200), 'd'.repeat(150));
    for (const path of [deep, join(folder, 'in the way.reradia')]) mkdirSync(path, { recursive: true });
    const workspace = newWorkspace();
    workspace.newProject({ scenarios: [entry('A')] });
    const refusal = (...parts) => refusalOf(() => workspace.saveProject({ path: join(...parts) }));
    expect(refusal(folder, 'no', 'such')).toMatch(/such\.reradia: cannot be saved: there is no such file or folder/);
    expect(refusal(folder, 'in the way')).toMatch(/it is a folder/);
    expect(refusal(folder, 'n'.repeat(245))).toMatch(/too long/);
    expect(refusal(deep, 'n'.repeat(150))).toMatch(/too long/);
    expect(refusal(folder, 'a\0b')).toMatch(/not a possible name/);
    expect(refusalOf(() => workspace.saveProject({}))).toMatch(/no file yet/);
    expect(workspace.status()).toMatchObject({ path: null, unsaved: true });
    expect(readdirSync(folder, { recursive: true })).toHaveLength(3);
  });
});

describe('a run', () => {
  const begin = (workspace, scenarioKey) =>
    workspace.beginRun({ scenarioKey, scenario: mapScenario(8), method: 'auto' });

  test('outlasts a save, a save as, and the deletion of another run', () => {
    const { folder, path, keys, runId } = savedProject();
    const workspace = opened(path);
    const run = begin(workspace, keys[0]);
    run.add(mapResult(2, 8));
    workspace.deleteRun({ runId });
    expect(workspace.saveProject({}).project.runs).toEqual([]);
    const { project } = workspace.saveProject({ path: join(folder, 'other') });
    workspace.labelRun({ runId: run.finish(AUDIT).id, label: '2' });
    run.abandon();
    workspace.saveProject({});
    expect(checkedRuns(opened(project.path, 'second', 'readOnly'))).toEqual(['2']);
  });

  test('leaves nothing when abandoned, or when its project is closed', () => {
    const dataFolder = newFolder();
    const spooled = () => readdirSync(dataFolder, { recursive: true }).filter((name) => /[0-9a-f]{64}$/.test(name));
    const workspace = newWorkspace('first', dataFolder);
    const { key } = workspace.newProject({ scenarios: [entry('A')] }).scenarios[0];
    const [abandoned, late] = [begin(workspace, key), begin(workspace, key)];
    abandoned.add(mapResult(1, 8));
    expect(spooled()).toHaveLength(3);
    abandoned.abandon();
    expect(spooled()).toEqual([]);

    workspace.newProject({ scenarios: [] });
    expect(refusalOf(() => late.add(mapResult(1, 8)))).toMatch(/has been closed/);
    expect(refusalOf(() => late.finish(AUDIT))).toMatch(/has been closed/);
    late.abandon();
    expect([workspace.status().runs, spooled()]).toEqual([[], []]);
  });

  test('is refused at once if it could not be loaded later', () => {
    const { path, keys } = savedProject();
    const result = mapResult(1, 8);
    result.data.field.coherentVPerM[7] = NaN;
    expect(() => begin(opened(path), keys[0]).add(result)).toThrow(/not kept.*"map".*finite/);
  });
});

test('a bad edit or a failed open changes nothing', () => {
  const { folder, path, keys, runId } = savedProject();
  const workspace = opened(path);
  const before = workspace.project();
  const nested = JSON.parse(`${'['.repeat(5000)}${']'.repeat(5000)}`);
  const edit = (order, more) => () =>
    workspace.editProject({ order, changed: [{ ...entry('A', more), key: keys[0] }] });
  expect(refusalOf(edit([...keys, keys[0]]))).toMatch(/twice/);
  expect(refusalOf(edit([...keys, runId]))).toMatch(/does not have/);
  expect(refusalOf(edit(keys, { nested }))).toMatch(/nested too deeply/);
  expect(refusalOf(edit(keys, { count: 1n }))).toMatch(/JSON/);
  expect(refusalOf(() => workspace.deleteRun({ runId: keys[0] }))).toMatch(/not in the project/);
  expect(refusalOf(() => workspace.loadResult({ runId, studyId: 'x' }))).toMatch(/no result for the study "x"/);
  expect(refusalOf(() => workspace.openProject({ path: join(folder, 'x'), mode: 'edit' }))).toMatch(/no such file/);
  expect(workspace.project()).toEqual(before);
  expect(refusalOf(() => newWorkspace().saveProject({}))).toBe('No project is open.');
});

test('recent projects come newest first, and outlast the app and a broken list', () => {
  const dataFolder = newFolder();
  writeFileSync(join(dataFolder, 'recent.json'), '[{"path":');
  const [first, second] = [savedProject().path, savedProject().path];
  const workspace = newWorkspace('first', dataFolder);
  for (const path of [first, second, first]) workspace.openProject({ path, mode: 'edit' });
  rmSync(second);
  const later = newWorkspace('first', dataFolder);
  expect(later.recent()).toMatchObject([
    { path: first, name: 'Façade 100% #1', isMissing: false },
    { path: second, isMissing: true },
  ]);
  later.forgetRecent({ path: first });
  expect(workspace.recent().map(({ path }) => path)).toEqual([second]);
});

test('the command line makes a project, numbers names, and knows one by content or ending', () => {
  const folder = newFolder();
  const path = join(folder, 'new', 'set.reradia');
  const long = 'n'.repeat(200);
  const drafts = [{ name: 'A' }, { name: 'A' }, {}, { name: long }, { name: long }];
  expect(drafts.map((draft) => addScenarioToProject(path, draft, 'A'))).toEqual([
    { name: 'A', created: true },
    ...['A 2', 'A 3', long, `${long.slice(2)} 2`].map((name) => ({ name, created: false })),
  ]);
  expect(readdirSync(join(folder, 'new'))).toEqual(['set.reradia']);
  copyFileSync(path, join(folder, 'renamed.json'));
  writeFileSync(join(folder, 'scenario.json'), '{}');
  const names = ['renamed.json', 'ABSENT.RERADIA', 'scenario.json', 'absent', 'new'];
  expect(names.map((name) => isProjectFile(join(folder, name)))).toEqual([true, true, false, false, false]);
});
