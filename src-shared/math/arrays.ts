export type FloatArray = Float32Array | Float64Array;

/** For indices that are in range by construction. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`Index ${index} is outside 0 to ${items.length - 1}.`);
  return item;
}

/** Unlike d3's, it does not skip a NaN, so a fault stays in sight. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The lowest and highest finite value; [0, 0] if there is none. */
export function finiteExtent(...lists: ArrayLike<number>[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index]!;
      if (!Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

/** The first index with the highest value. */
export function indexOfHighest(count: number, valueAt: (index: number) => number): number {
  let best = 0;
  let highest = -Infinity;
  for (let index = 0; index < count; index++) {
    const value = valueAt(index);
    if (value > highest) [best, highest] = [index, value];
  }
  return best;
}

/** Among rising values; −1 if all are above the limit. */
export function lastIndexAtMost(values: Float64Array, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** At most so many, from the first to the last at even steps. */
export function evenSample<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(items.length, most);
  const stride = (items.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => at(items, Math.round(index * stride)));
}
