import { randomBytes } from 'node:crypto';
import { readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { FolderListing } from '../../src-shared/api/methods.ts';
import { describeError, InputError } from '../errors.ts';
import { hasProjectEnding } from '../projects/names.ts';

/** At four bytes each, within the 255 that file systems allow. */
const MAX_NAME_CHARACTERS = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

/** From whatever a user has called something to a name that every system takes, and that names no other folder. */
export function safeFileName(wanted: string, extension: string): string {
  const bare = wanted.toLowerCase().endsWith(`.${extension}`) ? wanted.slice(0, -extension.length - 1) : wanted;
  const plain = bare.toWellFormed().replace(/[\p{Cc}\p{Bidi_Control}<>:"/\\|?*\s]+/gu, ' ');
  const stem = Array.from(plain.replace(/^[ .]+/, ''))
    .slice(0, MAX_NAME_CHARACTERS)
    .join('')
    .replace(/[ .]+$/, '');
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem || 'Untitled'}.${extension}`;
}

/** The file is either replaced whole or left as it was. */
export async function writeWhole(path: string, content: string | Iterable<Uint8Array>): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const hidden = join(dirname(target), `.reradia-${randomBytes(6).toString('hex')}.part`);
  try {
    await writeFile(hidden, content, { flag: 'wx', flush: true });
    await rename(hidden, target);
  } catch (error) {
    await rm(hidden, { force: true }).catch(() => undefined);
    throw new InputError(`${path}: cannot be written: ${describeError(error)}.`, { cause: error });
  }
}

export async function listFolder(folder: string): Promise<FolderListing> {
  const path = resolve(folder);
  const found = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw new InputError(`${path}: cannot be listed: ${describeError(error)}.`, { cause: error });
  });
  const entries: FolderListing['entries'] = [];
  for (const entry of found.filter(({ name }) => !name.startsWith('.'))) {
    const entryPath = join(path, entry.name);
    const target = entry.isSymbolicLink() ? await stat(entryPath).catch(() => undefined) : entry;
    const isProject = target?.isFile() && hasProjectEnding(entry.name);
    if (isProject || target?.isDirectory()) entries.push({ name: entry.name, path: entryPath, isFolder: !isProject });
  }
  const byName = new Intl.Collator(undefined, { numeric: true });
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), separator: sep, entries };
}
