// Footprints seen from above. A ring is its corners in order, without the first repeated.

import RBush, { type BBox } from 'rbush';
import { sum } from '../math/arrays.ts';
import { clamp } from '../math/vector.ts';
import type { PlanPoint } from '../scenario/contents.ts';

export type Ring = readonly PlanPoint[];
type Side = readonly [from: PlanPoint, to: PlanPoint];

/** Points closer than this are one, and a point this near a side is on it. */
const TOUCHING_M = 1e-6;
/** Up to here, trying every pair of sides is quicker than building an index. */
const FEW_SIDES = 48;

export const areTouching = (a: PlanPoint, b: PlanPoint): boolean =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 < TOUCHING_M ** 2;

/** Without a closing point, or any other that repeats the one before it. */
export function withoutRepeats(points: Ring): PlanPoint[] {
  const ring: PlanPoint[] = [];
  for (const point of points) if (ring.length === 0 || !areTouching(point, ring.at(-1)!)) ring.push(point);
  while (ring.length > 1 && areTouching(ring[0]!, ring.at(-1)!)) ring.pop();
  return ring;
}

/** How far the point lies to the left of the line from a to b. */
const leftOfM = (a: PlanPoint, b: PlanPoint, point: PlanPoint): number =>
  ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])) /
  Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

function isOnSide({ 0: a, 1: b }: Side, point: PlanPoint, withinM = TOUCHING_M): boolean {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const x = point[0] - a[0];
  const y = point[1] - a[1];
  const along = clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
  return (x - along * dx) ** 2 + (y - along * dy) ** 2 < withinM ** 2;
}

function straddles(a: PlanPoint, b: PlanPoint, c: PlanPoint, d: PlanPoint): boolean {
  const first = leftOfM(a, b, c);
  const second = leftOfM(a, b, d);
  return Math.min(first, second) < -TOUCHING_M / 2 && Math.max(first, second) > TOUCHING_M / 2;
}

export const sidesOf = <Point>(ring: readonly Point[]): [Point, Point][] =>
  ring.map((corner, index) => [corner, ring[(index + 1) % ring.length]!]);

/** Positive for an anticlockwise ring. Taken from its first corner, so that far coordinates lose no digits. */
export function signedAreaM2(ring: Ring): number {
  const [x, y] = ring[0] ?? [0, 0];
  return sum(sidesOf(ring).map(([a, b]) => (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y))) / 2;
}

const areCrossing = (p: Side, q: Side): boolean =>
  straddles(p[0], p[1], q[0], q[1]) && straddles(q[0], q[1], p[0], p[1]);

/** A pair of sides that meet, the earlier first. */
function findPair(sides: Side[], meet: (first: number, second: number) => boolean): [number, number] | undefined {
  if (sides.length <= FEW_SIDES) {
    for (let first = 0; first < sides.length; first++)
      for (let second = first + 1; second < sides.length; second++) if (meet(first, second)) return [first, second];
    return undefined;
  }
  const boxes = sides.map(([a, b], place) => ({
    place,
    minX: Math.min(a[0], b[0]) - TOUCHING_M,
    minY: Math.min(a[1], b[1]) - TOUCHING_M,
    maxX: Math.max(a[0], b[0]) + TOUCHING_M,
    maxY: Math.max(a[1], b[1]) + TOUCHING_M,
  }));
  const index = new RBush<BBox & { place: number }>().load(boxes);
  for (const box of boxes) {
    const other = index.search(box).find(({ place }) => place > box.place && meet(box.place, place));
    if (other) return [box.place, other.place];
  }
  return undefined;
}

/** Undefined for a simple ring that bounds an area. */
export function ringFault(ring: Ring): { kind: 'empty' } | { kind: 'crossing'; sides: [Side, Side] } | undefined {
  if (ring.length < 3 || ring.every((point) => Math.abs(leftOfM(ring[0]!, ring[1]!, point)) < TOUCHING_M))
    return { kind: 'empty' };
  const sides = sidesOf(ring);
  // Neighbours share a corner, and meet only if one doubles back along the other.
  const pair = findPair(sides, (first, second) => {
    const p = sides[first]!;
    const q = sides[second]!;
    if (second === first + 1) return isOnSide(p, q[1]) || isOnSide(q, p[0]);
    if (second - first === sides.length - 1) return isOnSide(p, q[0]) || isOnSide(q, p[1]);
    return areCrossing(p, q) || isOnSide(p, q[1]) || isOnSide(q, p[1]);
  });
  return pair && { kind: 'crossing', sides: [sides[pair[0]]!, sides[pair[1]]!] };
}

/** By the even-odd rule, so a courtyard is outside. A point within `edgeM` of a wall is neither in nor out. */
export function placeIn(rings: readonly Ring[], point: PlanPoint, edgeM = TOUCHING_M): 'inside' | 'outside' | 'edge' {
  const { 0: x, 1: y } = point;
  let isInside = false;
  for (const ring of rings) {
    for (let index = 0, a = ring.at(-1)!; index < ring.length; a = ring[index++]!) {
      const b = ring[index]!;
      if (y < Math.min(a[1], b[1]) - edgeM || y > Math.max(a[1], b[1]) + edgeM) continue;
      if (isOnSide([a, b], point, edgeM)) return 'edge';
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
    }
  }
  return isInside ? 'inside' : 'outside';
}

/** Whether simple rings are an outline and courtyards within it. They may touch, but not cross or hold each other. */
export function areCourtyardsSound(rings: readonly Ring[]): boolean {
  const sides = rings.flatMap(sidesOf);
  if (findPair(sides, (first, second) => areCrossing(sides[first]!, sides[second]!))) return false;
  return rings.slice(1).every((courtyard) => {
    const others = rings.filter((ring) => ring !== courtyard);
    const clear = courtyard.find((point) => placeIn(others, point) !== 'edge');
    return clear !== undefined && placeIn(others, clear) === 'inside' && placeIn(rings.slice(0, 1), clear) === 'inside';
  });
}
