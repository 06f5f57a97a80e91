// NumPy's .npy format, version 1 (numpy.lib.format).

import { bufferOf } from '../bytes.ts';

const ALIGNMENT = 64;

/** As Python writes a tuple. */
const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;

/** `type` is a Python literal, such as "'<f8'". The data runs with the last index fastest. */
export function npyFile(type: string, shape: readonly number[], data: readonly Uint8Array[]): Buffer {
  const prefix = Buffer.from('\x93NUMPY\x01\x00\x00\x00', 'latin1');
  const text = `{'descr': ${type}, 'fortran_order': False, 'shape': ${shapeText(shape)}, }`;
  const length = Math.ceil((prefix.length + text.length + 1) / ALIGNMENT) * ALIGNMENT - prefix.length;
  prefix.writeUInt16LE(length, 8);
  return Buffer.concat([prefix, Buffer.from(`${text.padEnd(length - 1)}\n`, 'latin1'), ...data]);
}

/** A field of a record. Numbers are float64, and complex ones are re and im in turn. */
export type Field = { name: string } & (
  | { kind: 'real' | 'complex'; shape: number[]; values: Float64Array[] }
  | { kind: 'text'; shape: [] | [number]; values: string[] }
);

/** One record of named arrays, which numpy.load opens without pickles. */
export function npyRecord(fields: readonly Field[]): Buffer {
  const parts = fields.map((field) => {
    if (field.kind !== 'text')
      return { ...field, type: field.kind === 'real' ? '<f8' : '<c16', data: field.values.map(bufferOf) };
    const texts = field.values.map((text) => Array.from(text, (character) => character.codePointAt(0)!));
    const width = texts.reduce((most, { length }) => Math.max(most, length), 1);
    return {
      ...field,
      type: `<U${width}`,
      data: texts.map((text) => bufferOf(new Uint32Array(width).map((_, index) => text[index] ?? 0))),
    };
  });
  const types = parts.map(
    ({ name, type, shape }) => `('${name}', '${type}'${shape.length > 0 ? `, ${shapeText(shape)}` : ''})`,
  );
  return npyFile(
    `[${types.join(', ')}]`,
    [],
    parts.flatMap(({ data }) => data),
  );
}
