import { WINDOWS_DEVICE } from '../../api/file-names.ts';
import { listOf, quoted } from '../../format.ts';
import { type Collection, id } from '../primitives.ts';
import { formatPath, isList, type Problem } from '../problem.ts';
import { didYouMean } from '../suggest.ts';
import { type Item, itemsOf, profilesOf, wellFormed } from './parts.ts';

/** File systems allow 255, and we add an ending. */
const MAX_NAME_BYTES = 200;

/** Why some system that a colleague uses could not take this as a file name. */
function fileNameFault(name: string): string | undefined {
  if (/[/\\:*?"<>|\p{Cc}\p{Cs}]/u.test(name)) return 'it may not hold any of / \\ : * ? " < > |';
  if (/^[. ]|[. ]$/.test(name)) return 'it may not begin or end with a dot or a space';
  if (WINDOWS_DEVICE.test(name)) return 'Windows keeps that name for a device';
  if (encodeURIComponent(name).replace(/%../g, '.').length > MAX_NAME_BYTES) return 'it is too long';
  return undefined;
}

/** Windows and macOS take names as one that differ only in case or in how an accent is encoded. */
const asFileSystemSees = (name: string): string => name.normalize('NFC').toUpperCase().toLowerCase();

function* duplicates(document: unknown, collection: Collection): Iterable<Problem> {
  const seen = new Map<string, Item>();
  for (const item of itemsOf(document, collection)) {
    const name = wellFormed(id, item.value.id);
    if (name === undefined) continue;
    const key = collection === 'studies' ? asFileSystemSees(name) : name;
    const first = seen.get(key);
    if (!first) {
      seen.set(key, item);
      continue;
    }
    const clash =
      first.value.id === name
        ? `duplicates the id of ${formatPath(first.path)}`
        : `would overwrite the files of ${formatPath(first.path)} where file names ignore case`;
    yield { path: [...item.path, 'id'], message: `is ${quoted(name)}, which ${clash}. Give each its own id.` };
  }
}

function* dangling(document: unknown, items: Item[], key: string, collection: Collection): Iterable<Problem> {
  const known = itemsOf(document, collection).flatMap(({ value }) => wellFormed(id, value.id) ?? []);
  for (const { value, path } of items) {
    const names = value[key];
    for (const [index, name] of (isList(names) ? names : [names]).entries()) {
      if (typeof name !== 'string' || known.includes(name)) continue;
      const allowed = known.length > 0 ? ` Allowed: ${listOf(known.slice(0, 20).map(quoted), 'or')}.` : '';
      yield {
        path: isList(names) ? [...path, key, index] : [...path, key],
        message: `is ${quoted(name)}, which is not one of the ${collection}.${didYouMean(name, known)}${allowed}`,
      };
    }
  }
}

export function* checkIds(document: unknown): Iterable<Problem> {
  for (const collection of ['transmitters', 'surfaces', 'receivers', 'studies'] as const) {
    yield* duplicates(document, collection);
  }
  const studies = itemsOf(document, 'studies');
  for (const { value, path } of studies) {
    const name = wellFormed(id, value.id);
    const fault = name && fileNameFault(name);
    if (fault) yield { path: [...path, 'id'], message: `is ${quoted(name)}, which is not a safe file name: ${fault}.` };
  }
  yield* dangling(document, studies, 'transmitter', 'transmitters');
  yield* dangling(document, studies, 'surface', 'surfaces');
  yield* dangling(document, studies, 'receiver', 'receivers');
  yield* dangling(document, studies, 'study', 'studies');
  const profiles = itemsOf(document, 'surfaces').flatMap(profilesOf);
  yield* dangling(document, profiles, 'source', 'transmitters');
  yield* dangling(document, profiles, 'maximize', 'receivers');
  yield* dangling(document, profiles, 'suppress', 'receivers');
  yield* dangling(document, profiles, 'interferers', 'transmitters');
}
