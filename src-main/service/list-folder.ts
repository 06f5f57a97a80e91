import { readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { FolderListing } from '../../src-shared/api/methods.ts';
import { describeError, InputError } from '../errors.ts';
import { hasProjectEnding } from '../projects/names.ts';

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
