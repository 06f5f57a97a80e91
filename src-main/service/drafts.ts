import type { Draft } from '../../src-shared/api/project.ts';
import { listOf, quoted } from '../../src-shared/format.ts';
import { parseJson } from '../../src-shared/scenario/json-text.ts';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { parseScenario } from '../../src-shared/scenario/parse.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { didYouMean } from '../../src-shared/scenario/suggest.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { InputError } from '../errors.ts';
import { decodeText } from '../import/decode-text.ts';
import { problemsError } from '../import/scenario-file.ts';
import { nameOf as nameOfRecord } from '../projects/names.ts';

export const nameOf = (draft: Draft): string => nameOfRecord({ draft });

/** `source` leads each line of the message. */
export function scenarioOf(draft: Draft, source = nameOf(draft)): Scenario {
  const validation = validateScenario(draft);
  if (!validation.ok) throw problemsError(source, validation.problems);
  return validation.scenario;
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

/** A valid scenario as its file has it, without the defaults filled in. */
export function draftOfFile(
  fileName: string,
  bytes: Uint8Array,
  encoding?: string,
): { draft: Draft; assumedEncoding?: string } {
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(`${fileName}: is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  const { text, assumedEncoding } = decodeText(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
  if (text.includes('\0')) throw new InputError(`${fileName}: is not a text file. A scenario is JSON.`);
  const parsed = parseScenario(text);
  if (!parsed.ok) throw problemsError(fileName, parsed.problems);
  return { draft: parseJson(text).value as Draft, assumedEncoding };
}
