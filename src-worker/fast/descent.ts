// The fast method's recursion over a patch of sources and a group of points. Points near the patch are handed to its
// halves. The far ones are split until their phases across the patch differ so little that fewer sources can stand in
// for it, and so on with those, until a plain sum is the cheapest way to finish.

import type { Arena } from './arena.ts';
import type { Costs } from './cost.ts';
import { countAfter, type Spread, spreadFor } from './order.ts';
import { boxOf, FAR, type Group, INVERSE_RANGE, type Outlook, outlookOf, partsOf, widestCut } from './outlook.ts';
import { halvesOf, type Patch, radiusOf, sourceCount } from './patch.ts';

/** Condensing waits until it leaves this share of the sources, unless the group is split no further. */
const SHRINK = 0.45;
/** Fewer points than this cannot repay condensing a patch, once they are split. */
const LEAST_TO_SPLIT = 32;
/** Fewer sources than this are summed as they are. */
const LEAST_SOURCES = 24;
const LEAST_NEAR_SOURCES = 400;
/** Float32 rounds a source by about as much. */
const LEAST_ERROR = 3e-8;
/** The kernel's phases hold across a patch of this radius. */
const MOST_RADIUS = 2e5;

/** What is done at the descent's bidding: either the sums, or only a count of their cost. */
export interface Hands {
  /** How many points each sight stands for. */
  readonly pointsPerSight: number;
  strengthOf(patch: Patch): number;
  radiate(patch: Patch, group: Group, costNs: number): void;
  /** Takes the new patch's memory from the arena. */
  condense(patch: Patch, outlook: Outlook, alongU: Spread | null, alongV: Spread | null, costNs: number): Patch;
  /** Whether the descent is to go on into the group's parts. */
  enters(patch: Patch, group: Group, plainNs: number): boolean;
}

export class Descent {
  readonly #arena: Arena;
  readonly #hands: Hands;
  readonly #costs: Costs;
  readonly #positions: number;
  readonly #mostError: number;

  /** No step gives a source an error over `mostError` of its own field, so weak regions keep their shape. */
  constructor(arena: Arena, hands: Hands, costs: Costs, positions: number, mostError: number) {
    this.#arena = arena;
    this.#hands = hands;
    this.#costs = costs;
    this.#positions = positions;
    this.#mostError = mostError;
  }

  /** Adds a patch of cells to any points, with no more error than `budget` at each. */
  addCells(patch: Patch, group: Group, budget: number): void {
    const radius = radiusOf(patch);
    this.#arena.loops.takeSights(group.sights, group.count, this.#positions, patch.u.middle, patch.v.middle);
    const limit = radius > MOST_RADIUS ? -1 : FAR / radius;
    const [far, near] = partsOf(this.#arena, group, { lane: INVERSE_RANGE, limit });
    if (far.count > 0) this.#addFar(patch, far, budget);
    if (near.count === 0) return;

    const isWorthHalving = sourceCount(patch) > LEAST_NEAR_SOURCES && this.#points(near) >= LEAST_TO_SPLIT;
    if (radius > MOST_RADIUS || isWorthHalving)
      for (const half of halvesOf(this.#arena, patch)) this.addCells(half, near, budget / 2);
    else this.#radiate(patch, near);
  }

  #points(group: Group): number {
    return group.count * this.#hands.pointsPerSight;
  }

  #plainNs(columns: number, rows: number, group: Group): number {
    const { pair, row, visit } = this.#costs;
    // The kernel takes four points at a time.
    return (this.#points(group) + 1.5) * (visit + rows * (row + columns * pair));
  }

  #radiate(patch: Patch, group: Group): void {
    this.#hands.radiate(patch, group, this.#plainNs(patch.u.count, patch.v.count, group));
  }

  #addFar(patch: Patch, group: Group, budget: number): void {
    const { u, v } = patch;
    const sources = sourceCount(patch);
    const { step, turn, share, weight } = this.#costs;
    const plainNs = this.#plainNs(u.count, v.count, group);
    if (sources < LEAST_SOURCES || plainNs < 4 * step) return this.#radiate(patch, group);

    const box = boxOf(this.#arena, group);
    const outlook = outlookOf(box, patch);
    if (Number.isNaN(patch.strength)) patch.strength = this.#hands.strengthOf(patch);
    // A step errs by at most this, times the sum of its two axes' errors. It leaves equal parts for those to come.
    const largest = patch.strength / outlook.clearance;
    const steps = 1 + Math.max(0.5, Math.log(sources / 100));
    const error = Math.max(LEAST_ERROR, Math.min(this.#mostError, largest > 0 ? budget / (2 * steps * largest) : 1));
    const alongU = spreadFor(u, outlook.rateU, outlook.clearance, error);
    const alongV = spreadFor(v, outlook.rateV, outlook.clearance, error);

    const columns = countAfter(u, alongU);
    const rows = countAfter(v, alongV);
    const shares = v.count * (u.count * (alongU?.order ?? 2) + columns * (alongV?.order ?? 2));
    const weights = u.count * (alongU?.order ?? 0) + v.count * (alongV?.order ?? 0);
    const condenseNs = 2 * step + turn * (sources + columns * rows) + share * shares + weight * weights;
    const pays = condenseNs + this.#plainNs(columns, rows, group) < plainNs;
    const canSplit = this.#points(group) >= LEAST_TO_SPLIT && plainNs > 20 * step;

    if (canSplit && !(pays && columns * rows <= SHRINK * sources)) {
      if (!this.#hands.enters(patch, group, plainNs)) return;
      const [low, high] = partsOf(this.#arena, group, widestCut(box, patch));
      if (high.count > 0 && low.count > 0) {
        this.#addFar(patch, low, budget);
        this.#addFar(patch, high, budget);
        return;
      }
    }
    if (!pays) return this.#radiate(patch, group);

    const { top } = this.#arena;
    const condensed = this.#hands.condense(patch, outlook, alongU, alongV, condenseNs);
    if (canSplit) this.#addFar(condensed, group, budget - Math.min(budget / steps, 2 * error * largest));
    else this.#radiate(condensed, group);
    this.#arena.top = top;
  }
}
