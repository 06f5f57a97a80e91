import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Preferences, preferencesSchema } from '../../src-shared/api/methods.ts';
import { describeError, InputError } from '../errors.ts';
import { createWhole } from '../projects/new-file.ts';

const FILE_NAME = 'preferences.json';

/** A missing or spoilt file gives the defaults. */
export function readPreferences(dataFolder: string): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(readFileSync(join(dataFolder, FILE_NAME), 'utf8')));
  } catch {
    return preferencesSchema.parse({});
  }
}

/** Synchronous, so that of two quick changes the later one stays. */
export function writePreferences(dataFolder: string, preferences: Preferences): void {
  const path = join(dataFolder, FILE_NAME);
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    createWhole(path, true, (part) => writeFileSync(part, `${JSON.stringify(preferences, null, 2)}\n`));
  } catch (error) {
    throw new InputError(`${path}: cannot be written: ${describeError(error)}.`, { cause: error });
  }
}
