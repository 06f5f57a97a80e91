import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/errors.ts';
import { addScenarioToProject } from '../../src-main/projects/batch.ts';
import { seal } from '../../src-main/projects/format.ts';
import { addRun, mapResult, readProjectScenarios } from './support/samples.ts';
import {
  checkedRuns,
  fingerprintOf,
  newFolder,
  newWorkspace,
  opened,
  refusalOf,
  savedProject,
} from './support/setup.ts';

const tamper = (change) => (path) => {
  const database = new Database(path);
  if (typeof change === 'string') database.exec(change);
  else change(database);
  database.close();
};

/** By someone who knows the format, and sets the checksum right. */
const forge = (change) => (path) => (tamper(change)(path), tamper(seal)(path));
const replaceWith = (bytes) => (path) => writeFileSync(path, bytes);
const cutTo = (sizeOf) => (path) => truncateSync(path, sizeOf(statSync(path).size));

function flipBit(path, offset, bit = 0) {
  const bytes = readFileSync(path);
  bytes[typeof offset === 'number' ? offset : bytes.indexOf(offset)] ^= 1 << bit;
  writeFileSync(path, bytes);
}

test.each([
  ['empty', replaceWith(''), /not a Reradia project: it is empty/],
  ['a scenario', replaceWith('\ufeff{ "version": 1 }'), /looks like JSON/],
  ['a scenario in UTF-16', replaceWith(Buffer.from('\ufeff{ "version": 1 }', 'utf16le')), /looks like JSON/],
  ['an archive', replaceWith('PK\x03\x04'), /ZIP/],
  ['a Git LFS pointer', replaceWith('version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/],
  ['a picture', replaceWith('\x89PNG'), /another kind of file/],
  ['foreign', tamper('PRAGMA application_id = 0'), /another program's SQLite database/],
  ['newer', tamper('PRAGMA user_version = 99; CREATE TABLE later (x)'), /newer Reradia, in format 99/],
  ['without a version', tamper('PRAGMA user_version = 0'), /no format version/],
  ['cut within its header', cutTo(() => 50), /cut short/],
  ['cut within its first page', cutTo(() => 500), /cut short/],
  ['cut in half', cutTo((size) => size / 2), /cut short/],
  ['short of one byte', cutTo((size) => size - 1), /cut short by 1 byte/],
  ['in WAL mode', tamper('PRAGMA journal_mode = WAL'), /write-ahead/],
  ['given a trigger', forge('CREATE TRIGGER t AFTER INSERT ON saves BEGIN DELETE FROM runs; END'), /trigger/],
  ['given a view', forge('ALTER TABLE files RENAME TO f; CREATE VIEW files AS SELECT * FROM f'), /view/],
  ['given a computed column', forge('ALTER TABLE files ADD x ANY AS (zeroblob(999999999))'), /changed its tables/],
  ['short of a table', forge('DROP TABLE files'), /changed its tables/],
  ['edited by hand', tamper("UPDATE scenarios SET notes = 'x'"), /checksum/],
  ['short of a row', tamper('DELETE FROM scenarios WHERE position = 1'), /checksum/],
  ['one bit off in a scenario', (path) => flipBit(path, '1,"name":"A"'), /checksum/],
  ['holding bad JSON', forge("UPDATE scenarios SET draft = '{'"), /scenario 1 is not valid JSON/],
  ['holding a list for a scenario', forge("UPDATE scenarios SET draft = '[]'"), /scenarios\[0\]\.draft/],
  ['nested without end', forge(`UPDATE scenarios SET draft = '{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}'`), /deeply/],
  ['holding one key twice', forge('UPDATE scenarios SET key = (SELECT min(key) FROM scenarios)'), /twice/],
  ['holding a path for a hash', forge("UPDATE runs SET audit = '../../secret'"), /runs\[0\]\.audit/],
  ['holding a bad time', forge("UPDATE runs SET createdAt = 'today'"), /createdAt/],
  ['holding bad warnings', forge("UPDATE results SET warnings = '[1]'"), /warnings/],
  ['holding an unknown study', forge("UPDATE results SET type = 'hologram'"), /"hologram".*Update/],
  [
    'from a later release, with a new method',
    forge("UPDATE runs SET method = 'new'; UPDATE saves SET productVersion = '100.0.0'"),
    /cannot be read: .*method.*"100.0.0" made it: update/,
  ],
  ['holding a stray run', forge('DELETE FROM scenarios WHERE position = 0'), /lost its scenario/],
  ['without its history', forge('DELETE FROM saves'), /list of saves/],
  [
    'beside a journal that names another file',
    (path) => writeFileSync(`${path}-journal`, Buffer.from(`${'00'.repeat(600)}d9d505f920a163d7`, 'hex')),
    /written by another program/,
  ],
])('a file that is %s is refused by name, and left as it is', (_, spoil, message) => {
  const { folder, path } = savedProject();
  spoil(path);
  const before = fingerprintOf(folder);
  const workspace = newWorkspace();
  const actions = [
    ...['edit', 'readOnly', 'copy'].map((mode) => () => workspace.openProject({ path, mode })),
    () => readProjectScenarios(path),
    () => addScenarioToProject(path, {}, 'C'),
  ];
  for (const refusal of actions.map(refusalOf)) {
    expect(refusal).toMatch(message);
    expect(refusal.startsWith(`${path}: `)).toBe(true);
  }
  expect(fingerprintOf(folder)).toEqual(before);
});

test('a file that is tampered with while it is open is not saved into, and gives up its runs to a "save as"', () => {
  const { folder, path } = savedProject();
  const workspace = opened(path);
  tamper("UPDATE scenarios SET notes = 'x'")(path);
  expect(refusalOf(() => workspace.saveProject({}))).toMatch(/checksum.*another name/);
  const { project } = workspace.saveProject({ path: join(folder, 'rescued') });
  expect(checkedRuns(opened(project.path, 'second', 'readOnly'))).toEqual(['1']);
});

test('a folder is no project', () => {
  const path = join(newFolder(), 'folder.reradia');
  mkdirSync(path);
  expect(refusalOf(() => readProjectScenarios(path))).toMatch(/it is a folder/);
});

describe('a stored result', () => {
  /** Puts other content in the place of one piece, with every hash and the checksum set right. */
  const forgeContent = (table, expression, change) =>
    forge((database) => {
      const hash = database.prepare(`SELECT ${expression} FROM ${table}`).pluck().get();
      const bytes = Buffer.from(
        change(database.prepare('SELECT bytes FROM chunks WHERE content = ?').pluck().get(hash)),
      );
      const forged = createHash('sha256').update(bytes).digest('hex');
      database.prepare('INSERT INTO chunks VALUES (?, 0, ?)').run(forged, bytes);
      const [column] = expression.split(' ');
      database.prepare(`UPDATE ${table} SET ${column} = replace(${column}, ?, ?)`).run(hash, forged);
    });
  const array = (index, change) => forgeContent('results', `arrays ->> ${index}`, change);
  const withValue = (value) => (bytes) => (bytes.writeFloatLE(value, 8), bytes);
  const text = (table, column, from, to) => forgeContent(table, column, (bytes) => String(bytes).replace(from, to));
  const storedValues = Buffer.from(mapResult(1, 8).data.field.coherentVPerM.buffer, 400, 16);

  test.each([
    ['a flipped bit', (path) => flipBit(path, storedValues), /checksum of the result of "map"/],
    ['a missing chunk', tamper('DELETE FROM chunks WHERE length(bytes) = 1536'), /missing/],
    ['NaN', array(0, withValue(NaN)), /coherentVPerM.*finite/],
    ['infinity', array(0, withValue(-Infinity)), /coherentVPerM.*finite/],
    ['a negative magnitude', array(1, withValue(-1)), /diffuseVPerM.*from 0 up/],
    ['a short array', array(0, (bytes) => bytes.subarray(4)), /must hold 384 numbers/],
    ['a ragged array', array(0, (bytes) => bytes.subarray(1)), /ends within a number/],
    ['another type of array', text('results', 'document', 'Float32Array', 'Int32Array'), /coherentVPerM/],
    ['one array twice', text('results', 'document', '"index":1', '"index":0'), /lacks an array/],
    ['a vast grid', text('results', 'document', '"columns":8', '"columns":8e9'), /grid/],
    ['markup for a number', text('results', 'document', '"peak":null', '"peak":"<img>"'), /peak/],
    ['bad JSON', text('results', 'document', '{', ''), /not valid JSON/],
    ['another study', text('results', 'document', '"id":"map"', '"id":"x"'), /another study/],
    ['an invalid scenario', text('runs', 'scenario', '"columns":4', '"columns":0'), /surfaces\[0\]\.columns/],
    ["another scenario's study", text('runs', 'scenario', '"id":"map"', '"id":"x"'), /scenario lacks/],
    ['a bad audit', text('runs', 'audit', '"incidentW":1', '"incidentW":null'), /incidentW/],
    ["another surface's audit", text('runs', 'audit', '"ris"', '"x"'), /other surfaces/],
  ])('with %s is refused when it is loaded, and the rest still opens', (_, spoil, message) => {
    const { folder, path, runId } = savedProject();
    spoil(path);
    const before = fingerprintOf(folder);
    const workspace = opened(path);
    const refusal = refusalOf(() => [workspace.loadRun({ runId }), workspace.loadResult({ runId, studyId: 'map' })]);
    expect(refusal).toMatch(/#1\.reradia: is damaged/);
    expect(refusal).toMatch(message);
    workspace.closeProject();
    expect(fingerprintOf(folder)).toEqual(before);
  });

  test('that a newer release made is not called damaged for a key that this one lacks', () => {
    const { path, runId } = savedProject();
    text('runs', 'scenario', '{', '{"weather":"rain",')(path);
    forge("UPDATE runs SET productVersion = '100.0.0'")(path);
    expect(refusalOf(() => opened(path).loadRun({ runId }))).toMatch(/^This run.*weather.*"100.0.0" made it: update/);
  });

  test('that is damaged is left out of a "save as" with a notice, and is mended by running it again', () => {
    const { folder, path, keys } = savedProject();
    flipBit(path, storedValues);
    const { project, notices } = opened(path, 'first', 'copy').saveProject({ path: join(folder, 'copy') });
    expect([project.scenarios.length, project.runs, notices]).toEqual([
      2,
      [],
      [expect.stringMatching(/1 run could not/)],
    ]);

    const workspace = opened(path);
    addRun(workspace, keys[0], 1);
    workspace.saveProject({});
    expect(checkedRuns(opened(path, 'second', 'readOnly'))).toEqual(['1', '1']);
  });
});

test('a flipped bit anywhere gives a message or the very same project', async () => {
  const { path, runId } = savedProject();
  const original = readFileSync(path);
  const workspace = newWorkspace();
  const readAll = () => [
    workspace.openProject({ path, mode: 'readOnly' }),
    workspace.loadRun({ runId }),
    workspace.loadResult({ runId, studyId: 'map' }),
  ];
  const wanted = readAll();
  const usedOffsets = [...original.keys()].filter((offset) => offset < 100 || original[offset] !== 0);
  const headOffsets = usedOffsets.filter((offset) => offset % 8192 < 100);
  const offsets = fc.oneof(fc.constantFrom(...usedOffsets), fc.constantFrom(...headOffsets));
  const property = fc.property(offsets, fc.nat(7), (offset, bit) => {
    writeFileSync(path, original);
    flipBit(path, offset, bit);
    try {
      expect(readAll()).toEqual(wanted);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/is damaged|not a Reradia project|newer Reradia/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
