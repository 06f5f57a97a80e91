// NumPy's .npy format, versions 1 to 3 (numpy.lib.format). The header is matched as text, and never evaluated.

/// <reference lib="es2025.float16" />

import { formatCount, quoted } from '../../src-shared/format.ts';
import { ReadFault } from '../../src-shared/tables/fault.ts';

export interface NpyArray {
  shape: number[];
  /** With the last index fastest, unless `isFortranOrder`. */
  real: Float64Array;
  imaginary?: Float64Array;
  isFortranOrder: boolean;
}

type Getter = (view: DataView, at: number, isLittleEndian: boolean) => number;

const GETTERS: Partial<Record<string, Getter>> = {
  b1: (view, at) => Number(view.getUint8(at) !== 0),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => view.getFloat16(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

export const isNpy = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 6) === '\x93NUMPY';

export function readNpy(bytes: Buffer, maxCount: number): NpyArray {
  const damaged = new ReadFault('its NumPy header is damaged. Save the array again with numpy.save.');
  if (bytes.length < 12) throw damaged;
  const version = bytes[6]!;
  if (version < 1 || version > 3)
    throw new ReadFault(`it is in version ${version} of NumPy's format, and versions 1 to 3 are read.`);
  const start = version === 1 ? 10 + bytes.readUInt16LE(8) : 12 + bytes.readUInt32LE(8);
  if (start > Math.min(bytes.length, 1e5)) throw damaged;
  const header = bytes
    .toString('latin1', version === 1 ? 10 : 12, start)
    .replaceAll('"', "'")
    .replace(/\s/g, '');
  const type = /'descr':(?:'([^']*)'|\[)/.exec(header);
  const order = /'fortran_order':(True|False)/.exec(header)?.[1];
  const sizes = /'shape':\(([\dL,]*)\)/.exec(header)?.[1];
  if (!type || !order || sizes === undefined) throw damaged;

  const [, byteOrder, kind = '', size = ''] = /^([<>|=]?)([biufc])(\d+)$/.exec(type[1] ?? '') ?? [];
  const parts = kind === 'c' ? 2 : 1;
  const partBytes = Number(size) / parts;
  const get = GETTERS[`${kind === 'c' ? 'f' : kind}${partBytes}`];
  if (!get) {
    const held =
      type[1] === undefined
        ? 'records'
        : type[1].includes('O')
          ? 'pickled Python objects, which are never opened'
          : `values of the type ${quoted(type[1])}`;
    throw new ReadFault(`it holds ${held}. Save plain numbers, as with array.astype(float).`);
  }
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  const count = shape.reduce((product, length) => product * length, 1);
  if (!(count <= maxCount))
    throw new ReadFault(`its shape is (${shape.join(', ')}), past the limit of ${formatCount(maxCount)} values.`);
  const [due, held] = [count * parts * partBytes, bytes.length - start];
  if (held !== due)
    throw new ReadFault(
      `its array takes ${formatCount(due)} bytes, but ${formatCount(held)} follow the header. ${held < due ? 'The file is cut short' : 'Save one array in a file'}.`,
    );

  const view = new DataView(bytes.buffer, bytes.byteOffset + start, held);
  const part = (which: number): Float64Array =>
    new Float64Array(count).map((_, index) => get(view, (index * parts + which) * partBytes, byteOrder !== '>'));
  return { shape, real: part(0), imaginary: parts === 2 ? part(1) : undefined, isFortranOrder: order === 'True' };
}
