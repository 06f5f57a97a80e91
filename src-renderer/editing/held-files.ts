// Giving a scenario a file, without changing what its other keys name.

import { baseName, foldedName, freeFileName } from '../../src-shared/api/file-names.ts';
import type { HeldFile, ScenarioEntry } from '../../src-shared/api/project.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { samePath, setValue } from './edits.ts';

export type Holding = Pick<ScenarioEntry, 'draft' | 'files'>;

const isNamedAlike = (a: string, b: string): boolean => foldedName(baseName(a)) === foldedName(baseName(b));

/**
 * A file of the name that the key already has replaces it for every key that names it, as it would on disk. Another
 * file whose name is in use elsewhere is numbered.
 */
export function withFile({ draft, files = [] }: Holding, path: KeyPath, { name: given, content }: HeldFile): Holding {
  const old = valueAt(draft, path);
  const others = fileReferences(draft)
    .filter((reference) => !samePath(reference.path, path))
    .map(({ name }) => name)
    .filter((name) => !files.some((file) => file.name === name && file.content === content));
  const name = typeof old === 'string' && isNamedAlike(old, given) ? old : freeFileName(given, others);
  return {
    draft: setValue(draft, path, name),
    files: [...files.filter((file) => file.name !== name), { name, content }],
  };
}

/** For each name, the one file that has it, unless another name ends alike and may be meant. */
export function matchByName<T extends { name: string }>(names: readonly string[], given: readonly T[]): Map<string, T> {
  return new Map(
    names.flatMap((name) => {
      const [file, rival] = given.filter((other) => isNamedAlike(other.name, name));
      return file && !rival && !names.some((other) => other !== name && isNamedAlike(other, name))
        ? [[name, file]]
        : [];
    }),
  );
}
