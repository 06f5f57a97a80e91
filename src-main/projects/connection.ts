import { resolve } from 'node:path';
import Database from 'better-sqlite3';
import type { Connection } from './format.ts';

/** A colleague's save holds the file for as long as their new runs take to write. */
const PATIENCE_MS = 30_000;

/** SQLite's limit outside Windows, less the journal's ending. */
const MAX_PATH_BYTES = 512 - '-journal'.length;

export function checkPathLength(path: string): void {
  if (process.platform !== 'win32' && Buffer.byteLength(path) >= MAX_PATH_BYTES)
    throw Object.assign(new Error(`${path} is too long for SQLite.`), { code: 'ENAMETOOLONG' });
}

/** No connection outlives its operation: a synced folder may put another file in this one's place at any time. */
export function withConnection<T>(path: string, access: 'read' | 'write', work: (database: Connection) => T): T {
  checkPathLength(resolve(path));
  // better-sqlite3 trims white space off a name, and would open another file. SQLite drops the added "/.".
  const database = new Database(resolve(path).replace(/\s$/, '$&/.'), {
    readonly: access === 'read',
    fileMustExist: true,
    timeout: PATIENCE_MS,
  });
  try {
    database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; PRAGMA secure_delete = FAST');
    // On macOS a plain fsync leaves the data in the drive's cache.
    database.pragma('fullfsync = ON');
    return work(database);
  } finally {
    database.close();
  }
}
