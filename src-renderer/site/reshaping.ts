// Moving the walls and buildings that a scenario lists, and their corners.

import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Site } from '../../src-shared/scenario/site.ts';
import { areTouching } from '../../src-shared/site/polygon.ts';
import type { Edit } from './mounting.ts';
import { planDistance, shifted } from './plan.ts';
import { type SolidGroup, solidsNear } from './solids.ts';

export interface Corner {
  path: KeyPath;
  point: PlanPoint;
}

/** Empty for whatever is not a listed wall or building. */
export function cornersOfPart(site: Site | undefined, item: KeyPath | null): Corner[] {
  const [root, list, index] = item ?? [];
  if (root !== 'site' || typeof index !== 'number') return [];
  const [wall, building] = [list === 'walls' && site?.walls[index], list === 'buildings' && site?.buildings[index]];
  if (wall) return (['from', 'to'] as const).map((end) => ({ path: ['site', 'walls', index, end], point: wall[end] }));
  if (!building) return [];
  return building.footprint.map((point, corner) => ({
    path: ['site', 'buildings', index, 'footprint', corner],
    point,
  }));
}

/** With the ends of other walls that meet these ends of a wall, so that a room stays closed. */
export function withJoined(site: Site, corners: Corner[]): Corner[] {
  if (corners[0]?.path[1] !== 'walls') return corners;
  return site.walls
    .flatMap((_, index) => cornersOfPart(site, ['site', 'walls', index]))
    .filter(({ point }) => corners.some((corner) => areTouching(corner.point, point)));
}

export function nearestCorner(
  solids: SolidGroup,
  point: PlanPoint,
  reachM: number,
  isFree: (corner: PlanPoint) => boolean = () => true,
): PlanPoint | undefined {
  let [nearest, leastM]: [PlanPoint | undefined, number] = [undefined, reachM];
  for (const { rings } of solidsNear(solids, point, reachM)) {
    for (const corner of rings.flat()) {
      const gapM = planDistance(corner, point);
      if (gapM <= leastM && isFree(corner)) [nearest, leastM] = [corner, gapM];
    }
  }
  return nearest;
}

export interface Move {
  edits: Edit[];
  /** The corner of something else that one of them has landed on. */
  snappedTo?: PlanPoint;
}

/**
 * Moves the corners together by `exact`, if that brings one within reach of another solid's corner, and then onto it
 * to the last digit, so that no ray slips between them. Otherwise it moves them by `rounded`.
 */
export function movedCorners(
  solids: SolidGroup,
  corners: Corner[],
  by: { exact: PlanPoint; rounded: PlanPoint },
  reachM: number,
): Move {
  // Nor onto the rest of the same wall or building, which would fold it up.
  const own = new Set(corners.map(({ path }) => String(path.slice(0, 3))));
  const ofOwn = solids
    .filter(({ kind, item }) => kind !== 'imported' && own.has(String(item)))
    .flatMap(({ rings }) => rings.flat());
  const isFree = (corner: PlanPoint): boolean => ofOwn.every((other) => !areTouching(other, corner));
  const [snap] = corners
    .flatMap(({ point }) => {
      const wanted = shifted(point, by.exact);
      const onto = reachM > 0 ? nearestCorner(solids, wanted, reachM, isFree) : undefined;
      return onto ? [{ point, onto, gapM: planDistance(wanted, onto) }] : [];
    })
    .sort((a, b) => a.gapM - b.gapM);
  const offset: PlanPoint = snap ? [snap.onto[0] - snap.point[0], snap.onto[1] - snap.point[1]] : by.rounded;
  return {
    edits: corners.map(({ path, point }) => [
      path,
      [...(snap && areTouching(point, snap.point) ? snap.onto : shifted(point, offset))],
    ]),
    snappedTo: snap?.onto,
  };
}
