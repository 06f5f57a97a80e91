const ballast = new WeakMap<SharedArrayBuffer, ArrayBuffer>();

/**
 * V8 does not count shared memory when it decides whether to collect garbage, so dropped results would pile up. This
 * ties an ordinary buffer of the same size to each shared one. V8 counts that, and it takes no memory while untouched.
 */
export function countSharedMemory(value: unknown): void {
  if (ArrayBuffer.isView(value)) {
    const { buffer } = value;
    if (buffer instanceof SharedArrayBuffer && !ballast.has(buffer))
      ballast.set(buffer, new ArrayBuffer(buffer.byteLength));
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Array.isArray(value) ? value : Object.values(value)) countSharedMemory(part);
  }
}
