import type { Rectangle, Size } from '../../../../src-shared/charts/chart.ts';
import { boxAround, clipped, holds, overlap } from '../../../../src-shared/charts/rectangles.ts';
import { moved, type Spot } from './shapes.ts';

const GAPS = [6, 14, 24, 36];
/** In order of preference. */
const SIDES: Spot[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** Lying on a line is worse than standing this many points farther away. */
const CROSSING_COST = 12;

export interface Placed {
  box: Rectangle;
  /** Joins a label that stands apart to its subject. */
  leader?: [Spot, Spot];
}

/** Finds room for labels, first come first served. None covers a symbol or another label, and few lie on a line. */
export class LabelPlacer {
  readonly #frame: Rectangle;
  readonly #symbols: Rectangle[] = [];
  readonly #labels: Rectangle[] = [];
  readonly #lines: [Spot, Spot][] = [];

  constructor(frame: Rectangle) {
    this.#frame = frame;
  }

  addSymbol(at: Spot, radius: number): void {
    this.#symbols.push(boxAround(at, radius));
  }

  addLine(from: Spot, to: Spot): void {
    this.#lines.push([from, to]);
  }

  #isFree({ box, leader }: Placed): boolean {
    return (
      holds(this.#frame, [box.left, box.top]) &&
      holds(this.#frame, [box.left + box.width, box.top + box.height]) &&
      !this.#labels.some((label) => overlap(label, box) || (leader && clipped(...leader, label))) &&
      !this.#symbols.some((symbol) => overlap(symbol, box))
    );
  }

  /** Beside one of these spots, the earlier the better; nothing if there is no room. */
  place(spots: readonly Spot[], size: Size): Placed | undefined {
    let best: Placed | undefined;
    let leastCost = Infinity;
    for (const [rank, spot] of spots.entries()) {
      for (const gap of GAPS) {
        for (const side of SIDES) {
          if (gap + rank >= leastCost) break;
          const toward: Spot = moved([0, 0], side, 1 / Math.hypot(...side));
          const edge = moved(spot, toward, gap);
          const [left, top] = moved(edge, [(side[0] - 1) * size.width, (side[1] - 1) * size.height], 0.5);
          const box = { left, top, ...size };
          const placed: Placed = gap === GAPS[0] ? { box } : { box, leader: [moved(spot, toward, 3.5), edge] };
          if (!this.#isFree(placed)) continue;
          const cost = gap + rank + CROSSING_COST * this.#lines.filter((ends) => clipped(...ends, box)).length;
          if (cost < leastCost) [best, leastCost] = [placed, cost];
        }
      }
    }
    if (best) this.#labels.push(best.box);
    if (best?.leader) this.addLine(...best.leader);
    return best;
  }
}
