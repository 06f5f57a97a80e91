// What to do next with a patch and a group of points far from it.

import type { Costs } from './cost.ts';
import { countAfter, type Spread, spreadFor } from './order.ts';
import type { Outlook } from './outlook.ts';
import type { Axis, Grid } from './patch.ts';

/** Condensing waits until it leaves this share of the sources, unless the group is split no further. */
const SHRINK = 0.45;
/** Fewer points than this cannot repay condensing a patch, once they are split. */
export const LEAST_TO_SPLIT = 32;
/** Float32 rounds a source by about as much. */
const LEAST_ERROR = 3e-8;

export interface Condensing {
  alongU: Spread | null;
  alongV: Spread | null;
  costNs: number;
}

export interface Step {
  /** Null where it does not repay its cost. */
  condensing: Condensing | null;
  /** Whether the group is large enough to split, now or after condensing. */
  goesOn: boolean;
  splitsFirst: boolean;
}

/** The kernel takes four points at a time, and so one and a half too many on average. */
export const plainNs = ({ pair, row, visit }: Costs, columns: number, rows: number, points: number): number =>
  (points + 1.5) * (visit + rows * (row + columns * pair));

/** Whether choosing a step can repay its own cost. */
export const isWorthAStep = (costs: Costs, { u, v }: Grid, points: number): boolean =>
  u.count * v.count >= 16 && plainNs(costs, u.count, v.count, points) > 4 * costs.step;

/** The part of what is left of the error budget that one step may use. As much is kept for each step to come. */
export const budgetShare = ({ u, v }: Grid): number => 1 / Math.max(1.5, 1 + Math.log((u.count * v.count) / 100));

/** For each source. Folding it, or copying it along an axis that is kept, costs as much as a few. */
const sharesOf = (spread: Spread | null): number => 8 + (spread?.order ?? 0);
const weightsOf = (axis: Axis, spread: Spread | null): number =>
  spread ? axis.order * spread.merged * spread.order : 0;

/** `error` is what each axis may cost a source, as a share of its field at the points' clearance. */
export function chooseStep(costs: Costs, { u, v }: Grid, outlook: Outlook, points: number, error: number): Step {
  const alongU = spreadFor(u, outlook.rateU, outlook.clearance, Math.max(LEAST_ERROR, error));
  const alongV = spreadFor(v, outlook.rateV, outlook.clearance, Math.max(LEAST_ERROR, error));
  const columns = countAfter(u, alongU);
  const rows = countAfter(v, alongV);
  const sources = u.count * v.count;
  const shares = v.count * (u.count * sharesOf(alongU) + columns * sharesOf(alongV));
  const weights = weightsOf(u, alongU) + weightsOf(v, alongV);
  const costNs =
    2 * costs.step + costs.turn * (sources + columns * rows) + costs.share * shares + costs.weight * weights;

  const nowNs = plainNs(costs, u.count, v.count, points);
  const pays = costNs + plainNs(costs, columns, rows, points) < nowNs;
  const goesOn = points >= LEAST_TO_SPLIT && nowNs > 20 * costs.step;
  return {
    condensing: pays ? { alongU, alongV, costNs } : null,
    goesOn,
    splitsFirst: goesOn && !(pays && columns * rows <= SHRINK * sources),
  };
}
