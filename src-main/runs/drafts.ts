import type { Draft } from '../../src-shared/api/project.ts';
import { listOf, quoted } from '../../src-shared/format.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { didYouMean } from '../../src-shared/scenario/suggest.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { InputError } from '../errors.ts';
import { loadFiles } from '../import/load-files.ts';
import { type Loaded, problemsError } from '../import/scenario-file.ts';
import { nameOf as nameOfRecord } from '../projects/names.ts';

export const nameOf = (draft: Draft): string => nameOfRecord({ draft });

/** `source` leads each line of the message. */
export function scenarioOf(draft: Draft, source = nameOf(draft)): Scenario {
  const validation = validateScenario(draft);
  if (!validation.ok) throw problemsError(source, validation.problems);
  return validation.scenario;
}

export function loadedOf(
  scenario: Scenario,
  bytesOf: (name: string) => Uint8Array | undefined,
  source: string,
  encoding?: string,
): Loaded {
  const loading = loadFiles(scenario, bytesOf, encoding);
  if (!loading.ok) throw problemsError(source, loading.problems);
  return { scenario: loading.scenario, notes: loading.notes };
}

/** The places of the wanted names, in the order of `names`; all of them where none is singled out. */
export function placesOf(
  wanted: readonly string[] | undefined,
  names: readonly string[],
  source: string,
  [one, several]: [one: string, several: string],
): number[] {
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `${source}: has no ${one} ${quoted(unknown)}.${didYouMean(unknown, names)} Its ${several}: ${listOf(names.map(quoted), 'and') || 'none'}.`,
    );
  }
  return names.flatMap((name, place) => (!wanted || wanted.includes(name) ? [place] : []));
}

export const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

export const studyPlaces = (
  wanted: readonly string[] | undefined,
  studies: readonly { id: string }[],
  source: string,
): number[] => placesOf(wanted, idsOf(studies), source, ['study', 'studies']);
