// A cloned array holds boxed numbers. Once a vector function has seen one, V8 boxes every vector that passes through
// it, which makes the loops over cells several times slower. So what comes from another thread is repacked first.

import { isList } from '../../src-shared/scenario/problem.ts';

function packed(numbers: readonly number[]): number[] {
  // The literal makes it an array of plain doubles, and it stays one.
  const doubles = [0.5];
  for (let index = 0; index < numbers.length; index++) doubles[index] = numbers[index]!;
  return doubles;
}

/** The same value, with its lists of numbers replaced in place. */
export function repack<T>(value: T): T {
  if (isList(value) && value.length > 0 && value.every((item) => typeof item === 'number')) return packed(value) as T;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  const container = value as Record<string, unknown>;
  for (const key of Object.keys(container)) container[key] = repack(container[key]);
  return value;
}
