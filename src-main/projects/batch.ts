// What the command line does with projects. It takes no lock: an app that has the project open merges at its next save.

import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { dirname } from 'node:path';
import type { Draft, ScenarioEntry } from '../../src-shared/api/project.ts';
import { explaining, ifPossible } from './faults.ts';
import { isSqliteFile } from './header.ts';
import { absolutePath, hasProjectEnding, nameOf, realPathOf, renamed } from './names.ts';
import { readProjectFile } from './project-file.ts';
import { entryOf, NO_RECORDS, type Records, scenarioRecordOf } from './records.ts';
import { changeAndConfirm, saveAsNew, writeSave } from './save.ts';

/** By its ending or its content. Any SQLite file counts, so that reading it says what is wrong with it. */
export const isProjectFile = (path: string): boolean =>
  hasProjectEnding(path) || (ifPossible(() => isSqliteFile(path)) ?? false);

export const readProjectScenarios = (path: string): ScenarioEntry[] =>
  readProjectFile(path, (_, { scenarios }) => scenarios.map(entryOf));

export function addScenarioToProject(
  path: string,
  draft: Draft,
  fallbackName: string,
): { name: string; created: boolean } {
  const record = scenarioRecordOf({ key: randomUUID(), draft, notes: '' });
  const saver = { user: ifPossible(() => userInfo().username) ?? 'Someone', source: () => undefined };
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
