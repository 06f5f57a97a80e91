// The promise that a project which one release saved opens whole in every later one.

import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { FORMAT } from '../../src-main/projects/format.ts';
import { changeProjectFile, readProjectFile } from '../../src-main/projects/project-file.ts';
import { STUDY_TYPES } from '../../src-main/projects/records.ts';
import { auditSchema } from '../../src-main/projects/stored/audit.ts';
import { dataSchemaOf } from '../../src-main/projects/stored/results.ts';
import { accuracySchema } from '../../src-shared/results/accuracy.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { scenarioJsonSchema } from '../../src-shared/scenario/json-schema.ts';
import { isSweep } from '../../src-shared/sweep/steps.ts';
import { figuresOf, pictureOf, titleOf } from '../../src-shared/studies/present.ts';
import { startService } from '../hosts/start-service.ts';
import { drop, plainOf, put } from './support/samples.ts';
import { checkedRuns, fingerprintOf, newFolder, opened, refusalOf, savedProject } from './support/setup.ts';

const FOLDER = join(import.meta.dirname, '../fixtures/projects');
const FIXTURES = readdirSync(FOLDER).flatMap((name) => /^(.*)\.reradia$/.exec(name)?.[1] ?? []);
const recordOf = (stem) => JSON.parse(readFileSync(join(FOLDER, `${stem}.json`), 'utf8'));

function copyOf(stem) {
  const path = join(newFolder(), 'old.reradia');
  copyFileSync(join(FOLDER, `${stem}.reradia`), path);
  return path;
}

function everythingIn(workspace) {
  const { scenarios, runs } = workspace.project();
  const load = (info) => ({
    info,
    ...workspace.loadRun({ runId: info.id }),
    results: info.studies.map(({ id }) => workspace.loadResult({ runId: info.id, studyId: id })),
  });
  const held = scenarios.flatMap(({ files = [] }) => files);
  const texts = Object.fromEntries(
    held.map(({ name, content }) => [name, Buffer.from(workspace.fileBytes(content)).toString('latin1')]),
  );
  return plainOf({ scenarios, runs: runs.map(load), texts });
}

describe.each(FIXTURES)('the project %s', (stem) => {
  const wanted = recordOf(stem);

  test('opens whole, and saves whole', () => {
    const path = copyOf(stem);
    // A later release may add keys, such as a new default.
    expect(everythingIn(opened(path, 'first', 'readOnly'))).toMatchObject(wanted);

    const workspace = opened(path);
    put(workspace, 'Added');
    workspace.saveProject({});
    drop(workspace, 'Added');
    const { project } = workspace.saveProject({ path: join(newFolder(), 'new') });
    expect(everythingIn(opened(project.path, 'second', 'readOnly'))).toMatchObject(wanted);
  });

  test('has results that can be shown, exported and reported', async () => {
    const { call, files } = startService();
    const { project } = await call('openProject', { path: copyOf(stem), mode: 'edit' });
    for (const { id: runId, studies } of project.runs) {
      const { scenario } = await call('loadRun', { runId });
      for (const { id: studyId } of studies) {
        const result = await call('loadResult', { runId, studyId });
        await call('exportCsv', { result: { runId, studyId }, style: 'comma' });
        expect(String(files.at(-1).bytes), studyId).toMatch(/^\w+(,\w+)+\n.*\d/);
        const shown = JSON.stringify([pictureOf(result, scenario, 0), figuresOf(result)]);
        expect(shown, studyId).not.toMatch(/NaN|undefined/);
      }
      if (studies.length < scenario.studies.length) continue;

      // This also validates the run's scenario, and reads its files.
      const studyIds = studies.map(({ id }) => id);
      await call('exportReport', { runs: [{ runId, studyIds }], title: 'Old', author: '', paper: 'A4' });
      const { text } = await extractText(new Uint8Array(files.at(-1).bytes), { mergePages: true });
      expect(studies.filter(({ id, type }) => !text.includes(titleOf(type) + (id === type ? '' : `: ${id}`)))).toEqual(
        [],
      );
      expect(text).not.toMatch(/NaN|undefined/);
    }
    expect(files.some(({ name }) => name === 'Old.pdf')).toBe(true);
  });
});

describe('the fixtures between them hold', () => {
  const runs = FIXTURES.flatMap((stem) => recordOf(stem).runs);
  const results = runs.flatMap((run) => run.results);

  test('every format, every type of study by itself and swept, and every kind of file', () => {
    expect(FIXTURES).toEqual(expect.arrayContaining(FORMAT.map((_, index) => `version-${index + 1}`)));
    expect(new Set(results.map(({ type }) => type))).toEqual(new Set(STUDY_TYPES));
    expect(new Set(results.flatMap(({ data }) => data.swept?.type ?? []))).toEqual(
      new Set(STUDY_TYPES.filter((type) => !isSweep({ type }))),
    );
    expect(new Set(runs.flatMap(({ scenario }) => fileReferences(scenario).map(({ kind }) => kind)))).toEqual(
      new Set(JSON.stringify(scenarioJsonSchema()).match(/(?<="fileKind":")\w+/g)),
    );
  });

  /** The paths of the keys that the schema allows, and none of the values has. */
  function unusedKeys({ def }, values, path) {
    if (def.innerType) return unusedKeys(def.innerType, values, path);
    if (def.element) return unusedKeys(def.element, values.flat(), path);
    return Object.entries(def.shape ?? {}).flatMap(([key, schema]) => {
      const found = values.flatMap((value) => (value[key] === undefined || value[key] === null ? [] : [value[key]]));
      return found.length > 0 ? unusedKeys(schema, found, `${path}.${key}`) : [`${path}.${key}`];
    });
  }

  test('every key that a result or an audit may have', () => {
    const valuesOf = (items, key) => items.flatMap((item) => item[key] ?? []);
    // Types with one shape of data share their keys.
    const byShape = Map.groupBy(results, ({ study, data }) =>
      isSweep(study) ? 'sweep' : data.field ? 'field' : study.type,
    );
    expect([
      ...[...byShape].flatMap(([shape, alike]) =>
        unusedKeys(dataSchemaOf(alike[0].type, alike[0].study), valuesOf(alike, 'data'), shape),
      ),
      ...unusedKeys(accuracySchema, valuesOf(results, 'accuracy'), 'accuracy'),
      ...unusedKeys(auditSchema, valuesOf(runs, 'audit'), 'audit'),
    ]).toEqual([]);
  });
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
