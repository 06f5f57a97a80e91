import { itemsOf, profilesOf } from './checks/parts.ts';
import type { FileKind } from './contents.ts';
import { childOf, type KeyPath } from './problem.ts';

export interface FileReference {
  /** Of the key that names the file, such as ['site', 'geojson', 'file']. */
  path: KeyPath;
  name: string;
  kind: FileKind;
}

/** Every file that a scenario names. A draft may be unfinished in any way. */
export function fileReferences(document: unknown): FileReference[] {
  const references: FileReference[] = [];
  const add = (kind: FileKind, parent: unknown, parentPath: KeyPath, ...keys: string[]): void => {
    const name = keys.reduce<unknown>(childOf, parent);
    if (typeof name === 'string' && name !== '') references.push({ path: [...parentPath, ...keys], name, kind });
  };
  for (const { value, path } of [...itemsOf(document, 'transmitters'), ...itemsOf(document, 'receivers')])
    add('antenna', value, path, 'antenna', 'file');
  for (const surface of itemsOf(document, 'surfaces')) {
    for (const { value, path } of profilesOf(surface)) add('matrix', value, path, 'file');
    for (const { value, path } of itemsOf(surface.value.cell, 'states', [...surface.path, 'cell']))
      add('touchstone', value, path, 'file');
    add('touchstone', surface.value, surface.path, 'cell', 'metalReference');
  }
  add('geojson', document, [], 'site', 'geojson', 'file');
  for (const { value, path } of itemsOf(document, 'studies')) add('measurement', value, path, 'measured', 'file');
  return references;
}
