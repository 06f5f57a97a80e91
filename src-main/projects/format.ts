// The project file's tables, version by version. docs/projects.md describes them.

import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import Database from 'better-sqlite3';
import { Damage } from './faults.ts';

export type Connection = Database.Database;

/** "Rrad" */
export const APPLICATION_ID = 0x52726164;

/** Step n makes format n out of format n − 1. A released step never changes, not even in its white space. */
export type Format = readonly ((database: Connection) => void)[];

const VERSION_1 = `
CREATE TABLE saves (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL,
  savedAt TEXT NOT NULL,
  author TEXT NOT NULL,
  productVersion TEXT NOT NULL
) STRICT;
CREATE TABLE scenarios (
  position INTEGER PRIMARY KEY,
  key TEXT NOT NULL,
  saveId TEXT NOT NULL,
  notes TEXT NOT NULL,
  draft TEXT NOT NULL
) STRICT;
CREATE TABLE runs (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL,
  saveId TEXT NOT NULL,
  scenarioKey TEXT NOT NULL,
  label TEXT NOT NULL,
  createdAt TEXT NOT NULL,
  author TEXT NOT NULL,
  productVersion TEXT NOT NULL,
  method TEXT NOT NULL,
  tolerance REAL,
  sizeBytes INTEGER NOT NULL,
  scenario TEXT NOT NULL,
  audit TEXT NOT NULL
) STRICT;
CREATE TABLE results (
  position INTEGER PRIMARY KEY,
  owner TEXT NOT NULL,
  id TEXT NOT NULL,
  type TEXT NOT NULL,
  method TEXT NOT NULL,
  seconds REAL NOT NULL,
  warnings TEXT NOT NULL,
  document TEXT NOT NULL,
  arrays TEXT NOT NULL
) STRICT;
CREATE TABLE files (
  position INTEGER PRIMARY KEY,
  owner TEXT NOT NULL,
  name TEXT NOT NULL,
  content TEXT NOT NULL
) STRICT;
CREATE TABLE chunks (
  content TEXT NOT NULL,
  position INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (content, position)
) STRICT;
CREATE TABLE seal (
  position INTEGER PRIMARY KEY,
  checksum TEXT NOT NULL
) STRICT;
`;

export const FORMAT: Format = [(database) => database.exec(VERSION_1)];

export const versionOf = (database: Connection): number => database.pragma('user_version', { simple: true }) as number;

/** Inside the caller's transaction. */
export function upgrade(database: Connection, format: Format): void {
  for (const step of format.slice(versionOf(database))) step(database);
  database.pragma(`application_id = ${APPLICATION_ID}`);
  database.pragma(`user_version = ${format.length}`);
  seal(database);
}

const schemaOf = (database: Connection): unknown[] =>
  database.prepare('SELECT type, name, tbl_name, sql FROM sqlite_schema ORDER BY name, type').all();

/** By each version's last step. */
const expectedSchemas = new WeakMap<object, unknown[]>();

function expectedSchema(format: Format): unknown[] {
  const lastStep = format.at(-1) ?? format;
  if (!expectedSchemas.has(lastStep)) {
    const model = new Database(':memory:');
    for (const step of format) step(model);
    expectedSchemas.set(lastStep, schemaOf(model));
    model.close();
  }
  return expectedSchemas.get(lastStep)!;
}

/** Exactly our tables: no trigger, view, index or computed column of another's making gets to run. */
export function checkSchema(database: Connection, format: Format): void {
  if (!isDeepStrictEqual(schemaOf(database), expectedSchema(format.slice(0, versionOf(database)))))
    throw new Damage('another program has changed its tables, or added a trigger, view or index');
}

/** Of every row but the chunks, which the hashes in those rows vouch for. */
function checksumOf(database: Connection): string {
  const hash = createHash('sha256');
  const tables = database
    .prepare<[], string>(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('chunks', 'seal') ORDER BY name",
    )
    .pluck();
  for (const table of tables.all()) {
    const rows = database.prepare<[], unknown[]>(`SELECT * FROM "${table}" ORDER BY rowid`).raw();
    for (const row of rows.iterate()) hash.update(`${JSON.stringify([table, ...row])}\n`);
  }
  return hash.digest('hex');
}

export function seal(database: Connection): void {
  database.prepare('REPLACE INTO seal VALUES (0, ?)').run(checksumOf(database));
}

export function checkSeal(database: Connection): void {
  if (database.prepare('SELECT checksum FROM seal').pluck().get() !== checksumOf(database))
    throw new Damage('its checksum is wrong, so another program changed it or it was copied during a save');
}
