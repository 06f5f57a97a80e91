// What can be told of a file before SQLite gets to see it. The layout is that of https://sqlite.org/fileformat.html

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { Damage } from './faults.ts';
import { APPLICATION_ID, type Format } from './format.ts';

const HEADER_BYTES = 100;
const SQLITE_MAGIC = Buffer.from('SQLite format 3\0');

export function readPart(path: string, start: number, length: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  } finally {
    closeSync(file);
  }
}

const isSqlite = (header: Buffer): boolean => header.subarray(0, SQLITE_MAGIC.length).equals(SQLITE_MAGIC);

/** Reads nothing from a pipe, whose bytes would then be gone. */
export const isSqliteFile = (path: string): boolean =>
  statSync(path).isFile() && isSqlite(readPart(path, 0, HEADER_BYTES));

export function checkVersion(path: string, version: number, format: Format): void {
  if (version < 1) throw new Damage('it has no format version');
  if (version > format.length) {
    throw new InputError(
      `${path}: was saved by a newer Reradia, in format ${version}. This one reads up to format ${format.length}: update it.`,
    );
  }
}

export function checkHeader(path: string, format: Format): void {
  const foreign = (reason: string): InputError => new InputError(`${path}: is not a Reradia project: ${reason}.`);
  const stats = statSync(path);
  if (!stats.isFile()) throw foreign(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  if (stats.size === 0) throw foreign('it is empty. If its folder is synced, it may not have arrived yet');
  const header = readPart(path, 0, HEADER_BYTES);
  if (!isSqlite(header)) {
    const text = header.toString('latin1').replaceAll('\0', '');
    if (/^[\x80-\xff]{0,3}\s*\{/.test(text)) throw foreign('it looks like JSON. If it is a scenario, import it');
    if (text.startsWith('PK')) throw foreign('it is a ZIP archive. Unpack it first');
    if (text.startsWith('version https://git-lfs')) throw foreign('it is a Git LFS pointer. Run "git lfs pull"');
    throw foreign('it is another kind of file');
  }
  if (header.length < HEADER_BYTES) throw new Damage('it is cut short');
  if (header.readInt32BE(68) !== APPLICATION_ID) throw foreign("it is another program's SQLite database");
  checkVersion(path, header.readInt32BE(60), format);
  if (header.readUInt32BE(44) !== 4 || header.readUInt32BE(56) !== 1)
    throw new Damage('its header names a layout or a text encoding that Reradia never writes');
  // Merely reading such a file would put two more beside it.
  if (header[18] !== 1 || header[19] !== 1 || statSync(`${path}-wal`, { throwIfNoEntry: false })?.size)
    throw new Damage('another program has switched it to write-ahead logging');
}

/** The file's size over what its header says: negative if it is cut short. */
export function excessBytes(path: string): number {
  const header = readPart(path, 0, HEADER_BYTES);
  const pageBytes = header.readUInt16BE(16);
  return statSync(path).size - header.readUInt32BE(28) * (pageBytes === 1 ? 65536 : pageBytes);
}
