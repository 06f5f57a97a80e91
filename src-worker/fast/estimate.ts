// What a descent would cost, from a sample of its points and without its cells' values.

import type { Arena } from './arena.ts';
import type { Costs } from './cost.ts';
import { axisAfter } from './order.ts';
import { boxOf, type Group, type Outlook, outlookOf, partsOf, SIGHT_BYTES, widestCut } from './outlook.ts';
import { type Grid, type Patch, sourceCount } from './patch.ts';
import { forEachShell } from './shells.ts';
import { budgetShare, chooseStep, type Condensing, isWorthAStep, plainNs, type Step } from './step.ts';

/** Fewer sights than this would no longer show the extent of the points that they stand for, once they are split. */
const LEAST_SIGHTS = 24;

const gridAfter = ({ u, v }: Grid, { alongU, alongV }: Condensing): Grid => ({
  u: axisAfter(u, alongU),
  v: axisAfter(v, alongV),
});

/** Takes the cells' phases to be random, so that the sum of their sizes is about √N times the largest field. */
const stepFor = (costs: Costs, grid: Grid, outlook: Outlook, points: number, tolerance: number): Step =>
  chooseStep(costs, grid, outlook, points, (tolerance * budgetShare(grid)) / Math.sqrt(sourceCount(grid)));

/** For evenly spread points: each split halves them, and the rate along the axis that turns more. */
function evenDescentNs(costs: Costs, grid: Grid, outlook: Outlook, points: number, tolerance: number): number {
  const plainly = ({ u, v }: Grid): number => plainNs(costs, u.count, v.count, points);
  if (!isWorthAStep(costs, grid, points)) return plainly(grid);
  const { condensing, goesOn, splitsFirst } = stepFor(costs, grid, outlook, points, tolerance);
  if (splitsFirst) {
    const { rateU, rateV } = outlook;
    const narrower = rateU * grid.u.half > rateV * grid.v.half ? { rateU: rateU / 2 } : { rateV: rateV / 2 };
    return costs.step + 2 * evenDescentNs(costs, grid, { ...outlook, ...narrower }, points / 2, tolerance);
  }
  if (!condensing) return plainly(grid);
  const condensed = gridAfter(grid, condensing);
  return (
    condensing.costNs + (goesOn ? evenDescentNs(costs, condensed, outlook, points, tolerance) : plainly(condensed))
  );
}

export interface Sample {
  positions: number;
  group: Group;
  pointsPerSight: number;
}

/** Each sampled point's part of the cost. */
export function estimateNs(arena: Arena, costs: Costs, cells: Patch, sample: Sample, tolerance: number): Float64Array {
  const { pointsPerSight } = sample;
  const partsNs = new Float64Array(sample.group.count).fill(costs.point * pointsPerSight);
  const charge = ({ sights, count }: Group, costNs: number): void => {
    for (let sight = sights; sight < sights + SIGHT_BYTES * count; sight += SIGHT_BYTES)
      partsNs[arena.uint32[sight / 4 + 3]!]! += costNs / count;
  };

  const follow = (grid: Grid, group: Group, allowed: number): void => {
    const points = group.count * pointsPerSight;
    const box = boxOf(arena, group);
    const outlook = outlookOf(box, grid);
    const { condensing, goesOn, splitsFirst } = stepFor(costs, grid, outlook, points, allowed);
    if (group.count >= LEAST_SIGHTS && goesOn && isWorthAStep(costs, grid, points)) {
      if (condensing && !splitsFirst) {
        charge(group, condensing.costNs);
        follow(gridAfter(grid, condensing), group, allowed);
        return;
      }
      const parts = partsOf(arena, group, widestCut(box, grid));
      if (parts.every((part) => part.count > 0)) {
        for (const part of parts) follow(grid, part, allowed);
        return;
      }
    }
    // A few sights span less than all that they stand for, and one tells nothing.
    const wider = 1 + (2 * (1 - 1 / pointsPerSight)) / Math.max(1, group.count - 1);
    const least = group.count === 1 && pointsPerSight > 1 ? Math.PI / Math.sqrt(sample.group.count) : 0;
    const whole = { ...outlook, rateU: least + wider * outlook.rateU, rateV: least + wider * outlook.rateV };
    charge(group, evenDescentNs(costs, grid, whole, points, allowed));
  };

  forEachShell(arena, sample.positions, pointsPerSight, { patch: cells, group: sample.group }, (shell) => {
    const { patch, group } = shell;
    if (shell.isFar) follow(patch, group, tolerance * Math.sqrt(shell.share));
    else charge(group, plainNs(costs, patch.u.count, patch.v.count, group.count * pointsPerSight));
  });
  return partsNs;
}
