export const sharedFloat64 = (length: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * length));
export const sharedFloat32 = (length: number): Float32Array => new Float32Array(new SharedArrayBuffer(4 * length));
export const sharedInt32 = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** The totals of a table with `width` values for each chunk, added in order so that no thread count changes them. */
export function totalsOfChunks(partials: Float64Array, width: number): Float64Array {
  const totals = new Float64Array(width);
  for (let index = 0; index < partials.length; index++) totals[index % width]! += partials[index]!;
  return totals;
}
