// Points near a patch are handed to its halves, and so on, until each is far from the part of the panel in hand.

import type { Arena } from './arena.ts';
import { FAR, type Group, INVERSE_RANGE, partsOf } from './outlook.ts';
import { halvesOf, type Patch, radiusOf, sourceCount } from './patch.ts';
import { LEAST_TO_SPLIT } from './step.ts';

/** A patch of so few cells is summed as it is at the points near it. */
const LEAST_TO_HALVE = 1000;
/** The kernel's phases hold across a patch of this radius. */
const MOST_RADIUS = 2e5;

export interface Shell {
  patch: Patch;
  /** Its sights are from the patch's centre. */
  group: Group;
  isFar: boolean;
  /** The patch's part of the error budget. Those of any one point add up to 1. */
  share: number;
}

/** Visits each pair of a cell and a point once. `positions` are those that the group's sights refer to. */
export function forEachShell(
  arena: Arena,
  positions: number,
  pointsPerSight: number,
  whole: Pick<Shell, 'patch' | 'group'>,
  visit: (shell: Shell) => void,
): void {
  const divide = (patch: Patch, group: Group, share: number): void => {
    const radius = radiusOf(patch);
    const isTooWide = radius > MOST_RADIUS;
    arena.loops.takeSights(group.sights, group.count, positions, patch.u.middle, patch.v.middle);
    const [far, near] = partsOf(arena, group, { lane: INVERSE_RANGE, limit: isTooWide ? -1 : FAR / radius });
    if (far.count > 0) visit({ patch, group: far, isFar: true, share });
    if (near.count === 0) return;
    if (isTooWide || (sourceCount(patch) > LEAST_TO_HALVE && near.count * pointsPerSight >= LEAST_TO_SPLIT))
      for (const half of halvesOf(patch)) divide(half, near, share / 2);
    else visit({ patch, group: near, isFar: false, share });
  };
  divide(whole.patch, whole.group, 1);
}
