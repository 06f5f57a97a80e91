import type { Costs } from './cost.ts';
import type { Hands } from './descent.ts';
import { countAfter, type Spread } from './order.ts';
import type { Group, Outlook } from './outlook.ts';
import { type Patch, sourceCount } from './patch.ts';

/** Fewer sights than this no longer show the extent of the points that they stand for. */
const LEAST_SIGHTS = 12;
/** What a descent typically ends in: so many points, and so many sources. */
const LEAF = { points: 60, sources: 130 };
/** For each halving of the points, a source is turned and shared out about so many times. */
const LEVEL = { turns: 1.5, shares: 40 };

/** Counts what a descent would cost, from a sample of its points and without its cells' values. */
export class Estimator implements Hands {
  readonly pointsPerSight: number;
  readonly #costs: Costs;
  spentNs = 0;

  constructor(costs: Costs, pointsPerSight: number) {
    this.#costs = costs;
    this.pointsPerSight = pointsPerSight;
  }

  /** With no strength, every step takes the descent's greatest error. */
  strengthOf(): number {
    return 0;
  }

  radiate(_patch: Patch, _group: Group, costNs: number): void {
    this.spentNs += costNs;
  }

  condense(patch: Patch, _outlook: Outlook, alongU: Spread | null, alongV: Spread | null, costNs: number): Patch {
    this.spentNs += costNs;
    return {
      u: { ...patch.u, count: countAfter(patch.u, alongU) },
      v: { ...patch.v, count: countAfter(patch.v, alongV) },
      fields: 0,
      weights: 0,
      rowBytes: 0,
      strength: 0,
    };
  }

  enters(patch: Patch, group: Group, plainNs: number): boolean {
    const { step, turn, share, pair, visit } = this.#costs;
    this.spentNs += step;
    if (this.pointsPerSight === 1 || group.count >= LEAST_SIGHTS) return true;
    const points = group.count * this.pointsPerSight;
    const levels = Math.max(1, Math.log2(points / LEAF.points));
    const descentNs = levels * sourceCount(patch) * (LEVEL.turns * turn + LEVEL.shares * share);
    const leavesNs = points * (visit + LEAF.sources * pair + (8 * step) / LEAF.points);
    this.spentNs += Math.min(plainNs, descentNs + leavesNs);
    return false;
  }
}
