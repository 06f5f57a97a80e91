// AssemblyScript, compiled to WebAssembly: the field of one tile of cells at a block of points, four points a vector.
// A row of cells takes two passes over scratch in the L1 cache, so that each fits in the registers: one forms its
// phasors, and one sums them. The first also does the next row's divisions, and the second the square roots of the row
// after that. So the divider works beside the multipliers, and nothing waits for it.

import { addHuygensTile } from './huygens';
import { addReciprocalTile } from './reciprocal';
import { lookAtPoints } from './view';

export { CELL_FIELDS, CELL_WEIGHTS, MAX_POINTS, MAX_TILE_COLUMNS, MAX_TILE_ROWS, POINTS, SUMS } from './layout';
export * from './fast/index';
export { setTile } from './view';

/** Adds the tile to SUMS. The points must be in front of it, and padded to a multiple of four. */
export function addTile(pointCount: i32, reciprocal: bool, diffuse: bool): void {
  for (let point = 0; point < pointCount; point += 4) {
    lookAtPoints(8 * point);
    if (reciprocal) addReciprocalTile(8 * point, diffuse);
    else addHuygensTile(8 * point, diffuse);
  }
}
