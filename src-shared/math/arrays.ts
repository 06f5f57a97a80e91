export type FloatArray = Float32Array | Float64Array;

/** For indices that are in range by construction. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`Index ${index} is outside 0 to ${items.length - 1}.`);
  return item;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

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
