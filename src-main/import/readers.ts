// Which reader a file's bytes go to.

import type { FileContent, FileKind } from '../../src-shared/scenario/contents.ts';
import type { ReadingOptions } from '../../src-shared/scenario/file-references.ts';
import { orFault, type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { columnChoices, readMeasurement } from '../../src-shared/tables/measurement.ts';
import { bufferOf } from '../bytes.ts';
import { type DecodedText, decodeText } from './decode-text.ts';
import { readGeojson } from './geojson.ts';
import { hexPatternsIn } from './hex.ts';
import { readMatrixText, readNpyMatrix } from './matrix-file.ts';
import { readMsi } from './msi.ts';
import { isNpy } from './npy.ts';
import { parametersIn, readTouchstone } from './touchstone.ts';

const MAX_CHOICES = 1000;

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

function textOf(bytes: Buffer, encoding?: string): DecodedText {
  const head = bytes.toString('latin1', 0, 32);
  const kind = BINARY_KINDS.find(([start]) => head.startsWith(start))?.[1];
  if (kind) throw new ReadFault(`it is ${kind}.`);
  const { text, assumedEncoding } = decodeText(bytes, encoding);
  if (text.includes('\0')) throw new ReadFault('it is not a text file.');
  if (!/\S/.test(text)) throw new ReadFault('it is empty.');
  return { text: text.replaceAll('\ufeff', ''), assumedEncoding };
}

function readText(text: string, options: ReadingOptions): Parsed<FileContent> {
  switch (options.kind) {
    case 'touchstone':
      return readTouchstone(text, options.parameter, options.portsByName);
    case 'antenna':
      return readMsi(text);
    case 'matrix':
      return readMatrixText(text, options);
    case 'geojson':
      return readGeojson(text, options.origin);
    case 'measurement':
      return readMeasurement(text, options);
  }
}

function wordsOf(content: FileContent): string {
  if ('buildings' in content) return content.buildings.map(({ id }) => id).join();
  return 'name' in content ? content.name : 'xName' in content ? content.xName + content.yName : '';
}

/** Throws a ReadFault where the file is at fault. */
export function readContent(bytes: Buffer, options: ReadingOptions, encoding?: string): Parsed<FileContent> {
  if (options.kind === 'matrix' && isNpy(bytes)) return readNpyMatrix(bytes, options);
  const { text, assumedEncoding } = textOf(bytes, encoding);
  const guess = assumedEncoding && `Its encoding was taken to be ${assumedEncoding}.`;
  const outcome = orFault(() => readText(text, options));
  if (outcome instanceof ReadFault)
    throw guess ? new ReadFault(`${outcome.message} ${guess} If that is wrong, save it as UTF-8.`) : outcome;
  const { content, notes } = outcome;
  // A guessed encoding matters only for the file's words that reach the user.

  if (guess && /[^\p{ASCII}°]/u.test(wordsOf(content))) notes.push(guess);
  return { content, notes };
}

/** Bytes that read without an encoding as these do with it: UTF-8, unless they need none. */
export function selfDescribing(bytes: Uint8Array, encoding: string | undefined): Uint8Array {
  const given = bufferOf(bytes);
  if (encoding === undefined || isNpy(given) || !decodeText(given).assumedEncoding) return bytes;
  return Buffer.from(decodeText(given, encoding).text);
}

const CHOICES: Partial<Record<FileKind, (text: string) => string[]>> = {
  touchstone: parametersIn,
  measurement: columnChoices,
  matrix(text) {
    const patterns = hexPatternsIn(text, undefined, []) ?? [];
    const descriptions = new Set(patterns.map(({ description }) => description.toLowerCase()));
    const isDescribed =
      descriptions.size === patterns.length &&
      !descriptions.has('') &&
      !patterns.some(({ id }) => descriptions.has(id.toLowerCase()));
    return patterns.length > 1 ? patterns.map(({ id, description }) => (isDescribed ? description : id)) : [];
  },
};

/** What `parameter`, `entry` or `xColumn` and `yColumn` may be for this file; none where it cannot be read. */
export function choicesIn(kind: FileKind, bytes: Uint8Array): string[] {
  const choices = orFault(() => CHOICES[kind]?.(textOf(bufferOf(bytes)).text) ?? []);
  return choices instanceof ReadFault ? [] : choices.slice(0, MAX_CHOICES);
}
