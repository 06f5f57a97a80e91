// How many Chebyshev nodes an axis needs. A function that is at most M on the Bernstein ellipse of parameter ρ is
// interpolated at p nodes within 4M·ρ⁻ᵖ/(1 − 1/ρ). One whose phase turns by c over half the interval has
// M = exp(c·(ρ − 1/ρ)/2), so long as the ellipse keeps clear of the points.

import type { Axis } from './patch.ts';

/** As in the kernel. */
const MAX_ORDER = 64;
/** Longer segments need fewer nodes for each wavelength, but more work for each source. */
const SEGMENT_RADIANS = 26;
/** So that float32 can add up a segment's sources. */
const MOST_PER_SEGMENT = 1024;
/** The ellipse's height may be this share of the points' clearance. */
const REACH = 0.7;
/** An axis that would keep more than this share of its nodes is left alone. */
const WORTHWHILE = 0.85;

/** Equal segments, each with `order` nodes. */
export interface Spread {
  segments: number;
  order: number;
}

/** For a segment that turns by `radians` from its middle to its end, with points `clearance` such lengths away. */
export function orderFor(radians: number, clearance: number, error: number): number {
  const nepers = Math.log(4 / error);
  // Any ρ gives a bound. This one is close to the best, and the last term stops short of the points.
  const ratio = nepers / Math.max(radians, 1e-12);
  const root = Math.cbrt(3 * ratio);
  const most = REACH * clearance;
  const rho = Math.min(1 + root + (root * root + ratio) / 2, most + Math.sqrt(most * most + 1));
  const height = (rho - 1 / rho) / 2;
  // Off the real axis the phase turns faster, and the amplitude rises, the nearer the points are.
  const growth = 1 / (1 - (height / clearance) ** 2);
  return Math.ceil((radians * height * Math.sqrt(growth) + nepers + Math.log(growth / (1 - 1 / rho))) / Math.log(rho));
}

/** Null where the axis is best kept. `error` is for each source, as a share of its field at the points' clearance. */
export function spreadFor({ count, half }: Axis, rate: number, clearance: number, error: number): Spread | null {
  if (half === 0) return null;
  let segments = Math.ceil(Math.max((rate * half) / SEGMENT_RADIANS, count / MOST_PER_SEGMENT));
  for (; ; segments = Math.ceil(1.25 * segments)) {
    const order = orderFor((rate * half) / segments, (clearance * segments) / half, error);
    if (!(segments * order <= WORTHWHILE * count)) return null;
    if (order <= MAX_ORDER) return { segments, order };
  }
}

export const countAfter = (axis: Axis, spread: Spread | null): number =>
  spread ? spread.segments * spread.order : axis.count;
