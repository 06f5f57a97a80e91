import type { MatrixSize } from '../tables/matrix.ts';
import { itemsOf, profilesOf, wellFormed } from './checks/parts.ts';
import type { FileKind } from './contents.ts';
import { count } from './primitives.ts';
import { childOf, type KeyPath, valueAt } from './problem.ts';
import { siteSchema } from './site.ts';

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

export type ReadingOptions =
  | { kind: 'touchstone'; parameter: string; portsByName?: number }
  | { kind: 'antenna' }
  | { kind: 'matrix'; size?: MatrixSize; values?: string; entry?: string }
  | { kind: 'geojson'; origin?: [number, number] }
  | { kind: 'measurement'; xColumn?: string; yColumn?: string };

/** All that a file's content depends on, besides its bytes and their encoding. A malformed key counts as left out. */
export function readingOptions(document: unknown, { path, name, kind }: FileReference): ReadingOptions {
  const parent = valueAt(document, path.slice(0, -1));
  const textAt = (key: string): string | undefined => {
    const value = childOf(parent, key);
    return typeof value === 'string' && value !== '' ? value : undefined;
  };
  switch (kind) {
    case 'touchstone':
      return {
        kind,
        parameter: textAt('parameter') ?? 'S11',
        portsByName: Number(/\.s(\d+)p$/i.exec(name)?.[1]) || undefined,
      };
    case 'antenna':
      return { kind };
    case 'matrix': {
      const surface = valueAt(document, path.slice(0, 2));
      const [rows, columns] = ['rows', 'columns'].map((key) => wellFormed(count, childOf(surface, key)));
      return {
        kind,
        size: rows && columns ? { rows, columns } : undefined,
        values: textAt('values'),
        entry: textAt('entry'),
      };
    }
    case 'geojson':
      return { kind, origin: wellFormed(siteSchema.shape.geojson.unwrap().shape.origin, childOf(parent, 'origin')) };
    case 'measurement':
      return { kind, xColumn: textAt('xColumn'), yColumn: textAt('yColumn') };
  }
}
