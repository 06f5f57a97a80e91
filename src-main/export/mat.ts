// Level 5 MAT-files, uncompressed (MathWorks, "MAT-File Format").

import { sum } from '../../src-shared/math/arrays.ts';
import { bufferOf } from '../bytes.ts';
import type { Field } from './npy.ts';

const TYPES = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, utf16: 17 };
const CLASSES = { cell: 1, char: 4, double: 6 };
const COMPLEX_FLAG = 0x800;

/** A tag, then the data, padded to eight bytes. */
function element(type: number, ...data: Uint8Array[]): Uint8Array[] {
  const length = sum(data.map((piece) => piece.length));
  return [bufferOf(Uint32Array.of(type, length)), ...data, new Uint8Array(-length & 7)];
}

const matrix = (name: string, flags: number, sizes: number[], content: Uint8Array[]): Uint8Array[] =>
  element(
    TYPES.matrix,
    ...element(TYPES.uint32, bufferOf(Uint32Array.of(flags, 0))),
    ...element(TYPES.int32, bufferOf(Int32Array.from(sizes))),
    ...element(TYPES.int8, Buffer.from(name, 'latin1')),
    ...content,
  );

/** MATLAB counts UTF-16 units and SciPy characters, so one that takes two units is replaced. */
function chars(name: string, text: string): Buffer {
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd');
  return Buffer.concat(
    matrix(name, CLASSES.char, [1, units.length], element(TYPES.utf16, Buffer.from(units, 'utf16le'))),
  );
}

/** One part of each value, with the first index fastest. */
function byColumn(pieces: Float64Array[], shape: number[], parts: number, part: number): Buffer {
  const [first = 1, second = 1, third = 1] = shape;
  const ordered = new Float64Array(first * second * third);
  let index = 0;
  for (const piece of pieces) {
    for (let at = part; at < piece.length; at += parts, index++) {
      const [i, j, k] = [Math.floor(index / (second * third)), Math.floor(index / third) % second, index % third];
      ordered[i + first * (j + second * k)] = piece[at]!;
    }
  }
  return bufferOf(ordered);
}

function variable(field: Field): Uint8Array[] {
  const { name, shape } = field;
  const sizes = [...shape, 1, 1].slice(0, Math.max(2, shape.length));
  if (field.kind === 'text') {
    if (shape.length === 0) return [chars(name, field.values[0] ?? '')];
    return matrix(name, CLASSES.cell, sizes, [Buffer.concat(field.values.map((text) => chars('', text)))]);
  }
  const parts = field.kind === 'complex' ? [0, 1] : [0];
  const content = parts.flatMap((part) => element(TYPES.double, byColumn(field.values, shape, parts.length, part)));
  return matrix(name, CLASSES.double | (field.kind === 'complex' ? COMPLEX_FLAG : 0), sizes, content);
}

/** A variable for each field, of up to three dimensions, indexed as in NumPy but from 1. */
export function matFile(fields: readonly Field[]): Buffer {
  const header = `${'MATLAB 5.0 MAT-file, written by Reradia'.padEnd(116)}${'\0'.repeat(8)}\x00\x01IM`;
  return Buffer.concat([Buffer.from(header, 'latin1'), ...fields.flatMap(variable)]);
}
