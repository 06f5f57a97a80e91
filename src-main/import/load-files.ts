import { quoted } from '../../src-shared/format.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { distinctWarnings } from '../../src-shared/results/warnings.ts';
import { loadedProblems } from '../../src-shared/scenario/checks/loaded.ts';
import { checkLoadedSweeps } from '../../src-shared/scenario/checks/sweeps.ts';
import type { FileContent } from '../../src-shared/scenario/contents.ts';
import { type FileReference, fileReferences, readingOptions } from '../../src-shared/scenario/file-references.ts';
import { MAX_PROBLEMS } from '../../src-shared/scenario/limits.ts';
import type { Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { withContent } from '../../src-shared/scenario/with-content.ts';
import { orFault, type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { bufferOf } from '../bytes.ts';
import { readContent } from './readers.ts';
import { repeatedStates } from './repeated-states.ts';

export type Reading = { ok: true; content: FileContent; notes: Warning[] } | { ok: false; problems: Problem[] };
export type Loading = { ok: true; scenario: Scenario; notes: Warning[] } | { ok: false; problems: Problem[] };

type Outcome = Parsed<FileContent> | ReadFault;

/** Enough for each parameter of a four-port file, while typing an origin does not pile up cities. */
const KEPT_READINGS = { touchstone: 16, antenna: 1, matrix: 4, measurement: 8, geojson: 2 };
const outcomes = new WeakMap<Uint8Array, Map<string, Outcome>>();

/** A long path keeps its end, which tells files apart. */
const named = ({ name }: FileReference): string => quoted(name.length > 60 ? `…${name.slice(-58)}` : name);

function outcomeOf(document: unknown, reference: FileReference, bytes: Uint8Array, encoding?: string): Outcome {
  const options = readingOptions(document, reference);
  const key = JSON.stringify([options, encoding]);
  const known = outcomes.get(bytes) ?? new Map<string, Outcome>();
  const outcome = known.get(key) ?? orFault(() => readContent(bufferOf(bytes), options, encoding));
  known.delete(key);
  outcomes.set(bytes, new Map([...known.set(key, outcome)].slice(-KEPT_READINGS[reference.kind])));
  return outcome;
}

/** Reads one file with the options beside its key. One `bytes` object is parsed once, so never change the content. */
export function readReference(
  document: unknown,
  reference: FileReference,
  bytes: Uint8Array,
  encoding?: string,
): Reading {
  const { path } = reference;
  const outcome = outcomeOf(document, reference, bytes, encoding);
  if (outcome instanceof ReadFault)
    return { ok: false, problems: [{ path, message: `is ${named(reference)}. ${outcome.message}` }] };
  const notes = outcome.notes.map((note) => ({ path, message: `File ${named(reference)}: ${note}` }));
  return { ok: true, content: outcome.content, notes };
}

/** A copy of a valid scenario with each file's content beside its key, or all that is wrong with the files. */
export function loadFiles(
  scenario: Scenario,
  bytesOf: (name: string) => Uint8Array | undefined,
  encoding?: string,
): Loading {
  let filled = scenario;
  const problems: Problem[] = [];
  const warnings: Warning[] = [];
  for (const reference of fileReferences(scenario)) {
    const { path, name } = reference;
    const bytes = bytesOf(name);
    const reading = bytes && readReference(scenario, reference, bytes, encoding);
    if (!reading) problems.push({ path, message: `is ${named(reference)}, and that file is missing.` });
    else if (!reading.ok) problems.push(...reading.problems);
    else {
      filled = withContent(filled, reference, reading.content);
      warnings.push(...reading.notes);
    }
  }
  if (problems.length === 0) problems.push(...loadedProblems(filled));
  // A fault of the scenario itself would come again at every step.
  if (problems.length === 0) problems.push(...checkLoadedSweeps(filled));
  return problems.length > 0
    ? { ok: false, problems: problems.slice(0, MAX_PROBLEMS) }
    : { ok: true, scenario: filled, notes: distinctWarnings({ warnings: [...warnings, ...repeatedStates(filled)] }) };
}
