import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { plural, quoted } from '../../src-shared/format.ts';
import { InputError } from '../errors.ts';
import { VERSION } from '../installation.ts';
import { checkPathLength, withConnection } from './connection.ts';
import { contentIn, type ContentSource, copyContent, deleteContent, hashesIn, isIntact } from './content.ts';
import { explaining, ifPossible } from './faults.ts';
import { type Connection, FORMAT, upgrade } from './format.ts';
import { checkJournal, settleJournal } from './journal.ts';
import { type Merge, merge } from './merge.ts';
import { nameOf, runNameOf } from './names.ts';
import { createWhole } from './new-file.ts';
import { changeProjectFile, readProjectFile } from './project-file.ts';
import { allContentOf, contentOf, isSameWork, type Records, withoutOrphanRuns } from './records.ts';
import { writeRecords } from './tables.ts';

export interface Saved extends Merge {
  merged: boolean;
}

export interface Saver {
  user: string;
  /** The content that the file may lack. */
  source: ContentSource;
}

export const backupNotice = (backup: string): string =>
  `The project was upgraded to this version's format. The file as it was is kept as ${backup}.`;

/** Writes one save into the open transaction. `before` is what the file holds now. */
export function writeSave(database: Connection, before: Records | null, wanted: Records, saver: Saver): Saved {
  const needed = allContentOf(wanted);
  const present = new Set(hashesIn(database));
  const dropAllBut = (kept: Set<string>): void => {
    for (const hash of present) if (!kept.has(hash) && present.delete(hash)) deleteContent(database, hash);
  };
  // First, so that new content takes the pages of the old.
  dropAllBut(needed);

  const inFile = contentIn(database);
  const provide = (hash: string): boolean => {
    if (present.has(hash)) {
      // A run that is repeated, or a file that is chosen again, has the hash of the damaged one, and must mend it.
      if (!saver.source(hash) || isIntact(inFile, hash)) return true;
      deleteContent(database, hash);
      present.delete(hash);
    }
    if (copyContent(saver.source, database, hash)) present.add(hash);
    return present.has(hash);
  };
  const oldRunIds = new Set(before?.runs.map((run) => run.id));
  const runs = new Set(wanted.runs.filter((run) => oldRunIds.has(run.id) || contentOf(run).every(provide)));
  const lost = wanted.runs.filter((run) => !runs.has(run)).map((run) => quoted(runNameOf(run)));
  const notices = wanted.scenarios
    .filter((scenario) => contentOf(scenario).filter((hash) => !provide(hash)).length > 0)
    .map((scenario) => `A file that was imported into ${quoted(nameOf(scenario))} is lost. Import it again.`);
  if (lost.length > 0) {
    const names = lost.slice(0, 5).join(', ') + (lost.length > 5 ? ' and others' : '');
    notices.push(
      `${plural(lost.length, 'run')} could not be kept, since the file that held the results is gone, changed or damaged: ${names}.`,
    );
  }

  const save = { id: randomUUID(), savedAt: new Date().toISOString(), author: saver.user, productVersion: VERSION };
  const stamp = <T extends { saveId: string | null }>(record: T): T =>
    record.saveId ? record : { ...record, saveId: save.id };
  const records = {
    saves: [...wanted.saves, save],
    scenarios: wanted.scenarios.map(stamp),
    runs: [...runs].map(stamp),
  };
  dropAllBut(allContentOf(records));
  writeRecords(database, records);
  return { records, notices, merged: false, movedKeys: new Map() };
}

/** null if the path is taken and may not be replaced. */
export function saveAsNew(path: string, mayReplace: boolean, records: Records, saver: Saver): Saved | null {
  return explaining(path, 'saved', () => {
    // These refuse a name that leaves no room for the journal's ending, and so could never be opened.
    checkPathLength(path);
    checkJournal(path);
    let saved: Saved | null = null;
    const isCreated = createWhole(path, mayReplace, (part) =>
      withConnection(part, 'write', (database) => {
        // Full auto-vacuum gives freed pages back at each commit, and moves no more of the rest than fills the gap.
        database.exec('PRAGMA page_size = 8192; PRAGMA synchronous = OFF; PRAGMA auto_vacuum = FULL');
        database.transaction(() => {
          upgrade(database, FORMAT);
          saved = writeSave(database, null, withoutOrphanRuns(records), saver);
        })();
      }),
    );
    if (isCreated) ifPossible(() => settleJournal(path, FORMAT));
    return isCreated ? saved : null;
  });
}

function describeChange(ours: Records, theirs: Records): string | null {
  const seen = new Set(ours.saves.map((save) => save.id));
  const authors = new Set(theirs.saves.filter((save) => !seen.has(save.id)).map((save) => save.author));
  if (authors.size > 0) return `${[...authors].join(' and ')} saved this project meanwhile. The changes were merged.`;
  return theirs.saves.length < seen.size
    ? 'The file had been replaced by an older copy. Your newer work is kept.'
    : null;
}

/** A save into a file that was replaced meanwhile went nowhere. */
export function changeAndConfirm(path: string, change: (database: Connection, records: Records) => Saved): Saved {
  const inode = (): bigint | undefined => ifPossible(() => statSync(path, { bigint: true }).ino);
  const before = inode();
  const { value: saved, backup } = changeProjectFile(path, change);
  const saveId = saved.records.saves.at(-1)?.id;
  if (inode() !== before && !readProjectFile(path, (_, { saves }) => saves.some((save) => save.id === saveId)))
    throw new InputError(`${path}: cannot be saved: it was replaced at that very moment. Try again.`);
  return backup ? { ...saved, notices: [...saved.notices, backupNotice(backup)] } : saved;
}

export function saveInPlace(path: string, base: Records, ours: Records, saver: Saver): Saved {
  return changeAndConfirm(path, (database, theirs) => {
    if (theirs.saves[0]?.id !== ours.saves[0]?.id)
      throw new InputError(`${path}: now holds another project, and was left as it is. Save under another name.`);
    const change = describeChange(ours, theirs);
    const { records, notices, movedKeys } = merge(base, ours, theirs, saver.user);
    const hasNews = records.saves.length > theirs.saves.length || !isSameWork(records, theirs);
    const written = hasNews ? writeSave(database, theirs, records, saver) : { records: theirs, notices: [] };
    return {
      records: written.records,
      notices: [...(change ? [change, ...notices] : []), ...written.notices],
      merged: change !== null,
      movedKeys,
    };
  });
}
