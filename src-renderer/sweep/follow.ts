// A pointer counts items by their places, so it has to follow them when a list changes.

import { produce } from 'immer';
import type { Draft } from '../../src-shared/api/project.ts';
import { itemsOf } from '../../src-shared/scenario/checks/parts.ts';
import { childOf, isList, type KeyPath } from '../../src-shared/scenario/problem.ts';
import { NO_ITEM, pathOf, pointerOf } from '../../src-shared/sweep/pointer.ts';
import { sameValue } from '../editing/edits.ts';

function newPlace(before: unknown[], after: unknown[], index: number): number | string {
  const item = before[index];
  if (typeof item !== 'object' || after[index] === item) return index;
  const id = childOf(item, 'id');
  const isEdit = before.length === after.length;
  const places = [
    after.indexOf(item),
    id === undefined ? -1 : after.findIndex((other) => childOf(other, 'id') === id),
    isEdit ? index : after.findIndex((other) => sameValue(other, item)),
  ];
  return places.find((place) => place >= 0) ?? NO_ITEM;
}

function followed(before: unknown, after: unknown, path: KeyPath): KeyPath {
  const [key, ...rest] = path;
  if (key === undefined || before === after) return path;
  const now = typeof key === 'number' && isList(before) && isList(after) ? newPlace(before, after, key) : key;
  return [now, ...followed(childOf(before, key), childOf(after, now), rest)];
}

type Fields = Record<string, unknown>;

/** A pointer into a deleted item is marked, and so an error. */
function withPointersFollowed(
  before: Draft,
  after: Draft,
  isCarriedOver: (old: Fields, sweep: Fields) => boolean,
): Draft {
  const earlier = itemsOf(before, 'studies').map(({ value }) => value);
  return produce(after, (root) => {
    for (const { value, path } of itemsOf(after, 'studies')) {
      const old = value.type === 'sweep' && earlier.find((study) => isCarriedOver(study, value));
      if (!old) continue;
      // One that the edit itself wrote is meant for the new draft.
      const oldPointers = [old.parameter, old.together].flat();
      const follow = (pointer: unknown): unknown =>
        typeof pointer === 'string' && pointer.startsWith('/') && oldPointers.includes(pointer)
          ? pointerOf(followed(before, after, pathOf(pointer)))
          : pointer;
      const sweep = childOf(root.studies, Number(path[1])) as Draft;
      const together = isList(value.together) ? value.together.map(follow) : value.together;
      if (value.parameter !== undefined) sweep.parameter = follow(value.parameter);
      if (!sameValue(together, value.together)) sweep.together = together;
    }
  });
}

/** The edited draft, with each sweep pointing where it did. An edit in a form shares what it leaves alone. */
export const followPointers = (before: Draft, after: Draft): Draft =>
  withPointersFollowed(before, after, (old, sweep) => old.values === sweep.values && old.parameter === sweep.parameter);

/** The same for a draft that was read from edited text, which shares nothing with the one before. */
export const followTypedPointers = (before: Draft, after: Draft): Draft =>
  withPointersFollowed(before, after, (old, sweep) => old.id === sweep.id);
