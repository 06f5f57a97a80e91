// In the app, a file's name does not say what is in it: it may have been replaced since. So a scenario that is
// computed, or kept with a run, is pinned: beside each key that names a file stands the SHA-256 of its content.

import { Immer } from 'immer';
import { type FileReference, fileReferences } from '../scenario/file-references.ts';
import { valueAt } from '../scenario/problem.ts';
import type { Draft, HeldFile } from './project.ts';

const { produce } = new Immer({ autoFreeze: false });

const pinKey = ({ path }: FileReference): string => `$${String(path.at(-1))}`;
const holderOf = (document: unknown, { path }: FileReference) => valueAt(document, path.slice(0, -1)) as Draft;

export const isPinKey = (key: string): boolean => key === '$file' || key === '$metalReference';

export function pinOf(document: unknown, reference: FileReference): string | undefined {
  const pin = holderOf(document, reference)[pinKey(reference)];
  return typeof pin === 'string' ? pin : undefined;
}

/** A name that is not among the files gets no pin. */
export function pinned<T extends Draft>(document: T, files: readonly HeldFile[] = []): T {
  const contents = new Map(files.map(({ name, content }) => [name, content]));
  const references = fileReferences(document).filter(({ name }) => contents.has(name));
  return produce(document, (root) => {
    for (const reference of references) holderOf(root, reference)[pinKey(reference)] = contents.get(reference.name);
  });
}

export function unpinned<T extends Draft>(document: T): { draft: T; files: HeldFile[] } {
  const contents = new Map<string, string>();
  const draft = produce(document, (root) => {
    for (const reference of fileReferences(document)) {
      const content = pinOf(document, reference);
      if (content === undefined) continue;
      contents.set(reference.name, content);
      Reflect.deleteProperty(holderOf(root, reference), pinKey(reference));
    }
  });
  return { draft, files: [...contents].map(([name, content]) => ({ name, content })) };
}
