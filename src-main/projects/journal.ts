// A save that is cut off leaves NAME-journal, with which SQLite undoes it. SQLite would apply that journal to any
// file of that name, even one that a synced folder has put there since, and ruin it.

import { existsSync, linkSync, lstatSync, rmSync } from 'node:fs';
import { errorCode } from '../errors.ts';
import { withConnection } from './connection.ts';
import { contentIn, hashesIn, isIntact } from './content.ts';
import { Damage, isDamage } from './faults.ts';
import { checkSchema, checkSeal, type Connection, type Format, versionOf } from './format.ts';
import { excessBytes, readPart } from './header.ts';
import { newPartBeside, withPrivateCopy } from './new-file.ts';

const JOURNAL_MAGIC = Buffer.from('d9d505f920a163d7', 'hex');

export const journalOf = (path: string): string => `${path}-journal`;

/** How SQLite tells a reader that the journal's writer is dead. */
export const isCutOffSave = (error: unknown): boolean => errorCode(error) === 'SQLITE_READONLY_ROLLBACK';

export const hasSoundPages = (database: Connection): boolean =>
  database.pragma('integrity_check(1)', { simple: true }) === 'ok';

/** Whether it is one complete save. Reads all of it, under a name that has no journal. */
export function isWhole(path: string, format: Format): boolean {
  try {
    return (
      excessBytes(path) === 0 &&
      withConnection(path, 'read', (database) => {
        checkSchema(database, format);
        checkSeal(database);
        const source = contentIn(database);
        return hasSoundPages(database) && hashesIn(database).every((hash) => isIntact(source, hash));
      })
    );
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

/** Ours are plain files. One that ends in the magic number names a further file, which SQLite would open. */
export function checkJournal(path: string): void {
  const stats = lstatSync(journalOf(path), { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Damage(`${journalOf(path)} is in the way of its journal`);
  try {
    if (stats && stats.size > 16 && readPart(journalOf(path), stats.size - 8, 8).equals(JOURNAL_MAGIC))
      throw new Damage(`${journalOf(path)} was written by another program`);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

function isWholeWithoutJournal(path: string, format: Format): boolean {
  if (excessBytes(path) !== 0) return false;
  const alias = newPartBeside(path);
  try {
    linkSync(path, alias);
  } catch {
    return withPrivateCopy(path, (copy) => isWhole(copy, format));
  }
  try {
    return isWhole(alias, format);
  } finally {
    rmSync(alias);
  }
}

/** Leaves the file as one complete save, with no journal beside it. */
export function settleJournal(path: string, format: Format): void {
  const journal = journalOf(path);
  if (!existsSync(journal)) return;
  const changedMs = (): number | undefined => lstatSync(journal, { throwIfNoEntry: false })?.mtimeMs;
  const before = changedMs();
  try {
    withConnection(path, 'read', versionOf);
  } catch (error) {
    if (!isCutOffSave(error)) throw error;
    if (isWholeWithoutJournal(path, format) && changedMs() === before) rmSync(journal, { force: true });
  }
  // Taking the writer's lock rolls back. A journal that is left then was cut off before it held anything.
  withConnection(path, 'write', (database) => database.transaction(() => rmSync(journal, { force: true })).immediate());
}
