// Where the items of a scenario lie.

import { localDirection, panelOf, worldVector } from '../../src-shared/geometry/panel.ts';
import { addScaled, combine, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Direction } from '../../src-shared/scenario/primitives.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Study, StudyOf } from '../../src-shared/scenario/studies.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';

/** Of a longer list, an even sample is drawn. */
const MOST_LISTED_POINTS = 2000;

/** Whether a path leads to an item or into it. */
export const isWithin = (path: KeyPath | null, item: KeyPath): boolean =>
  path !== null && item.every((key, depth) => path[depth] === key);

export function worldDirection(surface: Surface, direction: Direction): Vec3 {
  const panel = panelOf(surface);
  return worldVector(panel, localDirection(panel, direction));
}

/** From the top left of the map's picture, clockwise. */
export function mapCornersM({ center, uAxis, vAxis, sizeM }: StudyOf<'map'>): Vec3[] {
  const corner = (right: number, top: number): Vec3 =>
    addScaled(center, combine(right * sizeM[0], unit(uAxis), top * sizeM[1], unit(vAxis)), 0.5);
  return [corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1)];
}

function sampled<T>(list: readonly T[]): T[] {
  const count = Math.min(list.length, MOST_LISTED_POINTS);
  const stride = (list.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => list[Math.round(index * stride)]!);
}

/** A map's corners, the listed points, or the surface's centre and then the samples along a ray, nearest first. */
export function studyPointsM(scenario: Scenario, study: Study): Vec3[] {
  if (study.type === 'map') return mapCornersM(study);
  if (study.type === 'points') return sampled(study.points);
  if (study.type !== 'spreading') return [];
  const surface = surfaceOf(scenario, study.surface);
  const direction = worldDirection(surface, study.toward);
  const distancesM = sampled(study.distancesM).sort((a, b) => a - b);
  return [0, ...distancesM].map((distanceM) => addScaled(surface.center, direction, distanceM));
}
