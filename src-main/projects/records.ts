// What a project holds, but for bulky content, which these records name by its hash. Records are never changed in place.

import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { hashSchema, heldFileSchema, scenarioEntrySchema } from '../../src-shared/api/methods.ts';
import type { RunInfo, ScenarioEntry } from '../../src-shared/api/project.ts';
import { METHODS } from '../../src-shared/results/accuracy.ts';
import { studySchema } from '../../src-shared/scenario/studies.ts';
import { InputError } from '../errors.ts';
import { checked, Damage } from './faults.ts';
import { warningsSchema } from './stored/parts.ts';

const MAX_DRAFT_DEPTH = 64;
const MAX_DRAFT_CHARACTERS = 256 * 2 ** 20;

export const STUDY_TYPES = studySchema.options.map((option) => option.shape.type.value);

export const isShallow = (value: unknown, levels = MAX_DRAFT_DEPTH): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (levels > 0 && (Array.isArray(value) ? value : Object.values(value)).every((part) => isShallow(part, levels - 1)));

const shortText = z.string().max(1000);
const time = z.iso.datetime();

const hasNoRepeats = (keys: string[]): boolean => new Set(keys).size === keys.length;
const listOf = <T extends z.ZodType>(item: T, keyOf: (item: z.output<T>) => string) =>
  z.array(item).refine((items) => hasNoRepeats(items.map(keyOf)), 'one is listed twice');

const versioned = {
  /** The save that last changed it; null if it has changed since. */
  saveId: z.uuid().nullable(),
  /** Imported files, by the name that the scenario knows them by. */
  files: listOf(heldFileSchema, (file) => file.name),
};

const saveSchema = z.object({ id: z.uuid(), savedAt: time, author: shortText, productVersion: shortText });

const scenarioRecordSchema = scenarioEntrySchema
  .extend(versioned)
  .refine(({ draft }) => isShallow(draft), 'it is nested too deeply');

const resultRecordSchema = z.object({
  id: shortText,
  type: z.enum(STUDY_TYPES),
  method: z.enum(METHODS),
  seconds: z.number().min(0),
  warnings: warningsSchema,
  document: hashSchema,
  arrays: z.array(hashSchema),
});

const runRecordSchema = z.object({
  ...versioned,
  id: z.uuid(),
  scenarioKey: z.uuid(),
  label: shortText,
  createdAt: time,
  author: shortText,
  productVersion: shortText,
  method: z.enum(['auto', ...METHODS]),
  tolerance: z.number().positive().nullable(),
  sizeBytes: z.int().min(0),
  scenario: hashSchema,
  audit: hashSchema,
  results: listOf(resultRecordSchema, (result) => result.id),
});

const recordsSchema = z.object({
  saves: listOf(saveSchema, (save) => save.id),
  scenarios: listOf(scenarioRecordSchema, (scenario) => scenario.key),
  runs: listOf(runRecordSchema, (run) => run.id),
});

export type ScenarioRecord = z.output<typeof scenarioRecordSchema>;
export type ResultRecord = z.output<typeof resultRecordSchema>;
export type RunRecord = z.output<typeof runRecordSchema>;
export type Records = z.output<typeof recordsSchema>;

export const NO_RECORDS: Records = { saves: [], scenarios: [], runs: [] };

export const checkRecords = (value: unknown): Records => checked(recordsSchema, value, 'its list of contents');

/** As it will be read back, so that nothing is taken in that could not be saved and opened again. */
export function scenarioRecordOf(entry: ScenarioEntry): ScenarioRecord {
  try {
    if (!isShallow(entry.draft)) throw new Damage('it is nested too deeply');
    const text = JSON.stringify(entry.draft);
    if (text.length > MAX_DRAFT_CHARACTERS) throw new Damage(`it is larger than ${MAX_DRAFT_CHARACTERS / 2 ** 20} MB`);
    const draft: unknown = JSON.parse(text);
    // By its text, since a draft that is being retyped may not have the name where the schema wants it.
    const files = (entry.files ?? [])
      .filter(({ name }) => text.includes(JSON.stringify(name)))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const record = { key: entry.key, draft, notes: entry.notes.toWellFormed(), files, saveId: null };
    return checked(scenarioRecordSchema, record, 'it');
  } catch (cause) {
    const reason = cause instanceof Damage ? cause.message : 'it cannot be written as JSON';
    throw new InputError(`This scenario cannot be kept in a project: ${reason}.`, { cause });
  }
}

export const entryOf = ({ key, draft, notes, files }: ScenarioRecord): ScenarioEntry => ({
  key,
  draft,
  notes,
  ...(files.length > 0 && { files }),
});

export const runInfoOf = (run: RunRecord): RunInfo => ({
  id: run.id,
  scenarioKey: run.scenarioKey,
  label: run.label,
  createdAt: run.createdAt,
  author: run.author,
  productVersion: run.productVersion,
  method: run.method,
  ...(run.tolerance !== null && { tolerance: run.tolerance }),
  studies: run.results.map(({ id, type, method, seconds, warnings }) => ({ id, type, method, seconds, warnings })),
  sizeBytes: run.sizeBytes,
});

export const isSameRecord = <T extends { saveId: string | null }>(a: T, b: T): boolean =>
  a === b || isDeepStrictEqual({ ...a, saveId: null }, { ...b, saveId: null });

/** The hashes of the content that a record needs. */
export const contentOf = (record: ScenarioRecord | RunRecord): string[] => [
  ...record.files.map((file) => file.content),
  ...('results' in record
    ? [record.scenario, record.audit, ...record.results.flatMap((result) => [result.document, ...result.arrays])]
    : []),
];

export const allContentOf = ({ scenarios, runs }: Records): Set<string> =>
  new Set([...scenarios, ...runs].flatMap(contentOf));

export function withoutOrphanRuns(records: Records): Records {
  const keys = new Set(records.scenarios.map((scenario) => scenario.key));
  return { ...records, runs: records.runs.filter((run) => keys.has(run.scenarioKey)) };
}

/** Whether both hold the same work in the same order, whichever saves brought it there. */
export function isSameWork(a: Records, b: Records): boolean {
  const areSame = <T extends { saveId: string | null }>(first: T[], second: T[]): boolean =>
    first.length === second.length && first.every((record, index) => isSameRecord(record, second[index]!));
  return areSame(a.scenarios, b.scenarios) && areSame(withoutOrphanRuns(a).runs, withoutOrphanRuns(b).runs);
}
