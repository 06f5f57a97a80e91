import { sum } from '../math/arrays.ts';
import { cellCount } from '../scenario/lookup.ts';

/** What the fast method costs in a typical scene, in the kernel's pairs: to start, for each cell and for each point. */
const FAST = { start: 2e6, cell: 3000, point: 600 };

/** The rough cost of the surfaces' field at so many points, in cell-point pairs, by the quicker method. */
export const fieldWork = (surfaces: readonly { columns: number; rows: number }[], points: number): number =>
  sum(
    surfaces
      .map(cellCount)
      .map((cells) => Math.min(cells * points, FAST.start + FAST.cell * cells + FAST.point * points)),
  );
