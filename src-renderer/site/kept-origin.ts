import type { Footprints } from '../../src-shared/scenario/contents.ts';

/** About 5 km. A file whose middle is farther off is of another place. */
const SAME_PLACE_DEG = 0.05;

/**
 * A file's origin is its middle, so a corrected or extended file would slide under the devices. This is the origin to
 * give it instead; undefined where it needs none.
 */
export function keptOriginDeg(old: Footprints | undefined, next: Footprints): Footprints['originDeg'] | undefined {
  if (!old) return undefined;
  const shiftDeg = Math.hypot(old.originDeg[0] - next.originDeg[0], old.originDeg[1] - next.originDeg[1]);
  return shiftDeg > 0 && shiftDeg < SAME_PLACE_DEG ? old.originDeg : undefined;
}
