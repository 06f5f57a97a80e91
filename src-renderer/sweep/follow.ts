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

/** The edited draft, with each sweep pointing where it did. A pointer into a deleted item is marked, and so an error. */
export function followPointers(before: Draft, after: Draft): Draft {
  const follow = (pointer: unknown): unknown =>
    typeof pointer === 'string' && pointer.startsWith('/')
      ? pointerOf(followed(before, after, pathOf(pointer)))
      : pointer;
  const earlier = itemsOf(before, 'studies').map(({ value }) => value);
  // An edit shares what it leaves alone. A sweep that shares nothing was written for the new draft.
  const carriedOver = itemsOf(after, 'studies').filter(
    ({ value }) =>
      value.type === 'sweep' &&
      earlier.some(({ values, parameter }) => values === value.values && parameter === value.parameter),
  );
  return produce(after, (root) => {
    for (const { value, path } of carriedOver) {
      const sweep = childOf(root.studies, Number(path[1])) as Draft;
      const together = isList(value.together) ? value.together.map(follow) : value.together;
      if (value.parameter !== undefined) sweep.parameter = follow(value.parameter);
      if (!sameValue(together, value.together)) sweep.together = together;
    }
  });
}
