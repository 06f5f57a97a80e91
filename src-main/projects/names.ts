import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PROJECT_EXTENSION } from '../../src-shared/api/project.ts';
import { InputError } from '../errors.ts';
import { ifPossible } from './faults.ts';
import type { RunRecord, ScenarioRecord } from './records.ts';

const ENDING = `.${PROJECT_EXTENSION}`;
const MAX_NAME_LENGTH = 200;

export const hasProjectEnding = (path: string): boolean => path.toLowerCase().endsWith(ENDING);
export const withProjectEnding = (path: string): string => (hasProjectEnding(path) ? path : path + ENDING);
export const projectNameOf = (path: string): string =>
  hasProjectEnding(path) ? basename(path).slice(0, -ENDING.length) : basename(path);

export function absolutePath(path: string): string {
  if (path.includes('\0')) throw new InputError(`${JSON.stringify(path)} is not a possible name for a file.`);
  return resolve(path);
}

/** One spelling for a file, whatever links lead to it, and whether or not it exists yet. */
export const realPathOf = (path: string): string =>
  ifPossible(() => (existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path)))) ?? path;

export const nameOf = ({ draft }: Pick<ScenarioRecord, 'draft'>, fallback = 'Untitled'): string =>
  typeof draft.name === 'string' && draft.name.trim() !== '' ? draft.name : fallback;

export const runNameOf = (run: Pick<RunRecord, 'label' | 'createdAt'>): string =>
  run.label || `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`;

/** With the suffix, and "Name 2", "Name 3" and so on if one of the others has that name. */
export function renamed(record: ScenarioRecord, name: string, others: ScenarioRecord[], suffix = ''): ScenarioRecord {
  const taken = new Set(others.map((other) => nameOf(other).normalize()));
  for (let number = 1; ; number++) {
    const ending = number > 1 ? `${suffix} ${number}` : suffix;
    const candidate = (name.slice(0, MAX_NAME_LENGTH - ending.length) + ending).toWellFormed();
    if (!taken.has(candidate.normalize()))
      return { ...record, draft: { ...record.draft, name: candidate }, saveId: null };
  }
}
