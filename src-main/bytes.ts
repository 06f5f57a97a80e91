/** The same memory, not a copy. Numbers are little-endian on every platform that Reradia runs on. */
export const bufferOf = (array: ArrayBufferView): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);
