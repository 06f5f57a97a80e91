// Where the items of a scenario lie.

import { localDirection, panelOf, worldVector } from '../../src-shared/geometry/panel.ts';
import { addScaled, combine, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Direction } from '../../src-shared/scenario/primitives.ts';

import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Study } from '../../src-shared/scenario/studies.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { isMapStudy, mapCornersM } from '../../src-shared/studies/map-plane.ts';
import { cornersAround, solidGroups } from '../site/solids.ts';

/** Of a longer list, an even sample is drawn. */
const MOST_LISTED_POINTS = 2000;

/** Whether a path leads to an item or into it. */
export const isWithin = (path: KeyPath | null, item: KeyPath): boolean =>
  path !== null && item.every((key, depth) => path[depth] === key);

function worldDirection(surface: Surface, direction: Direction): Vec3 {
  const panel = panelOf(surface);
  return worldVector(panel, localDirection(panel, direction));
}

/** The corners of a box around each group of walls or buildings. */
export const builtPointsM = ({ site }: Scenario): Vec3[] => solidGroups(site).flatMap(cornersAround);

/** What the scene gathers around: the first surface, or else the first device, or else the middle of the site. */
export function hubM(scenario: Scenario): Vec3 {
  const { surfaces, receivers, transmitters, site } = scenario;
  const [antenna] = transmitters.filter((device) => device.type === 'antenna');
  const placedM = surfaces[0]?.center ?? receivers[0]?.position ?? antenna?.position;
  const boxM = builtPointsM(scenario);
  return placedM ?? (boxM[0] ? combine(0.5, boxM[0], 0.5, boxM[7]!) : [0, 0, site?.ground?.heightM ?? 0]);
}

function sampled<T>(list: readonly T[]): T[] {
  const count = Math.min(list.length, MOST_LISTED_POINTS);
  const stride = (list.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => list[Math.round(index * stride)]!);
}

/** A map's corners, the listed points, or the surface's centre and then the samples along a ray, nearest first. */
export function studyPointsM(scenario: Scenario, study: Study): Vec3[] {
  if (isMapStudy(study)) return mapCornersM(study);
  if (study.type === 'points') return sampled(study.points);
  if (study.type !== 'spreading') return [];
  const surface = scenario.surfaces.find(({ id }) => id === (study.surface ?? id));
  if (!surface) return [];
  const direction = worldDirection(surface, study.toward);
  const distancesM = sampled(study.distancesM).sort((a, b) => a - b);
  return [0, ...distancesM].map((distanceM) => addScaled(surface.center, direction, distanceM));
}
