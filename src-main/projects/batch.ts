// What the command line does with projects. It takes no lock: an app that has the project open merges at its next save.

import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Draft, ScenarioEntry } from '../../src-shared/api/project.ts';
import { userName } from '../user.ts';
import { contentIn, contentOfBytes, type ContentSource, hashOfBytes } from './content.ts';
import { explaining, ifPossible } from './faults.ts';
import { isSqliteFile } from './header.ts';
import { absolutePath, hasProjectEnding, nameOf, realPathOf, renamed } from './names.ts';
import { readProjectFile } from './project-file.ts';
import { entryOf, NO_RECORDS, type Records, scenarioRecordOf } from './records.ts';
import { decodeFile } from './run-codec.ts';
import { changeAndConfirm, saveAsNew, writeSave } from './save.ts';

/** By its ending or its content. Any SQLite file counts, so that reading it says what is wrong with it. */
export const isProjectFile = (path: string): boolean =>
  hasProjectEnding(path) || (ifPossible(() => isSqliteFile(path)) ?? false);

/** `bytesOf` gives an imported file by its hash, while `work` runs. */
export const withProjectScenarios = <T>(
  path: string,
  work: (entries: ScenarioEntry[], bytesOf: (hash: string) => Uint8Array) => T,
): T =>
  readProjectFile(path, (database, { scenarios }) => {
    const source = contentIn(database);
    return work(scenarios.map(entryOf), (hash) => decodeFile(source, hash));
  });

export function addScenarioToProject(
  path: string,
  draft: Draft,
  fallbackName: string,
  bytesByName: ReadonlyMap<string, Uint8Array> = new Map(),
): { name: string; created: boolean } {
  const files = [...bytesByName].map(([name, bytes]) => ({ name, content: hashOfBytes(bytes), bytes }));
  const source: ContentSource = (hash) => {
    const file = files.find(({ content }) => content === hash);
    return file && contentOfBytes(file.bytes);
  };
  const record = scenarioRecordOf({ key: randomUUID(), draft, notes: '', files });
  const saver = { user: userName(), source };
  const withScenario = (records: Records): Records => ({
    ...records,
    scenarios: [...records.scenarios, renamed(record, nameOf(record, fallbackName), records.scenarios)],
  });
  const file = realPathOf(absolutePath(path));
  explaining(path, 'saved', () => mkdirSync(dirname(file), { recursive: true }));
  const created = existsSync(file) ? null : saveAsNew(file, false, withScenario(NO_RECORDS), saver);
  const { records } =
    created ?? changeAndConfirm(path, (database, before) => writeSave(database, before, withScenario(before), saver));
  return { name: nameOf(records.scenarios.at(-1)!), created: created !== null };
}
