// A point takes each cell's field with its own weight: the antenna's polarization toward that cell, carried through the
// route's mirror and slabs. The kernel knows no such weights. But they vary slowly, so over a patch of cells they are a
// polynomial of up to three terms each way, and each term is one sum on the kernel.

import { cellOffsetM, type Panel } from '../../../src-shared/geometry/panel.ts';
import { add, type Vec3 } from '../../../src-shared/math/vector.ts';
import { K, RE } from '../../physics/wave-batch.ts';
import { aim, type Launcher, newRay, squaredField } from '../optics/ray.ts';
import type { Mask } from './shadow.ts';
import { carry, type Route, seenBy } from './ways.ts';

/** Cells from `first` to `last`, both included, and the terms of the polynomial along them. */
export interface CellRun {
  first: number;
  last: number;
  terms: number;
}

export interface Patch {
  /** The point, or its image in the route's mirror. */
  pointM: Vec3;
  across: CellRun;
  down: CellRun;
  /** Of the whole panel; null where all of the patch is seen. */
  visible: Mask;
  /** For each term, across fastest: a complex vector for each probe, as three re and three im, then the diffuse weight. */
  weights: Float64Array;
}

/** Bernstein's polynomials, which are never negative and so may weigh power too. */
export function basisAt({ first, last, terms }: CellRun, term: number, cell: number): number {
  if (terms === 1) return 1;
  const share = (cell - first) / (last - first);
  if (terms === 2) return term === 0 ? 1 - share : share;
  return term === 0 ? (1 - share) * (1 - share) : term === 1 ? 2 * share * (1 - share) : share * share;
}

/** By the number of terms: each one's part of the values at the start, the middle and the end. */
const FITS = [
  [[0, 1, 0]],
  [
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [1, 0, 0],
    [-0.5, 2, -0.5],
    [0, 0, 1],
  ],
];

/** The seen cells' bounds within a block, and whether they fill them. */
function cropped(
  visible: Uint8Array,
  columns: number,
  across: CellRun,
  down: CellRun,
): [CellRun, CellRun, boolean] | undefined {
  let [left, right, top, bottom, count] = [Infinity, -1, Infinity, -1, 0];
  for (let row = down.first; row <= down.last; row++) {
    for (let column = across.first; column <= across.last; column++) {
      if (visible[row * columns + column] === 0) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = row;
      count++;
    }
  }
  if (count === 0) return undefined;
  return [runOf(left, right), runOf(top, bottom), count === (right - left + 1) * (bottom - top + 1)];
}

const runOf = (first: number, last: number): CellRun => ({ first, last, terms: 1 });
const placeOn = ({ first, last }: CellRun, share: number): number => first + share * (last - first);

function halves(run: CellRun): CellRun[] {
  const middle = Math.floor(placeOn(run, 0.5));
  return run.first === run.last
    ? [runOf(run.first, run.last)]
    : [runOf(run.first, middle), runOf(middle + 1, run.last)];
}

/** Nine samples in rows of three, and one to check the fit. */
const [MIDDLE, CHECK] = [4, 9];
const ray = newRay();

export class Patcher {
  /** The numbers in one term's weights. */
  readonly width: number;
  private readonly panel: Panel;
  private readonly probes: readonly Launcher[];
  private readonly tolerance: number;
  private readonly samples: Float64Array;
  private readonly middleK = new Float64Array(3);

  /** Each probe gives one complex number. `tolerance` is a share of a patch's largest weight, each way. */
  constructor(panel: Panel, probes: readonly Launcher[], tolerance: number) {
    this.panel = panel;
    this.probes = probes;
    this.tolerance = tolerance;
    this.width = 6 * probes.length + 1;
    this.samples = new Float64Array((CHECK + 1) * this.width);
  }

  patchesOf(route: Route, pointM: Vec3): Patch[] {
    const patches: Patch[] = [];
    const cover = (wide: CellRun, high: CellRun, mask: Mask): void => {
      const seen = mask ? cropped(mask, this.panel.columns, wide, high) : ([{ ...wide }, { ...high }, true] as const);
      if (!seen) return;
      const [across, down, isFull] = seen;
      const visible = isFull ? null : mask;
      const weights = this.fit(route, pointM, across, down);
      if (weights) patches.push({ pointM: seenBy(route, pointM), across, down, visible, weights });
      else for (const rows of halves(down)) for (const columns of halves(across)) cover(columns, rows, visible);
    };
    cover(runOf(0, this.panel.columns - 1), runOf(0, this.panel.rows - 1), route.visible);
    return patches;
  }

  /** Sets the terms of both runs. undefined where the weights vary too much. */
  private fit(route: Route, pointM: Vec3, across: CellRun, down: CellRun): Float64Array | undefined {
    const { samples, width } = this;
    const sample = (slot: number, right: number, lower: number): boolean =>
      this.sample(slot, route, pointM, placeOn(across, right), placeOn(down, lower));
    sample(MIDDLE, 0.5, 0.5);
    for (let slot = 0; slot < CHECK; slot++)
      if (slot !== MIDDLE && !sample(slot, (slot % 3) / 2, Math.floor(slot / 3) / 2)) return undefined;
    let largest = 0;
    for (let at = 0; at < CHECK * width; at++)
      if (at % width < width - 1) largest = Math.max(largest, Math.abs(samples[at]!));
    const allowed = this.tolerance * largest;
    across.terms = this.termsAlong(width, 3 * width, allowed);
    down.terms = this.termsAlong(3 * width, width, allowed);

    const weights = new Float64Array(across.terms * down.terms * width);
    let to = 0;
    for (const ofRows of FITS[down.terms - 1]!) {
      for (const ofColumns of FITS[across.terms - 1]!) {
        for (let slot = 0; slot < CHECK; slot++) {
          const share = ofColumns[slot % 3]! * ofRows[Math.floor(slot / 3)]!;
          if (share !== 0)
            for (let part = 0; part < width; part++) weights[to + part]! += share * samples[slot * width + part]!;
        }
        to += width;
      }
    }
    if (across.terms < 3 && down.terms < 3) return weights;
    // What a parabola misses is largest near a fifth of the way from either end.
    for (const right of [0.21, 0.79]) {
      sample(CHECK, right, 0.21);
      for (let term = 0; term < across.terms * down.terms; term++) {
        const share =
          basisAt(across, term % across.terms, placeOn(across, right)) *
          basisAt(down, Math.floor(term / across.terms), placeOn(down, 0.21));
        for (let part = 0; part < width; part++)
          samples[CHECK * width + part]! -= share * weights[term * width + part]!;
      }
      for (let part = 0; part < width - 1; part++)
        if (Math.abs(samples[CHECK * width + part]!) > 2 * allowed) return undefined;
    }
    return weights;
  }

  private termsAlong(step: number, lineStep: number, allowed: number): number {
    const { samples, width } = this;
    let terms = 1;
    for (let line = 0; line < 3; line++) {
      for (let at = line * lineStep; at < line * lineStep + width - 1; at++) {
        const before = samples[at]! - samples[at + step]!;
        const after = samples[at + 2 * step]! - samples[at + step]!;
        if (Math.abs(before + after) > 2 * allowed) return 3;
        if (Math.max(Math.abs(before), Math.abs(after)) > allowed) terms = 2;
      }
    }
    return terms;
  }

  /** The middle comes first. False where the cell lies too far round from it. */
  private sample(slot: number, route: Route, pointM: Vec3, column: number, row: number): boolean {
    const { samples, width, middleK, panel } = this;
    const cellM = seenBy(route, add(panel.centerM, cellOffsetM(panel, column, row)));
    let [at, power] = [slot * width, 0];
    for (const launch of this.probes) {
      aim(ray, cellM[0] - pointM[0], cellM[1] - pointM[1], cellM[2] - pointM[2]);
      launch(ray);
      carry(route, ray);
      if (slot === MIDDLE) for (let axis = 0; axis < 3; axis++) middleK[axis] = ray[K + axis]!;
      const cosine = ray[K]! * middleK[0]! + ray[K + 1]! * middleK[1]! + ray[K + 2]! * middleK[2]!;
      if (cosine < 0.5) return false;
      power += squaredField(ray) / 2;
      // A cell's field has no part along k, so any may be added to the weight: here, what keeps it most nearly constant.
      for (let from = RE; from < RE + 6; from += 3, at += 3) {
        let [drift, lengthwise] = [0, 0];
        for (let axis = 0; axis < 3; axis++) {
          lengthwise += ray[from + axis]! * ray[K + axis]!;
          if (slot !== MIDDLE)
            drift += (ray[from + axis]! - samples[at + (MIDDLE - slot) * width + axis]!) * middleK[axis]!;
        }
        for (let axis = 0; axis < 3; axis++) samples[at + axis] = ray[from + axis]! - (drift / cosine) * ray[K + axis]!;
        power -= (lengthwise * lengthwise) / 2;
      }
    }
    samples[at] = power;
    return true;
  }
}
