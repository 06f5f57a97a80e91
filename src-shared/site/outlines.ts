import type { PointGrid } from '../geometry/point-set.ts';
import type { Site } from '../scenario/site.ts';

/** The walls to draw over a map, as segments: x, y, z of one end and then of the other. */
export function outlinesOn(_site: Site, _grid: PointGrid): Float64Array {
  return new Float64Array(); // UNBUILT
}
