// Each cell's own signal at a point, which refocusing needs and the kernel's sums cannot give.

import { cellAreaM2, cellUM, cellVM, localVector, toLocal } from '../../../src-shared/geometry/panel.ts';
import type { Aperture } from '../../physics/aperture.ts';
import { basisAt, type Patch } from './patches.ts';

/** Of one probe: a complex vector and the diffuse weight. */
const WIDTH = 7;
const TURN_STEPS = 512;
const turns = Float64Array.from({ length: 2 * TURN_STEPS }, (_, at) =>
  (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (at >> 1)) / TURN_STEPS),
);
/** One row's weights in the panel's frame, as a parabola in the column: three re and three im for each power. */
const parabola = new Float64Array(18);

function findParabola({ across, down }: Patch, local: readonly number[], row: number): void {
  parabola.fill(0);
  for (let term = 0; term < across.terms * down.terms; term++) {
    const ofRow = basisAt(down, Math.floor(term / across.terms), row);
    const ofColumn = (step: number): number => basisAt(across, term % across.terms, across.first + step);
    const bend = (ofColumn(1) + ofColumn(-1)) / 2 - ofColumn(0);
    const slope = (ofColumn(1) - ofColumn(-1)) / 2;
    const start = ofColumn(0);
    for (let part = 0; part < 6; part++) {
      const weight = ofRow * local[6 * term + part]!;
      parabola[part]! += start * weight;
      parabola[6 + part]! += slope * weight;
      parabola[12 + part]! += bend * weight;
    }
  }
}

const weightAt = (part: number, step: number): number =>
  parabola[part]! + step * (parabola[6 + part]! + step * parabola[12 + part]!);

/** Adds (jΔS/λ)·e^{−jβr}/r·(the cell's pattern)·(its weight) to each cell's re and im. */
export function addCellSignals(signals: Float64Array, aperture: Aperture, patch: Patch): void {
  const { panel, wavelengthM, fieldVPerM: fields } = aperture;
  const { across, down, visible, weights } = patch;
  const local: number[] = [];
  for (let at = 0; at < weights.length; at += WIDTH)
    for (const from of [at, at + 3])
      local.push(...localVector(panel, [weights[from]!, weights[from + 1]!, weights[from + 2]!]));
  const [atU, atV, atN] = toLocal(panel, patch.pointM);
  const isPublished = aperture.radiation === 'huygens';
  const factor = cellAreaM2(panel) / wavelengthM;
  const stepsPerM = TURN_STEPS / wavelengthM;

  for (let row = down.first; row <= down.last; row++) {
    findParabola(patch, local, row);
    const vM = atV - cellVM(panel, row);
    for (let column = across.first, cell = row * panel.columns + column; column <= across.last; column++, cell++) {
      if (visible?.[cell] === 0) continue;
      const uM = atU - cellUM(panel, column);
      const rangeM = Math.sqrt(uM * uM + vM * vM + atN * atN);
      const inverse = 1 / rangeM;
      const du = uM * inverse;
      const dv = vM * inverse;
      const dn = atN * inverse;
      // The transpose of `radiated`: own·(w_t − lean·d_t).
      const own = isPublished ? dn : Math.sqrt(dn);
      const turn = isPublished ? 0 : 1 / (1 + dn);
      const tilt = isPublished ? 1 / dn : 1;
      const step = column - across.first;
      let uRe = weightAt(0, step);
      let vRe = weightAt(1, step);
      let uIm = weightAt(3, step);
      let vIm = weightAt(4, step);
      const leanRe = turn * (uRe * du + vRe * dv) + tilt * weightAt(2, step);
      const leanIm = turn * (uIm * du + vIm * dv) + tilt * weightAt(5, step);
      uRe -= leanRe * du;
      vRe -= leanRe * dv;
      uIm -= leanIm * du;
      vIm -= leanIm * dv;
      const at = 4 * cell;
      const re = fields[at]! * uRe - fields[at + 1]! * uIm + fields[at + 2]! * vRe - fields[at + 3]! * vIm;
      const im = fields[at]! * uIm + fields[at + 1]! * uRe + fields[at + 2]! * vIm + fields[at + 3]! * vRe;

      // j·e^{−jβr} = sin βr + j·cos βr, from the nearest angle of a table and the small rest.
      const steps = rangeM * stepsPerM;
      const whole = Math.floor(steps + 0.5);
      const rest = (steps - whole) * ((2 * Math.PI) / TURN_STEPS);
      const place = 2 * (whole & (TURN_STEPS - 1));
      const size = factor * own * inverse * (1 - 0.5 * rest * rest);
      const cosine = size * (turns[place]! - rest * turns[place + 1]!);
      const sine = size * (turns[place + 1]! + rest * turns[place]!);
      signals[2 * cell]! += sine * re - cosine * im;
      signals[2 * cell + 1]! += sine * im + cosine * re;
    }
  }
}
