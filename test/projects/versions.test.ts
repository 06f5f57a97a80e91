import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

import { FORMAT } from '../../src-main/projects/format.ts';
import { changeProjectFile, readProjectFile } from '../../src-main/projects/project-file.ts';

import { STUDY_TYPES } from '../../src-main/projects/records.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { drop, plainOf, put } from './support/samples.ts';
import { checkedRuns, fingerprintOf, newFolder, opened, refusalOf, savedProject } from './support/setup.ts';

const fixture = (version, ending) => join(import.meta.dirname, `../fixtures/projects/version-${version}.${ending}`);
const recordOf = (version) => JSON.parse(readFileSync(fixture(version, 'json'), 'utf8'));

function everythingIn(workspace) {
  const { scenarios, runs } = workspace.project();
  const load = (info) => ({
    info,
    ...workspace.loadRun({ runId: info.id }),
    results: info.studies.map(({ id }) => workspace.loadResult({ runId: info.id, studyId: id })),
  });
  const held = scenarios.flatMap(({ files = [] }) => files);
  const texts = Object.fromEntries(
    held.map(({ name, content }) => [name, Buffer.from(workspace.fileBytes(content)).toString()]),
  );
  return plainOf({ scenarios, runs: runs.map(load), texts });
}

test.each(FORMAT.map((_, index) => index + 1))('a project of format %i opens whole, and saves whole', (version) => {
  const path = join(newFolder(), 'old.reradia');
  copyFileSync(fixture(version, 'reradia'), path);
  const wanted = recordOf(version);
  // A later release may add keys, such as a new default.
  expect(everythingIn(opened(path, 'first', 'readOnly'))).toMatchObject(wanted);

  const workspace = opened(path);
  put(workspace, 'Added');
  workspace.saveProject({});
  drop(workspace, 'Added');
  const { project } = workspace.saveProject({ path: join(newFolder(), 'new') });
  expect(everythingIn(opened(project.path, 'second', 'readOnly'))).toMatchObject(wanted);
});

test("today's fixture has a result of every type, and a file of every kind", () => {
  const { runs } = recordOf(FORMAT.length);
  const results = runs.flatMap((run) => run.results);
  expect(new Set(results.map(({ type }) => type))).toEqual(new Set(STUDY_TYPES));
  expect(results.some(({ accuracy }) => accuracy)).toBe(true);
  expect(new Set(runs.flatMap(({ scenario }) => fileReferences(scenario).map(({ kind }) => kind))).size).toBe(5);
});

describe('a later format', () => {
  const addColumn = (database) => database.exec("ALTER TABLE scenarios ADD colour TEXT NOT NULL DEFAULT 'red'");
  const fillNotes = (database) => database.exec('UPDATE scenarios SET notes = colour');
  const LATER = [...FORMAT, addColumn, fillNotes];
  const notesOf = (_, { scenarios }) => scenarios.map(({ notes }) => notes);

  test('reads an older file without touching it', () => {
    const { folder, path } = savedProject();
    const before = fingerprintOf(folder);
    expect(readProjectFile(path, notesOf, LATER)).toEqual(['red', 'red']);
    expect(fingerprintOf(folder)).toEqual(before);
  });

  test('upgrades it once, after a backup that the older release opens', () => {
    const { folder, path } = savedProject();
    const backup = join(folder, `Façade 100% #1 (format ${FORMAT.length} backup).reradia`);
    expect(changeProjectFile(path, notesOf, LATER)).toEqual({ value: ['red', 'red'], backup });
    expect(changeProjectFile(path, notesOf, LATER)).toEqual({ value: ['red', 'red'] });
    expect(readdirSync(folder)).toHaveLength(2);
    expect(refusalOf(() => readProjectFile(path, notesOf))).toMatch(/newer Reradia/);
    expect([readProjectFile(backup, notesOf), checkedRuns(opened(backup))]).toEqual([['', ''], ['1']]);
  });

  test.each([
    ['fails', () => JSON.parse('{')],
    ['leaves invalid content', (database) => database.exec("UPDATE scenarios SET draft = '['")],
  ])('leaves the file as it was if its last step %s, and replaces no backup', (_, step) => {
    const { folder, path } = savedProject();
    const before = readFileSync(path);
    expect(() => changeProjectFile(path, notesOf, [...LATER, step])).toThrow(/JSON/);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(changeProjectFile(path, notesOf, LATER).backup).toMatch(/backup 2\)\.reradia$/);
    expect(readdirSync(folder)).toHaveLength(3);
  });
});
