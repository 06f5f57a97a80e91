// A panel that is on a wall goes with it.

import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { dot } from '../../src-shared/math/vector.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { areTouching } from '../../src-shared/site/polygon.ts';
import { samePath, startsWith } from '../editing/edits.ts';
import { type Edit, frontOfPanel, mountsNear, STAND_OFF_M } from './mounting.ts';
import { between, inPlan, leftness, nearestShare, planDistance, tidied } from './plan.ts';
import type { Corner } from './reshaping.ts';
import type { SolidGroup } from './solids.ts';

/**
 * Finds the panels on the sides that end at these corners. Given the corners' edits, it then gives the panels': each keeps
 * its share of the way along its side. Given none, it puts them back.
 */
export function carrier(
  solids: SolidGroup,
  surfaces: readonly Surface[],
  corners: Corner[],
): (edits: Edit[]) => Edit[] {
  const riders = surfaces.flatMap((surface, index) => {
    const mount = [...mountsNear(solids, surface, surface.center, frontOfPanel(surface), 2 * STAND_OFF_M)].find(
      ({ normal }) => dot(normal, panelOf(surface).n) > 0.9999,
    );
    if (!mount || mount.solid.kind === 'imported') return [];
    const ends = mount.side.map((end) =>
      corners.find(({ path, point }) => startsWith(path, mount.solid.item) && areTouching(point, end)),
    );
    return ends.some(Boolean) ? [{ surface, index, side: mount.side, ends }] : [];
  });
  return (edits) =>
    riders.flatMap(({ surface, index, side, ends }): Edit[] => {
      const placed = (center: readonly number[], normal: readonly number[]): Edit[] => [
        [['surfaces', index, 'center'], [...center]],
        [['surfaces', index, 'normal'], [...normal]],
      ];
      const endAt = (end: 0 | 1): PlanPoint =>
        (edits.find(([path]) => samePath(path, ends[end]?.path ?? []))?.[1] as PlanPoint | undefined) ?? side[end];
      const [from, to] = [endAt(0), endAt(1)];
      const isAtRest = areTouching(from, side[0]) && areTouching(to, side[1]);
      if (isAtRest || areTouching(from, to)) return placed(surface.center, surface.normal);
      const turn = (leftness(...side, inPlan(frontOfPanel(surface))) > 0 ? -1 : 1) / planDistance(from, to);
      const [outX, outY] = [turn * (to[1] - from[1]), turn * (from[0] - to[0])];
      const [x, y] = between(from, to, nearestShare(...side, inPlan(surface.center)));
      return placed(
        [tidied(x + STAND_OFF_M * outX), tidied(y + STAND_OFF_M * outY), surface.center[2]],
        [tidied(outX), tidied(outY), 0],
      );
    });
}
