// The only ways into an existing project file. Each checks it first, and works within one transaction.

import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { plural } from '../../src-shared/format.ts';
import { withConnection } from './connection.ts';
import { Damage, explaining, ifPossible, isBusy, isDamage } from './faults.ts';
import { checkSchema, checkSeal, type Connection, FORMAT, type Format, upgrade, versionOf } from './format.ts';
import { checkHeader, checkVersion, excessBytes } from './header.ts';
import { checkJournal, hasSoundPages, isCutOffSave, isWhole, journalOf, settleJournal } from './journal.ts';
import { copyWritable, createWhole, withPrivateCopy } from './new-file.ts';
import type { Records } from './records.ts';
import { readRecords } from './tables.ts';

export type Work<T> = (database: Connection, records: Records) => T;

interface Changed<T> {
  value: T;
  /** The path of the backup, if the format was upgraded. */
  backup?: string;
}

/** Gives the real path, beside which SQLite keeps the journal. */
function inspect(path: string, format: Format): string {
  checkHeader(path, format);
  const file = realpathSync(path);
  checkJournal(file);
  return file;
}

/** From SQLite's own figures: to close another handle on the file would drop this process's locks on it. */
function excessOf(database: Connection, file: string): number {
  const figure = (name: string): number => database.pragma(name, { simple: true }) as number;
  return statSync(file).size - figure('page_count') * figure('page_size');
}

function checkDatabase(database: Connection, path: string, file: string, format: Format): void {
  checkVersion(path, versionOf(database), format);
  if (excessOf(database, file) < 0) throw new Damage('it is cut short');
  checkSchema(database, format);
}

/** Of a database that passed `checkDatabase`. `prepare` runs between the check of its seal and the reading. */
function sealedRecords(database: Connection, path: string, prepare?: () => void): Records {
  checkSeal(database);
  prepare?.();
  return readRecords(database, path);
}

function namingTruncation<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const missingBytes = isDamage(error) && !existsSync(journalOf(file)) ? -excessBytes(file) : 0;
    if (missingBytes <= 0) throw error;
    throw new Damage(
      `it is cut short by ${plural(missingBytes, 'byte')}, as by a copy or download that did not finish`,
    );
  }
}

type Reading<T> = (database: Connection, records: () => Records) => T;

/** A file that needs mending or upgrading, which a reader must not do to it, is read by way of a copy. */
function readCopy<T>(path: string, file: string, format: Format, work: Reading<T>): T {
  return withPrivateCopy(file, (copy) => {
    if (existsSync(journalOf(file)) && !isWhole(copy, format)) copyWritable(journalOf(file), journalOf(copy));
    return withConnection(copy, 'write', (database) => {
      database.exec('BEGIN');
      checkDatabase(database, path, copy, format);
      const records = sealedRecords(database, path, () => upgrade(database, format));
      return work(database, () => records);
    });
  });
}

/** Changes neither the file nor its folder. The records are read only if asked for: content vouches for itself. */
export function withProjectFile<T>(path: string, work: Reading<T>, format = FORMAT): T {
  return explaining(path, 'read', () => {
    const file = inspect(path, format);
    return namingTruncation(file, () => {
      try {
        const direct = withConnection(file, 'read', (database) => {
          database.exec('BEGIN');
          checkDatabase(database, path, file, format);
          const isCurrent = versionOf(database) === format.length;
          return isCurrent && { value: work(database, () => sealedRecords(database, path)) };
        });
        if (direct) return direct.value;
      } catch (error) {
        if (!isCutOffSave(error)) throw error;
      }
      return readCopy(path, file, format, work);
    });
  });
}

export const readProjectFile = <T>(path: string, work: Work<T>, format = FORMAT): T =>
  withProjectFile(path, (database, records) => work(database, records()), format);

/** NAME (format 1 backup).reradia, numbered if that is taken. */
function backUp(file: string, version: number): string {
  const { dir, name, ext } = parse(file);
  for (let number = 1; ; number++) {
    const backup = join(dir, `${name} (format ${version} backup${number > 1 ? ` ${number}` : ''})${ext}`);
    // By SQLite, for the sake of the lock that we hold.
    const write = (part: string): unknown =>
      withConnection(file, 'read', (database) => database.prepare('VACUUM INTO ?').run(part));
    if (!existsSync(backup) && createWhole(backup, false, write)) return backup;
  }
}

/** The folder too, for the journal. */
export function checkWritable(file: string): true {
  for (const place of [file, dirname(file)]) accessSync(place, constants.W_OK);
  return true;
}

function transact<T>(path: string, file: string, format: Format, work: Work<T>): Changed<T> {
  return withConnection(file, 'write', (database) => {
    // EXTRA also syncs the folder, lest a power cut bring the journal back and undo a finished save.
    database.pragma('synchronous = EXTRA');
    const change = database.transaction(() => {
      checkDatabase(database, path, file, format);
      if (excessOf(database, file) > 0 && !hasSoundPages(database)) throw new Damage('it was copied during a save');
      const version = versionOf(database);
      let backup: string | undefined;
      const records = sealedRecords(database, path, () => {
        if (version === format.length) return;
        backup = backUp(file, version);
        upgrade(database, format);
      });
      return { value: work(database, records), backup };
    });
    return change.immediate();
  });
}

/** All or nothing, and one writer at a time. An older format is backed up, and upgraded in the same transaction. */
export function changeProjectFile<T>(path: string, work: Work<T>, format = FORMAT): Changed<T> {
  return explaining(path, 'saved', () => {
    const file = inspect(path, format);
    checkWritable(file);
    return namingTruncation(file, () => {
      settleJournal(file, format);
      try {
        return transact(path, file, format, work);
      } catch (error) {
        // After a failed write SQLite leaves the rollback to the next connection. Until then the file is not whole.
        if (!isBusy(error)) ifPossible(() => settleJournal(file, format));
        throw error;
      }
    });
  });
}

/** Settles a save that was cut off, and upgrades an older format. A sound file of today's format is not written to. */
export const mendProjectFile = (path: string): Changed<Records> => changeProjectFile(path, (_, records) => records);
