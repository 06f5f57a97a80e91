// The most that panels can give one receiver: the largest |fixed + Σ h·Γ| over all their cells' settings.
//
// At the best setting the sum points in some direction θ, and each cell has the state that reaches farthest that way. So
// it is enough to try every θ. Cells are binned by the angle of h, which makes that cheap and costs under 0.005 dB.

import type { Complex } from '../../physics/complex.ts';

const BINS = 256;

/** The bins from `first` to `end`, counted from θ, in which one state is best. */
interface Run {
  first: number;
  end: number;
  re: number;
  im: number;
}

export interface Tunable {
  /** null for continuous cells, which take any phase at |Γ| = 1. */
  runs: Run[] | null;
  /** Γ as set, as re and im. */
  gamma: Float64Array;
}

/** `states` has each state's re and im. */
export function runsOf(states: Float64Array): Run[] {
  const runs: Run[] = [];
  for (let bin = 0; bin < BINS; bin++) {
    const [cosine, sine] = [Math.cos((2 * Math.PI * bin) / BINS), Math.sin((2 * Math.PI * bin) / BINS)];
    const reachOf = (at: number): number => states[at]! * cosine - states[at + 1]! * sine;
    let best = 0;
    for (let at = 2; at < states.length; at += 2) if (reachOf(at) > reachOf(best)) best = at;
    const [re, im, last] = [states[best]!, states[best + 1]!, runs.at(-1)];
    if (last?.re === re && last.im === im) last.end++;
    else runs.push({ first: bin, end: bin + 1, re, im });
  }
  return runs;
}

const SLOPE_STEPS = 512;
const binOfSlope = Uint8Array.from({ length: SLOPE_STEPS + 1 }, (_, step) =>
  Math.round((Math.atan(step / SLOPE_STEPS) * BINS) / (2 * Math.PI)),
);

function binOf(re: number, im: number): number {
  const [x, y] = [Math.abs(re), Math.abs(im)];
  const inOctant = binOfSlope[((Math.min(x, y) / Math.max(x, y)) * SLOPE_STEPS + 0.5) | 0]!;
  const inQuadrant = x >= y ? inOctant : BINS / 4 - inOctant;
  const inHalf = re >= 0 ? inQuadrant : BINS / 2 - inQuadrant;
  return (im >= 0 ? inHalf : BINS - inHalf) & (BINS - 1);
}

/** Twice round, as running totals. */
const binned = new Float64Array(2 * (2 * BINS + 1));
const byDirection = new Float64Array(2 * BINS);

function addDiscrete(signals: Float64Array, runs: readonly Run[]): void {
  binned.fill(0);
  for (let at = 0; at < signals.length; at += 2) {
    const to = 2 * binOf(signals[at]!, signals[at + 1]!) + 2;
    binned[to]! += signals[at]!;
    binned[to + 1]! += signals[at + 1]!;
  }
  binned.copyWithin(2 * BINS + 2, 2, 2 * BINS + 2);
  for (let at = 2; at < binned.length; at++) binned[at]! += binned[at - 2]!;
  for (const { first, end, re, im } of runs) {
    for (let at = 0; at < 2 * BINS; at += 2) {
      const sumRe = binned[at + 2 * end]! - binned[at + 2 * first]!;
      const sumIm = binned[at + 2 * end + 1]! - binned[at + 2 * first + 1]!;
      byDirection[at]! += re * sumRe - im * sumIm;
      byDirection[at + 1]! += re * sumIm + im * sumRe;
    }
  }
}

function totalSize(signals: Float64Array): number {
  let total = 0;
  for (let at = 0; at < signals.length; at += 2) total += Math.sqrt(signals[at]! ** 2 + signals[at + 1]! ** 2);
  return total;
}

/** `signals` has each cell's h. The cells as they are set count too, so refocusing never loses. */
export function strongestSignal(fixed: Complex, sides: readonly (Tunable & { signals: Float64Array })[]): number {
  let setRe = fixed[0];
  let setIm = fixed[1];
  let aligned = 0;
  byDirection.fill(0);
  for (const { runs, gamma, signals } of sides) {
    for (let at = 0; at < signals.length; at += 2) {
      setRe += signals[at]! * gamma[at]! - signals[at + 1]! * gamma[at + 1]!;
      setIm += signals[at]! * gamma[at + 1]! + signals[at + 1]! * gamma[at]!;
    }

    if (runs) addDiscrete(signals, runs);
    else aligned += totalSize(signals);
  }
  let most = 0;
  for (let at = 0; at < 2 * BINS; at += 2)
    most = Math.max(most, (fixed[0] + byDirection[at]!) ** 2 + (fixed[1] + byDirection[at + 1]!) ** 2);
  return Math.max(Math.sqrt(most) + aligned, Math.hypot(setRe, setIm));
}
