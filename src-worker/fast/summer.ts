import type { Checkpoint } from '../parallel/job.ts';
import type { Aperture } from '../physics/aperture.ts';
import type { Arena } from './arena.ts';
import { type Costs, costsOf } from './cost.ts';
import { axisAfter, countAfter, leadOf, type Spread } from './order.ts';
import { type Group, type Outlook, SIGHT_BYTES } from './outlook.ts';
import { type Axis, type Patch, SOURCE_BYTES } from './patch.ts';
import { type Condensing, plainNs } from './step.ts';

/** The kernel's limit on a block's columns. Its sources then stay in the L1 cache. */
const BLOCK_COLUMNS = 64;
const BLOCK_ROWS = 32;
const BLOCK_POINTS = 1024;
/** So many sources are turned at a time, and spread while they are still in the cache. */
const BAND_SOURCES = 2048;
const CHECK_EVERY_NS = 1e6;

/** The points of a batch in the arena: three float64 values of each one's position, and seven of its field. */
export interface Targets {
  positions: number;
  totals: number;
}

/** Does a descent's sums. */
export class Summer {
  readonly arena: Arena;
  readonly costs: Costs;
  readonly #targets: Targets;
  readonly #isReciprocal: boolean;
  readonly #checkpoint: Checkpoint;
  /** By the cost model. */
  spentNs = 0;
  #checkedAtNs = 0;

  constructor(arena: Arena, targets: Targets, aperture: Aperture, checkpoint: Checkpoint) {
    this.arena = arena;
    this.#targets = targets;
    this.costs = costsOf(aperture);
    this.#isReciprocal = aperture.radiation === 'reciprocal';
    this.#checkpoint = checkpoint;
  }

  strengthOf(patch: Patch): number {
    if (Number.isNaN(patch.strength))
      patch.strength = this.arena.loops.weighSources(patch.fields, patch.rowBytes, patch.u.count, patch.v.count);
    return patch.strength;
  }

  radiate({ u, v, fields, weights, rowBytes }: Patch, group: Group): void {
    const { loops } = this.arena;
    const { positions, totals } = this.#targets;

    for (let row = 0; row < v.count; row += BLOCK_ROWS) {
      for (let column = 0; column < u.count; column += BLOCK_COLUMNS) {
        const offset = row * rowBytes + column * SOURCE_BYTES;
        const columns = Math.min(BLOCK_COLUMNS, u.count - column);
        const rows = Math.min(BLOCK_ROWS, v.count - row);
        loops.setBlock(
          fields + offset,
          weights && weights + offset,
          rowBytes,
          u.nodes + 8 * column,
          columns,
          v.nodes + 8 * row,
          rows,
        );
        for (let first = 0; first < group.count; first += BLOCK_POINTS) {
          const count = Math.min(BLOCK_POINTS, group.count - first);
          loops.radiateBlock(group.sights + SIGHT_BYTES * first, count, positions, totals, this.#isReciprocal);
          this.#spend(plainNs(this.costs, columns, rows, count));
        }
      }
    }
  }

  /** Multiplies the sources by the hub's wave, spreads them along u and then v, and divides the wave out again. */
  condense(patch: Patch, outlook: Outlook, { alongU, alongV, costNs }: Condensing): Patch {
    const { arena } = this;
    const { loops } = arena;
    const u = this.#newAxis(patch.u, alongU);
    const v = this.#newAxis(patch.v, alongV);
    const rowBytes = SOURCE_BYTES * u.count;
    const fields = arena.take(rowBytes * v.count);
    const weights = patch.weights && arena.take(rowBytes * v.count);
    const { top } = arena;

    const planU = this.#plan(patch.u, alongU);
    const planV = this.#plan(patch.v, alongV);
    const columns = patch.u.count;
    const rows = patch.v.count;
    const bandRows = Math.min(rows, 4 * Math.ceil(BAND_SOURCES / (4 * columns)));
    const band = arena.take(SOURCE_BYTES * columns * bandRows);
    const columnBytes = SOURCE_BYTES * rows;
    const halfway = arena.take(columnBytes * u.count);
    const spread = arena.take(rowBytes * v.count);

    const { hubU, hubV, hubRange } = outlook;
    const heightSquared = hubRange ** 2 * (1 - hubU ** 2 - hubV ** 2);
    loops.setHub(u.middle + hubU * hubRange, v.middle + hubV * hubRange, heightSquared, hubRange);
    for (let row = 0; row < rows; row += bandRows) {
      const lines = Math.min(bandRows, rows - row);
      const from = patch.fields + row * patch.rowBytes;
      loops.turnSources(from, patch.rowBytes, band, patch.u.nodes, columns, patch.v.nodes + 8 * row, lines, false);
      loops.spreadLines(planU, band, SOURCE_BYTES * columns, lines, columns, halfway + SOURCE_BYTES * row, columnBytes);
      this.#spend((costNs * lines) / rows);
    }
    loops.spreadLines(planV, halfway, columnBytes, u.count, rows, spread, rowBytes);
    loops.turnSources(spread, rowBytes, fields, u.nodes, u.count, v.nodes, v.count, true);
    if (weights) {
      loops.spreadLines(planU, patch.weights, patch.rowBytes, rows, columns, halfway, columnBytes);
      loops.spreadLines(planV, halfway, columnBytes, u.count, rows, weights, rowBytes);
    }
    arena.top = top;
    return { u, v, fields, weights, rowBytes, strength: NaN };
  }

  #newAxis(old: Axis, spread: Spread | null): Axis {
    if (!spread) return old;
    const axis = axisAfter(old, spread, this.arena.take(8 * countAfter(old, spread)));
    this.arena.loops.placeNodes(axis.nodes, axis.low, axis.width, spread.segments, spread.order);
    return axis;
  }

  #plan(old: Axis, spread: Spread | null): number {
    if (!spread) return 0;
    const { segments, merged, order } = spread;
    const plan = this.arena.take(16 * (1 + Math.ceil(order / 4) * Math.ceil((merged * old.order) / 2)));
    this.arena.loops.planSpread(plan, old.order, merged, leadOf(old, spread), segments, order);
    return plan;
  }

  #spend(costNs: number): void {
    this.spentNs += costNs;
    if (this.spentNs - this.#checkedAtNs < CHECK_EVERY_NS) return;
    this.#checkedAtNs = this.spentNs;
    this.#checkpoint();
  }
}
