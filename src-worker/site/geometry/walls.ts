// Single walls, whose typed coordinates may miss each other by rounding.

import RBush from 'rbush';
import { clamp } from '../../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../../src-shared/scenario/contents.ts';
import {
  alongOf,
  boxOf,
  endsOf,
  type Face,
  faceOf,
  isOpen,
  offOf,
  pointAlong,
  TOUCH_M,
  WELD_M,
  widened,
} from './face.ts';

export const gapM = (a: PlanPoint, b: PlanPoint): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The faces within the weld of a point in plan, in their order. */
export function facesAt(index: RBush<Face>, point: PlanPoint): Face[] {
  return index
    .search(widened(boxOf([point]), WELD_M))
    .filter((face) => gapM(point, pointAlong(face, clamp(alongOf(face, ...point), 0, face.lengthM))) <= WELD_M)
    .sort((a, b) => a.index - b.index);
}

/** Ends go to the first corner that they nearly meet, and then onto a face that they nearly touch. */
export function welded(walls: readonly Face[], others: readonly Face[]): Face[] {
  const moveEnds = (faces: readonly Face[], move: (end: PlanPoint, near: Face[], wall: Face) => PlanPoint): Face[] => {
    const all = [...others, ...faces];
    for (const [place, face] of all.entries()) face.index = place;
    const index = new RBush<Face>().load(all);
    return faces.map((wall) => {
      if (wall.lengthM <= 4 * WELD_M) return wall;
      const [from, to] = endsOf(wall).map((end) => move(end, facesAt(index, end), wall));
      return faceOf(from!, to!, wall);
    });
  };
  if (walls.length === 0) return [];
  const cornered = moveEnds(walls, (end, near) => near.flatMap(endsOf).find((at) => gapM(at, end) <= WELD_M) ?? end);
  return moveEnds(cornered, (end, near, wall) => {
    const others = near.filter((face) => face !== wall);
    if (others.length === 0 || others.some((face) => Math.abs(offOf(face, ...end)) <= TOUCH_M)) return end;
    return pointAlong(others[0]!, alongOf(others[0]!, ...end));
  });
}

export function findFellows(walls: readonly Face[], index: RBush<Face>): void {
  for (const wall of walls) {
    for (const other of index.search(widened(wall, WELD_M))) {
      if (other.index >= wall.index || !isOpen(other)) continue;
      const [long, short] = wall.lengthM > other.lengthM ? [wall, other] : [other, wall];
      if (endsOf(short).some(([x, y]) => Math.abs(offOf(long, x, y)) > TOUCH_M)) continue;
      wall.fellows.push(other);
      other.fellows.push(wall);
    }
  }
}
