// Checks read only the parts that they need, and skip what is malformed: the schema reports that. So one fault in a
// file never hides another.

import type { z } from 'zod';
import { childOf, isList, isRecord, type KeyPath, type Problem } from '../problem.ts';

export type Check = (document: unknown) => Iterable<Problem>;

export interface Item {
  value: Record<string, unknown>;
  path: KeyPath;
}

/** The objects in the list under this key. */
export function itemsOf(parent: unknown, key: string, parentPath: KeyPath = []): Item[] {
  const list = childOf(parent, key);
  if (!isList(list)) return [];
  return list.flatMap((value, index) => (isRecord(value) ? [{ value, path: [...parentPath, key, index] }] : []));
}

export const wellFormed = <T extends z.ZodType>(schema: T, value: unknown): z.output<T> | undefined =>
  schema.safeParse(value).data;

export function profilesOf(surface: Item): Item[] {
  return itemsOf(surface.value, 'modes', surface.path).flatMap(({ value, path }) =>
    isRecord(value.profile) ? [{ value: value.profile, path: [...path, 'profile'] }] : [],
  );
}
