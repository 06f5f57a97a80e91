// A scenario together with its files, as one ZIP archive.

import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { foldedName, withSlashes } from '../../src-shared/api/file-names.ts';
import { quoted } from '../../src-shared/format.ts';
import { bufferOf } from '../bytes.ts';
import { InputError } from '../errors.ts';
import { checkFileSize } from './read-file.ts';

export const BUNDLED_SCENARIO = 'scenario.json';

export interface Bundle {
  scenario: Uint8Array;
  /** By a name relative to the scenario. */
  fileAt(name: string): Uint8Array | undefined;
}

export const isBundle = (bytes: Uint8Array): boolean => Buffer.from(bytes.subarray(0, 4)).toString() === 'PK\x03\x04';

/** fflate does not check the CRC. An archive's directory lists it just before the packed size, or ZIP64's mark. */
function isListed(archive: Buffer, bytes: Uint8Array, packedSize: number): boolean {
  const crc = crc32(bytes);
  return [packedSize, 0xffffffff].some((size) => archive.includes(Buffer.from(Uint32Array.of(crc, size).buffer)));
}

export function openBundle(fileName: string, bytes: Uint8Array): Bundle {
  const archive = bufferOf(bytes);
  const damaged = (cause?: unknown) => new InputError(`${fileName}: is a damaged ZIP archive.`, { cause });
  const unzip = (filter: (entry: UnzipFileInfo) => boolean): Uint8Array | undefined => {
    try {
      return Object.values(unzipSync(archive, { filter }))[0];
    } catch (cause) {
      throw damaged(cause);
    }
  };
  const unpack = ({ name, size, originalSize }: UnzipFileInfo): Uint8Array => {
    checkFileSize(`${fileName}: ${quoted(name)}`, originalSize);
    const unpacked = unzip((entry) => entry.name === name && entry.originalSize === originalSize);
    if (!unpacked || !isListed(archive, unpacked, size)) throw damaged();
    return unpacked;
  };

  const entries = new Map<string, UnzipFileInfo>();
  unzip((entry) => !entries.set(withSlashes(entry.name), entry));
  const names = [...entries.keys()];
  // macOS adds a hidden twin of each file.
  const documents = names.filter((name) => /(^|\/)[^./][^/]*\.json$/i.test(name));
  const named = documents.filter((name) => foldedName(posix.basename(name)) === BUNDLED_SCENARIO);
  const [only, other] = entries.has(BUNDLED_SCENARIO) ? [BUNDLED_SCENARIO] : named.length > 0 ? named : documents;
  if (only === undefined || other !== undefined)
    throw new InputError(`${fileName}: must hold one scenario, named ${BUNDLED_SCENARIO} if it has other JSON files.`);
  const byFoldedName = Map.groupBy(names, foldedName);
  return {
    scenario: unpack(entries.get(only)!),
    fileAt(name) {
      const path = posix.join(posix.dirname(only), withSlashes(name));
      // Windows and macOS would find it in any case of letters. Linux may hold several that differ only so.
      const [alike, rival] = byFoldedName.get(foldedName(path)) ?? [];
      const entry = entries.get(alike !== undefined && rival === undefined ? alike : path);
      return entry && unpack(entry);
    },
  };
}
