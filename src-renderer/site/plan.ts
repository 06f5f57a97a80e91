// Geometry as seen from above.

import { toDecimals } from '../../src-shared/math/round.ts';
import { clamp, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';

export const inPlan = ([x, y]: Vec3): PlanPoint => [x, y];
export const planDistance = (a: PlanPoint, b: PlanPoint): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const between = (a: PlanPoint, b: PlanPoint, share: number): PlanPoint => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** To a micrometre, without the noise of binary fractions. */
export const tidied = (valueM: number): number => toDecimals(valueM, 6);
export const shifted = (point: PlanPoint, by: PlanPoint): PlanPoint => [
  tidied(point[0] + by[0]),
  tidied(point[1] + by[1]),
];

/** Positive where the point lies to the left of the way from a to b. */
export const leftness = (a: PlanPoint, b: PlanPoint, point: PlanPoint): number =>
  (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

/** How far along a segment its nearest point lies, from 0 to 1. */
export function nearestShare(a: PlanPoint, b: PlanPoint, point: PlanPoint): number {
  const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  return clamp(along / planDistance(a, b) ** 2 || 0, 0, 1);
}

export const distanceToSide = (a: PlanPoint, b: PlanPoint, point: PlanPoint): number =>
  planDistance(point, between(a, b, nearestShare(a, b, point)));

/** How far from a toward b that segment crosses the other, from 0 to 1; undefined if it does not. */
export function crossingShare(a: PlanPoint, b: PlanPoint, from: PlanPoint, to: PlanPoint): number | undefined {
  const [start, end] = [leftness(from, to, a), leftness(from, to, b)];
  return start * end < 0 && leftness(a, b, from) * leftness(a, b, to) <= 0 ? start / (start - end) : undefined;
}
