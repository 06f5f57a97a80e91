// Where a study lies in a scene. It goes by the study's keys, so a new type that has the same keys is drawn too.

import { panelOf, worldDirection } from '../geometry/panel.ts';
import { evenSample } from '../math/arrays.ts';
import { addScaled, type Vec3 } from '../math/vector.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Study } from '../scenario/studies.ts';
import { isMapStudy, mapCornersM } from './map-plane.ts';

export const isAlongRay = (study: Study): study is Extract<Study, { distancesM: unknown }> => 'distancesM' in study;

/**
 * A map's corners, the listed points, or the surface's centre and then the samples along a ray, nearest first. Of a
 * longer list than `most`, an even sample.
 */
export function studyPointsM(scenario: Scenario, study: Study, most = 2000): Vec3[] {
  if (isMapStudy(study)) return mapCornersM(study);
  if ('points' in study) return evenSample(study.points, most);
  if (!isAlongRay(study)) return [];
  const surface = scenario.surfaces.find(({ id }) => id === (study.surface ?? id));
  if (!surface) return [];
  const direction = worldDirection(panelOf(surface), study.toward);
  const distancesM = evenSample(study.distancesM, most).sort((a, b) => a - b);
  return [0, ...distancesM].map((distanceM) => addScaled(surface.center, direction, distanceM));
}
