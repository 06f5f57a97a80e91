// How many Chebyshev nodes an axis needs. A function whose size has the mean M round the Bernstein ellipse of
// parameter ρ is interpolated at p nodes within 4M·ρ⁻ᵖ/(1 − 1/ρ). Let its phase turn by at most c over half the
// interval, and let h = (ρ − 1/ρ)/2. Then M ≤ I₀(ch) ≤ exp(ch)/√(1 + 2ch), while the ellipse keeps clear of the points.

import type { Axis } from './patch.ts';

/** The kernel's limits on a segment's new nodes, and on the old ones that float32 adds up for each. */
const MAX_ORDER = 96;
const MAX_RUN = 512;
/** Longer segments need fewer nodes for each wavelength, but more work for each source. */
const SEGMENT_RADIANS = 48;
/** The ellipse's height may be this share of the points' clearance. */
const REACH = 0.7;
/** An axis that would keep more than this share of its nodes is left alone. */
const WORTHWHILE = 0.85;

/** New segments of `order` nodes, each in the place of `merged` old ones. */
export interface Spread {
  segments: number;
  merged: number;
  order: number;
}

/** For a segment that turns by `radians` from its middle to its end, with points `clearance` such lengths away. */
export function orderFor(radians: number, clearance: number, error: number): number {
  const nepers = Math.log(4 / error);
  // Any ρ gives a bound. The first is close to the best, and the second stops short of the points.
  const ratio = nepers / Math.max(radians, 1e-12);
  const root = Math.cbrt(3 * ratio);
  const most = REACH * clearance;
  const rho = Math.min(1 + root + (root * root + ratio) / 2, most + Math.sqrt(most * most + 1));
  const height = (rho - 1 / rho) / 2;
  // Off the real axis the phase turns faster, and the amplitude rises, the nearer the points are.
  const growth = 1 / (1 - (height / clearance) ** 2);
  const exponent = radians * height * Math.sqrt(growth);
  const factor = growth / ((1 - 1 / rho) * Math.sqrt(1 + 2 * exponent));
  return Math.max(1, Math.ceil((exponent + nepers + Math.log(factor)) / Math.log(rho)));
}

/**
 * Null where the axis is best kept. `error` is for each source, as a share of its field at the points' clearance.
 * The segments are a power of two, so that those of the next step can again be made of whole ones.
 */
export function spreadFor(axis: Axis, rate: number, clearance: number, error: number): Spread | null {
  const oldSegments = axis.count / axis.order;
  for (let segments = 1; segments <= oldSegments; segments *= 2) {
    const merged = Math.ceil(oldSegments / segments);
    const half = (merged * axis.width) / 2;
    if (merged * axis.order > MAX_RUN || (rate * half > SEGMENT_RADIANS && merged > 1)) continue;
    const order = orderFor(rate * half, clearance / half, error);
    if (!(segments * order <= WORTHWHILE * axis.count)) return null;
    if (order <= MAX_ORDER) return { segments, merged, order };
  }
  return null;
}

export const countAfter = (axis: Axis, spread: Spread | null): number =>
  spread ? spread.segments * spread.order : axis.count;

/** Cells seldom fill their segments exactly. The first starts this many cells early, to leave as much at the far end. */
export const leadOf = (axis: Axis, { segments, merged }: Spread): number =>
  (segments * merged - axis.count / axis.order) >> 1;

/** `nodes` is where the new positions are to be kept. */
export function axisAfter(axis: Axis, spread: Spread | null, nodes = 0): Axis {
  if (!spread) return axis;
  const { middle } = axis;
  const width = spread.merged * axis.width;
  const low = axis.low - leadOf(axis, spread) * axis.width;
  const half = Math.max(middle - low, low + spread.segments * width - middle);
  return { nodes, count: countAfter(axis, spread), order: spread.order, low, width, middle, half };
}
