// Each open project has a folder of its own under the user's data, which mirrors its unsaved work. Its owner holds
// SQLite's exclusive lock there, and the system drops that when the owner dies: so no live app's work is offered.

import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { z } from 'zod';
import type { Recovery } from '../../src-shared/api/project.ts';
import { InputError } from '../errors.ts';
import { checked, explaining, ifPossible, parseStored } from './faults.ts';
import type { Connection } from './format.ts';
import { checkRecords, type Records } from './records.ts';
import { Spool } from './spool.ts';

export interface ProjectState {
  name: string;
  path: string | null;
  /** The file that holds its saved runs: its own, or the one that it is a copy of. */
  origin: string | null;
  readOnly: boolean;
  /** As last opened or saved. */
  base: Records;
  records: Records;
}

/** Records are stored one a row, so that an edit writes only what it changed. These are their row numbers. */
const rowsSchema = z.object({ saves: z.int(), scenarios: z.array(z.int()), runs: z.array(z.int()) });
const indexSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  path: z.string().nullable(),
  origin: z.string().nullable(),
  readOnly: z.boolean(),
  changedAt: z.iso.datetime(),
  base: rowsSchema,
  records: rowsSchema,
});
type Index = z.output<typeof indexSchema>;
const INDEX_ROW = 0;

/** A younger folder with no work in it may be one that an app is just setting up. */
const SETUP_MS = 60_000;

const isId = (name: string): boolean => z.uuid().safeParse(name).success;

export class RecoveryFolder {
  readonly spool: Spool;
  readonly #folder: string;
  #database: Connection | undefined;
  #rows = new Map<object, number>();

  constructor(root: string, id: string = randomUUID()) {
    this.#folder = join(root, id);
    this.spool = new Spool(join(this.#folder, 'content'));
  }

  /** Takes over a dead app's folder. */
  static adopt(root: string, id: string): { folder: RecoveryFolder; state: ProjectState } {
    const folder = new RecoveryFolder(root, id);
    try {
      if (!isId(id) || !ifPossible(() => folder.#connect(true)) || !folder.#read(INDEX_ROW))
        throw new InputError('That unsaved work is gone, or another Reradia has taken it up.');
      return { folder, state: explaining(folder.#folder, 'read', () => folder.#load()) };
    } catch (error) {
      folder.leave();
      throw error;
    }
  }

  static discard(root: string, id: string): void {
    const folder = new RecoveryFolder(root, id);
    if (isId(id) && ifPossible(() => folder.#connect(true))) folder.remove();
  }

  /** Newest first. Clears away the folders in which dead apps left nothing. */
  static list(root: string): Recovery[] {
    const found: Recovery[] = [];
    for (const id of (ifPossible(() => readdirSync(root)) ?? []).filter(isId)) {
      const folder = new RecoveryFolder(root, id);
      ifPossible(() => {
        const isSettled = Date.now() - statSync(folder.#folder).mtimeMs > SETUP_MS;
        folder.#connect(true);
        if (folder.#read(INDEX_ROW)) {
          const { name, path, changedAt } = folder.#index();
          found.push({ id, name, path, changedAt });
        } else if (isSettled) folder.remove();
      });
      folder.leave();
    }
    return found.sort((a, b) => b.changedAt.localeCompare(a.changedAt));
  }

  /** Marks the folder as in use, before anything is spooled into it. */
  claim(): void {
    ifPossible(() => this.#connect(false));
  }

  /** null says that nothing is unsaved. If the disk refuses, the next call writes what this one could not. */
  mirror(state: ProjectState | null): boolean {
    if (!state && !this.#database) return true;
    const isWritten = ifPossible(() => {
      const database = this.#connect(false);
      const rows = new Map<object, number>();
      const insert = database.prepare('INSERT INTO items (json) VALUES (?)');
      const rowOf = (item: object): number => {
        const row = rows.get(item) ?? this.#rows.get(item) ?? Number(insert.run(JSON.stringify(item)).lastInsertRowid);
        rows.set(item, row);
        return row;
      };
      const rowsOf = ({ saves, scenarios, runs }: Records): Index['base'] => ({
        saves: rowOf(saves),
        scenarios: scenarios.map(rowOf),
        runs: runs.map(rowOf),
      });
      database.transaction(() => {
        const changedAt = new Date().toISOString();
        const index = state && {
          ...state,
          version: 1,
          changedAt,
          base: rowsOf(state.base),
          records: rowsOf(state.records),
        };
        if (index) database.prepare('REPLACE INTO items VALUES (?, ?)').run(INDEX_ROW, JSON.stringify(index));
        database
          .prepare('DELETE FROM items WHERE id NOT IN (SELECT value FROM json_each(?))')
          .run(JSON.stringify(index ? [INDEX_ROW, ...rows.values()] : []));
      })();
      this.#rows = rows;
      return true;
    });
    return isWritten ?? false;
  }

  /** Lets go of the folder, and leaves what is in it to be offered. */
  leave(): void {
    ifPossible(() => this.#database?.close());
    this.#database = undefined;
  }

  remove(): void {
    this.mirror(null);
    this.leave();
    ifPossible(() => rmSync(this.#folder, { recursive: true, force: true }));
  }

  #connect(mustExist: boolean): Connection {
    if (this.#database) return this.#database;
    if (mustExist) statSync(this.#folder);
    else mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    const database = new Database(join(this.#folder, 'work.sqlite'), { timeout: mustExist ? 20 : 2000 });
    try {
      // With an exclusive lock the log needs no shared memory, so it works in a home folder on a share too.
      database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
      database.exec('CREATE TABLE IF NOT EXISTS items (id INTEGER PRIMARY KEY, json TEXT NOT NULL)');
    } catch (error) {
      database.close();
      throw error;
    }
    return (this.#database = database);
  }

  #read(row: number): unknown {
    return this.#connect(true).prepare('SELECT json FROM items WHERE id = ?').pluck().get(row);
  }

  #index(): Index {
    return checked(indexSchema, parseStored(this.#read(INDEX_ROW), 'its index'), 'its index');
  }

  #load(): ProjectState {
    const { name, path, origin, readOnly, base, records } = this.#index();
    const item = (row: number): unknown => parseStored(this.#read(row), 'a record');
    const recordsOf = ({ saves, scenarios, runs }: Index['base']): Records =>
      checkRecords({ saves: item(saves), scenarios: scenarios.map(item), runs: runs.map(item) });
    return { name, path, origin, readOnly, base: recordsOf(base), records: recordsOf(records) };
  }
}
