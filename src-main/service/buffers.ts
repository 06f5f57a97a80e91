import { isList, isRecord } from '../../src-shared/scenario/problem.ts';

/** Of the typed arrays anywhere in a value. */
export function arrayBytes(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (!isList(value) && !isRecord(value)) return 0;
  return Object.values(value).reduce<number>((total, child) => total + arrayBytes(child), 0);
}

/** The same value with its typed arrays copied out of shared memory, which cannot pass to another process. */
export function unshared(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) {
    // slice() keeps the type, and always makes an ordinary buffer.
    return value.buffer instanceof SharedArrayBuffer ? Uint8Array.prototype.slice.call(value) : value;
  }
  if (isList(value)) return value.map(unshared);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, unshared(child)]));
}
