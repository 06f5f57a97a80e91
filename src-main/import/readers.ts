// Which reader a file goes to, and which keys beside its name it depends on.

import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import type { FileContent } from '../../src-shared/scenario/contents.ts';
import type { FileReference } from '../../src-shared/scenario/file-references.ts';
import { count } from '../../src-shared/scenario/primitives.ts';
import { childOf, valueAt } from '../../src-shared/scenario/problem.ts';
import { siteSchema } from '../../src-shared/scenario/site.ts';
import { type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { readMeasurement } from '../../src-shared/tables/measurement.ts';
import { decodeText } from './decode-text.ts';
import { readGeojson } from './geojson.ts';
import { readMatrixText, readNpyMatrix } from './matrix-file.ts';
import { readMsi } from './msi.ts';
import { isNpy } from './npy.ts';
import { readTouchstone } from './touchstone.ts';

type Read = (bytes: Buffer, encoding?: string) => Parsed<FileContent>;

export interface Reader {
  /** All that the result depends on, besides the bytes and their encoding. */
  options: unknown;
  read: Read;
}

const BINARY_KINDS: [start: string, what: string][] = [
  [
    'PK\x03\x04',
    'a workbook or another ZIP archive, such as .xlsx or .npz. Save what it holds as a file of its own: CSV for a sheet',
  ],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['MATLAB 5.0 MAT', 'a MAT-file. Save the values with writematrix'],
  ['MATLAB 7.3 MAT', 'a MAT-file. Save the values with writematrix'],
  ['\x1f\x8b', 'compressed. Unpack it'],
  ['\x93NUMPY', 'a NumPy array, where text is due'],
  ['version https://git-lfs', 'a Git LFS pointer, not the file itself. Fetch it with git lfs pull'],
];

/** `wordsOf` gives the file's own words that reach the user: only for those does a guessed encoding matter. */
const fromText =
  <Content extends FileContent>(
    read: (text: string) => Parsed<Content>,
    wordsOf?: (content: Content) => string,
  ): Read =>
  (bytes, encoding) => {
    const head = bytes.toString('latin1', 0, 32);
    const kind = BINARY_KINDS.find(([start]) => head.startsWith(start))?.[1];
    if (kind) throw new ReadFault(`it is ${kind}.`);
    const { text, assumedEncoding } = decodeText(bytes, encoding);
    if (text.includes('\0')) throw new ReadFault('it is not a text file.');
    if (!/\S/.test(text)) throw new ReadFault('it is empty.');
    const { content, notes } = read(text.replaceAll('\ufeff', ''));
    if (assumedEncoding && /[^\p{ASCII}°]/u.test(wordsOf?.(content) ?? ''))
      notes.push(`Its encoding was taken to be ${assumedEncoding}.`);
    return { content, notes };
  };

export function readerFor(document: unknown, { path, name, kind }: FileReference): Reader {
  const parent = valueAt(document, path.slice(0, -1));
  const textAt = (key: string): string | undefined => {
    const value = childOf(parent, key);
    return typeof value === 'string' && value !== '' ? value : undefined;
  };
  switch (kind) {
    case 'touchstone': {
      const parameter = textAt('parameter');
      const ports = Number(/\.s(\d+)p$/i.exec(name)?.[1]) || undefined;
      return { options: [parameter ?? 'S11', ports], read: fromText((text) => readTouchstone(text, parameter, ports)) };
    }
    case 'antenna':
      return { options: null, read: fromText(readMsi, (cuts) => cuts.name) };
    case 'matrix': {
      const [rows, columns] = ['rows', 'columns'].map((key) =>
        wellFormed(count, valueAt(document, [...path.slice(0, 2), key])),
      );
      const options = {
        size: rows && columns ? { rows, columns } : undefined,
        values: textAt('values'),
        entry: textAt('entry'),
      };
      const readText = fromText((text) => readMatrixText(text, options));
      return {
        options,
        read: (bytes, encoding) => (isNpy(bytes) ? readNpyMatrix(bytes, options) : readText(bytes, encoding)),
      };
    }
    case 'geojson': {
      const origin = wellFormed(siteSchema.shape.geojson.unwrap().shape.origin, childOf(parent, 'origin'));
      return { options: origin, read: fromText((text) => readGeojson(text, origin)) };
    }
    case 'measurement': {
      const options = { xColumn: textAt('xColumn'), yColumn: textAt('yColumn') };
      return {
        options,
        read: fromText(
          (text) => readMeasurement(text, options),
          ({ xName, yName }) => xName + yName,
        ),
      };
    }
  }
}
