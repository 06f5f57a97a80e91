import type { Picture } from '../../src-shared/charts/picture.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import type { Shown } from '../runs/shown.ts';

/** What every view of a study is given. */
export interface ViewProps<T extends StudyType> {
  shown: Shown<StudyResult<T>>;
  /** A result of the same type to compare it with. */
  other?: Shown<StudyResult<T>>;
  names: [string, string];
}

/** What a view has in sight, for a picture of it. */
export type Sight = Pick<Picture, 'charts' | 'table'>;

const memory = new Map<string, unknown>();

/** A view's settings stay while the page is open, through other tabs and new results. */
export function remembered<T>(key: string, make: () => T): T {
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key) as T;
}
