const COLLECT_EVERY_BYTES = 128 * 2 ** 20;

let collectGarbage: (() => void) | undefined;
let bytesSinceCollecting = 0;
let isShared = true;

/** V8 does not count shared memory when it decides whether to collect garbage, so we count it ourselves. */
export function setGarbageCollector(collect: () => void): void {
  collectGarbage = collect;
}

/** For work whose arrays no other thread will see. Plain memory is much quicker to get and to free. */
export function withoutSharing(work: () => void): void {
  isShared = false;
  try {
    work();
  } finally {
    isShared = true;
  }
}

function sharedBytes(byteLength: number): ArrayBufferLike {
  if (!isShared) return new ArrayBuffer(byteLength);
  if (bytesSinceCollecting > COLLECT_EVERY_BYTES) {
    collectGarbage?.();
    bytesSinceCollecting = 0;
  }
  bytesSinceCollecting += byteLength;
  return new SharedArrayBuffer(byteLength);
}

export const sharedFloat64 = (length: number): Float64Array => new Float64Array(sharedBytes(8 * length));
export const sharedFloat32 = (length: number): Float32Array => new Float32Array(sharedBytes(4 * length));
export const sharedUint8 = (length: number): Uint8Array => new Uint8Array(sharedBytes(length));
export const sharedUint16 = (length: number): Uint16Array => new Uint16Array(sharedBytes(2 * length));
export const sharedInt32 = (length: number): Int32Array => new Int32Array(sharedBytes(4 * length));

/** The totals of a table with `width` values for each chunk, added in order so that no thread count changes them. */
export function totalsOfChunks(partials: Float64Array, width: number): Float64Array {
  const totals = new Float64Array(width);
  for (let index = 0; index < partials.length; index++) totals[index % width]! += partials[index]!;
  return totals;
}
