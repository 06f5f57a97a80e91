// Changes to a draft. Each gives a new draft that shares what is unchanged, so that undo costs little.

import { produce } from 'immer';
import type { Draft } from '../../src-shared/api/project.ts';
import { itemsOf, profilesOf } from '../../src-shared/scenario/checks/parts.ts';
import {
  childNode,
  nodeAt,
  scenarioJsonSchema,
  type SchemaNode,
  variantFor,
} from '../../src-shared/scenario/json-schema.ts';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { childOf, isList, isRecord, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { turnedRays } from './beam.ts';

export const samePath = (a: KeyPath, b: KeyPath): boolean => a.length === b.length && startsWith(a, b);
export const startsWith = (path: KeyPath, prefix: KeyPath): boolean =>
  prefix.every((key, index) => path[index] === key);
export const sameValue = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** undefined removes the key, or the item of a list. An object on the way that is missing starts as its default. */
function withValue(draft: Draft, path: KeyPath, value: unknown): Draft {
  return produce(draft, (root) => {
    let parent: Record<string | number, unknown> = root;
    for (const [depth, key] of path.slice(0, -1).entries()) {
      const wantsList = typeof path[depth + 1] === 'number';
      if (wantsList ? !isList(parent[key]) : !isRecord(parent[key]))
        parent[key] = wantsList ? [] : structuredClone(nodeAt(draft, path.slice(0, depth + 1))?.default ?? {});
      parent = parent[key] as typeof parent;
    }
    const key = path.at(-1) ?? '';
    if (value !== undefined) parent[key] = value;
    else if (isList(parent)) parent.splice(Number(key), 1);
    else Reflect.deleteProperty(parent, key);
  });
}

function* referencesIn(
  value: unknown,
  allowed: SchemaNode | undefined,
  path: KeyPath,
  collection: Collection,
): Iterable<KeyPath> {
  const node = allowed && variantFor(allowed, value);
  if (!node) return;
  if (node.refersTo === collection) yield path;
  // Matrices and point lists hold no ids, and may be huge.
  if (isList(value) && !isList(value[0]) && typeof value[0] !== 'number') {
    for (const [index, item] of value.entries())
      yield* referencesIn(item, childNode(node, index), [...path, index], collection);
  } else if (isRecord(value)) {
    for (const [key, item] of Object.entries(value))
      yield* referencesIn(item, childNode(node, key), [...path, key], collection);
  }
}

/** What must change along with this key: references to a renamed item, and antennas aimed at a panel that moves. */
function followers(draft: Draft, path: KeyPath): KeyPath[] {
  const [collection, , key] = path;
  if (path.length !== 3) return [];
  const old = valueAt(draft, path);
  const isShared =
    itemsOf(draft, String(collection)).filter(({ value }) => sameValue(childOf(value, key ?? ''), old)).length > 1;
  if (isShared || old === undefined) return [];
  let candidates: KeyPath[] = [];
  if (key === 'id') candidates = [...referencesIn(draft, scenarioJsonSchema(), [], collection as Collection)];
  if (collection === 'surfaces' && key === 'center') {
    candidates = [...itemsOf(draft, 'transmitters'), ...itemsOf(draft, 'receivers')].map((device) => [
      ...device.path,
      'antenna',
      'aimAt',
    ]);
  }
  return candidates.filter((candidate) => sameValue(valueAt(draft, candidate), old));
}

export function setValue(draft: Draft, path: KeyPath, value: unknown): Draft {
  if (sameValue(valueAt(draft, path), value)) return draft;
  const edited = [path, ...followers(draft, path)].reduce((next, at) => withValue(next, at, value), draft);
  const changed = turnedRays(draft, edited).reduce((next, ray) => withValue(next, ray.path, ray.toward), edited);
  // A dipole's axis is its polarization.
  const becomesDipole = path.at(-1) === 'antenna' && childOf(value, 'pattern') === 'dipole';
  return becomesDipole ? withValue(changed, [...path.slice(0, -1), 'polarization'], undefined) : changed;
}

/** Lists of ids lose it too. A key that names it alone keeps it, and asks for another. */
export function withoutItem(draft: Draft, collection: Collection, index: number): Draft {
  const id = valueAt(draft, [collection, index, 'id']);
  const rest = withValue(draft, [collection, index], undefined);
  if (typeof id !== 'string' || idsOf(rest, collection).includes(id)) return rest;
  return [...referencesIn(rest, scenarioJsonSchema(), [], collection)]
    .filter((path) => typeof path.at(-1) === 'number' && valueAt(rest, path) === id)
    .reduceRight((next, path) => withValue(next, path, undefined), rest);
}

export function listAt(draft: Draft, path: KeyPath): unknown[] {
  const list = valueAt(draft, path);
  return isList(list) ? list : [];
}

/** An optimiser that serves nobody takes a new receiver. */
export function insertItem(draft: Draft, path: KeyPath, index: number, item: unknown): Draft {
  const longer = withValue(draft, path, listAt(draft, path).toSpliced(index, 0, item));
  if (!samePath(path, ['receivers'])) return longer;
  return itemsOf(longer, 'surfaces')
    .flatMap(profilesOf)
    .filter(({ value }) => sameValue(value.maximize, []))
    .reduce((next, goal) => withValue(next, [...goal.path, 'maximize'], [childOf(item, 'id')]), longer);
}

/** "rx", then "rx-2". Case is ignored, as file names do. */
export function freeName(wanted: string, taken: readonly unknown[], separator: string): string {
  const isTaken = (name: string): boolean =>
    taken.some((other) => typeof other === 'string' && other.toLowerCase() === name.toLowerCase());
  // The number in "az-60" is part of its name, unless there is an "az" that it was counted from.
  const bare = wanted.replace(new RegExp(`${separator}\\d+$`), '');
  const stem = isTaken(bare) ? bare : wanted;
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${stem}${separator}${number}`;
  return name;
}

export const idsOf = (draft: Draft, collection: Collection): string[] =>
  itemsOf(draft, collection).flatMap(({ value }) => (typeof value.id === 'string' ? [value.id] : []));
