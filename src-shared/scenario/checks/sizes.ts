import { formatCount } from '../../format.ts';
import { sum } from '../../math/arrays.ts';
import { MAX_CELLS, MAX_STUDY_POINTS, WINDOW_SIDE_POINTS } from '../limits.ts';
import { isList, type KeyPath, type Problem, valueAt } from '../problem.ts';
import { itemsOf } from './parts.ts';

/** A count, or the length of a list; 0 for anything else. */
function sizeAt(parent: unknown, ...path: KeyPath): number {
  const value = valueAt(parent, path);
  if (isList(value)) return value.length;
  return typeof value === 'number' && value > 0 && Number.isFinite(value) ? value : 0;
}

/** The key that sets a study's size, and the number of points that it makes. */
export function pointCounts(study: unknown): [key: string, points: number][] {
  return [
    ['points', sizeAt(study, 'points')],
    ['pixels', sizeAt(study, 'pixels', 0) * sizeAt(study, 'pixels', 1)],
    ['distancesM', sizeAt(study, 'distancesM') * WINDOW_SIDE_POINTS ** 2],
    ['azimuthDeg', sizeAt(study, 'azimuthDeg', 'count') * sizeAt(study, 'elevationDeg', 'count')],
  ];
}

export function* checkSizes(document: unknown): Iterable<Problem> {
  const surfaces = itemsOf(document, 'surfaces');
  const cells = sum(surfaces.map(({ value }) => sizeAt(value, 'columns') * sizeAt(value, 'rows')));
  if (cells > MAX_CELLS) {
    yield {
      path: ['surfaces'],
      message: `have ${formatCount(cells)} cells (columns × rows) in all. The limit is ${formatCount(MAX_CELLS)}.`,
    };
  }
  for (const { value, path } of itemsOf(document, 'studies')) {
    for (const [key, points] of pointCounts(value)) {
      if (points <= MAX_STUDY_POINTS) continue;
      yield {
        path: [...path, key],
        message: `makes a study of ${formatCount(points)} points. The limit is ${formatCount(MAX_STUDY_POINTS)}.`,
      };
    }
  }
}
