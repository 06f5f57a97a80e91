// A sweep's values as from, to and count.

import { toDigits } from '../../src-shared/math/round.ts';
import { tidy } from '../forms/number-text.ts';

export interface Range {
  from: number;
  to: number;
  count: number;
  isLogarithmic: boolean;
}

/** Whole numbers that rounding would repeat come once. */
export function valuesOfRange({ from, to, count, isLogarithmic }: Range, isWhole: boolean): number[] {
  const intervals = Math.max(1, count - 1);
  // Enough digits to keep each step within a thousandth of itself.
  const digits = Math.min(14, 4 + Math.max(0, Math.ceil(-Math.log10(Math.abs(Math.log(to / from)) / intervals))));
  const values = Array.from({ length: count }, (_, index) => {
    if (index === 0 || index === intervals) return index === 0 ? from : to;
    if (isLogarithmic) return toDigits(from * (to / from) ** (index / intervals), digits);
    const value = (from * (intervals - index) + to * index) / intervals;
    return Math.abs(value) < 1e-13 * Math.abs(to - from) ? 0 : tidy(value);
  });
  return [...new Set(isWhole ? values.map((value) => Math.round(value) + 0) : values)];
}

export const canBeLogarithmic = ({ from, to }: Pick<Range, 'from' | 'to'>): boolean => from * to > 0;

export function gives(range: Range, values: readonly number[], isWhole: boolean): boolean {
  const made = valuesOfRange(range, isWhole);
  const slack = 1e-9 * Math.abs(range.to - range.from);
  return made.length === values.length && made.every((value, index) => Math.abs(value - values[index]!) <= slack);
}

/** The range that gives these values, if there is one. */
export function rangeOfValues(values: readonly number[], isWhole: boolean): Range | undefined {
  const [from, to] = [values[0], values.at(-1)];
  if (from === undefined || to === undefined) return undefined;
  const linear = { from, to, count: values.length, isLogarithmic: false };
  const ranges = [linear, ...(canBeLogarithmic(linear) ? [{ ...linear, isLogarithmic: true }] : [])];
  return ranges.find((range) => gives(range, values, isWhole));
}
