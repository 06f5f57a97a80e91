// Plain data as a shape and bytes. The shape holds the keys and the texts, which steps have in common. The bytes hold
// every number and array, in the shape's order and in words of eight.

import { ARRAY_TYPES, type ArrayType, arrayTypeOf } from '../math/array-types.ts';
import { isList, isRecord } from '../scenario/problem.ts';

const WORD_BYTES = 8;

export const inWholeWords = (byteCount: number): number => Math.ceil(byteCount / WORD_BYTES) * WORD_BYTES;

export interface Packed {
  shape: string;
  byteCount: number;
  writeTo(bytes: Uint8Array): void;
}

export function pack(data: unknown): Packed {
  const parts: (number | Uint8Array)[] = [];
  let byteCount = 0;
  const shape = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === 'number') {
      parts.push(value);
      byteCount += WORD_BYTES;
      return 0;
    }
    if (!ArrayBuffer.isView(value)) return value;

    parts.push(value.byteLength, new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    byteCount += WORD_BYTES + inWholeWords(value.byteLength);
    return { $array: arrayTypeOf(value) };
  });
  const writeTo = (bytes: Uint8Array): void => {
    const words = new DataView(bytes.buffer, bytes.byteOffset, byteCount);
    let offset = 0;
    for (const part of parts) {
      if (typeof part === 'number') words.setFloat64(offset, part, true);
      else bytes.set(part, offset);
      offset += typeof part === 'number' ? WORD_BYTES : inWholeWords(part.length);
    }
  };
  return { shape, byteCount, writeTo };
}

/** Takes the shape once parsed. Arrays are views of the bytes where those are aligned. Throws if the two do not fit. */
export function unpack(shape: unknown, given: Uint8Array): unknown {
  const bytes = given.byteOffset % WORD_BYTES === 0 ? given : new Uint8Array(given);
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;
  const nextNumber = (): number => words.getFloat64((offset += WORD_BYTES) - WORD_BYTES, true);

  const nextArray = (name: unknown): unknown => {
    if (typeof name !== 'string' || !Object.hasOwn(ARRAY_TYPES, name)) throw new RangeError('An array has no type.');
    const Type = ARRAY_TYPES[name as ArrayType];
    const byteCount = nextNumber();
    if (!(offset + byteCount <= bytes.length)) throw new RangeError('An array runs past its step.');
    const array = new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, byteCount / Type.BYTES_PER_ELEMENT);
    offset += inWholeWords(byteCount);
    return array;
  };
  const filled = (part: unknown): unknown => {
    if (typeof part === 'number') return nextNumber();
    if (isList(part)) return part.map(filled);
    if (!isRecord(part)) return part;
    if ('$array' in part) return nextArray(part.$array);
    const copy = { ...part };
    for (const key of Object.keys(copy)) copy[key] = filled(copy[key]);
    return copy;
  };
  const data = filled(shape);
  if (offset !== bytes.length) throw new RangeError('A step has bytes to spare.');
  return data;
}
