import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentIn } from '../../src-main/projects/content.ts';
import { changeProjectFile, readProjectFile } from '../../src-main/projects/project-file.ts';
import { AUDIT, drop, entry, mapResult, mapScenario, put } from './support/samples.ts';
import { newFolder, newWorkspace, opened, savedProject } from './support/setup.ts';

const NAME = 'cells/on.s1p';

function replace(workspace, changed) {
  const keys = workspace.project().scenarios.map(({ key }) => key);
  return workspace.editProject({ order: [...new Set([...keys, changed.key])], changed: [changed] });
}

/** Gives the scenario of that name a file with this text. */
function give(workspace, name, text) {
  const files = [workspace.attachFile(NAME, Buffer.from(text))];
  const changed = { ...entry(name, { cell: NAME }), key: put(workspace, name), files };
  replace(workspace, changed);
  return changed;
}

const textOf = (workspace, { content }) => Buffer.from(workspace.fileBytes(content) ?? 'lost').toString();
const textsIn = (workspace) =>
  Object.fromEntries(
    workspace
      .project()
      .scenarios.flatMap(({ draft, files = [] }) => files.map((file) => [draft.name, textOf(workspace, file)])),
  );
const savedTexts = (path) => textsIn(opened(path, 'reader', 'readOnly'));
const isInFile = (path, { files }) =>
  readProjectFile(path, (database) => contentIn(database)(files[0].content) !== undefined);

function projectWithFile() {
  const { path } = savedProject();
  const workspace = opened(path);
  const first = give(workspace, 'B', 'first');
  workspace.saveProject({});
  workspace.closeProject();
  return { path, first };
}

test('content leaves the file with its last name, and undo brings it back even after that save', () => {
  const { path, first } = projectWithFile();
  const workspace = opened(path);
  expect(replace(workspace, first).unsaved).toBe(false);
  replace(workspace, { ...first, draft: { name: 'B' } });
  workspace.saveProject({});
  expect(isInFile(path, first)).toBe(false);
  replace(workspace, first);
  expect(workspace.saveProject({}).notices).toEqual([]);
  expect(savedTexts(path)).toEqual({ B: 'first' });
});

test('a duplicate keeps its file when the original gets another under that name, and through "save as"', () => {
  const { path, first } = projectWithFile();
  const workspace = opened(path);
  replace(workspace, { ...entry('Copy', { cell: NAME }), files: first.files });
  expect(give(workspace, 'B', 'second') && workspace.status().unsaved).toBe(true);
  const copy = workspace.saveProject({ path: join(newFolder(), 'copy') }).project.path;
  expect(savedTexts(copy)).toEqual({ B: 'second', Copy: 'first' });
  drop(workspace, 'Copy');
  workspace.saveProject({});
  expect(isInFile(copy, first)).toBe(false);
});

test('a run keeps the file that it began with, until it is deleted', () => {
  const { path, first } = projectWithFile();
  const workspace = opened(path);
  const scenario = mapScenario(2);
  scenario.surfaces[0].cell = { states: [{ file: NAME, parameter: 'S11' }] };
  const run = workspace.beginRun({
    scenarioKey: first.key,
    scenario,
    files: first.files,
    method: 'fast',
    tolerance: 3e-4,
  });
  give(workspace, 'B', 'second');
  workspace.saveProject({});
  run.add(mapResult(1, 2));
  const runId = run.finish(AUDIT).id;
  expect(workspace.saveProject({}).notices).toEqual([]);

  const reader = opened(path, 'reader', 'readOnly');
  const [{ $file }] = reader.loadRun({ runId }).scenario.surfaces[0].cell.states;
  expect([textOf(reader, { content: $file }), textsIn(reader)]).toEqual(['first', { B: 'second' }]);
  expect(reader.status().runs.at(-1)).toMatchObject({ method: 'fast', tolerance: 3e-4 });
  workspace.deleteRun({ runId });
  workspace.saveProject({});
  expect(isInFile(path, first)).toBe(false);
});

test('a file that is damaged in the project is not handed out, and choosing it again mends it', () => {
  const { path } = projectWithFile();
  changeProjectFile(path, (database) =>
    database.exec("UPDATE chunks SET bytes = CAST('fist!' AS BLOB) WHERE length(bytes) = 5"),
  );
  const workspace = opened(path);
  expect(textsIn(workspace)).toEqual({ B: 'lost' });
  give(workspace, 'B', 'first');
  put(workspace, 'A', { step: 1 });
  workspace.saveProject({});
  expect(savedTexts(path)).toEqual({ B: 'first' });
});

test('two colleagues who replace one file each keep their own', () => {
  const { path } = projectWithFile();
  const theirPath = join(newFolder(), 'theirs.reradia');
  copyFileSync(path, theirPath);
  const [ours, theirs] = [opened(path, 'first'), opened(theirPath, 'second')];
  give(theirs, 'B', 'theirs');
  theirs.saveProject({});
  copyFileSync(theirPath, path);
  give(ours, 'B', 'ours');
  expect(ours.saveProject({}).merged).toBe(true);
  const both = { B: 'theirs', "B (first's version)": 'ours' };
  expect([textsIn(ours), savedTexts(path)]).toEqual([both, both]);
});

test('a scenario that is brought in, or whose project is deleted, needs that file no more', () => {
  const { path } = projectWithFile();
  const [owner, other] = [opened(path), newWorkspace()];
  other.newProject({ scenarios: [] });
  const [, brought] = other.readScenarios({ path });
  rmSync(path);
  replace(other, brought);
  expect(savedTexts(other.saveProject({ path: join(newFolder(), 'other') }).project.path)).toEqual({ B: 'first' });
  owner.saveProject({});
  expect(savedTexts(path)).toEqual({ B: 'first' });
});

test('unsaved files come back with the recovered work, and one that is damaged there is told of', () => {
  const dataFolder = newFolder();
  const first = newWorkspace('first', dataFolder);
  const files = [first.attachFile(NAME, Buffer.from('from the start'))];
  first.newProject({ scenarios: [{ ...entry('A', { cell: NAME }), files }] });
  const spoilt = give(first, 'B', 'spoilt');
  give(first, 'C', 'later');
  first.shutDown();
  const [id] = readdirSync(join(dataFolder, 'recovery'));
  writeFileSync(join(dataFolder, 'recovery', id, 'content', spoilt.files[0].content), 'spoil');

  const second = newWorkspace('first', dataFolder);
  second.recover({ id });
  const { project, notices } = second.saveProject({ path: join(newFolder(), 'recovered') });
  expect(notices).toEqual(['A file that was imported into "B" is lost. Import it again.']);
  expect(savedTexts(project.path)).toEqual({ A: 'from the start', B: 'lost', C: 'later' });
});
