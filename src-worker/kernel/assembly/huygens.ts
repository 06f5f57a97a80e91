// The published model. With s = (R − q)·E_a/r₀, a cell adds e^{−jπr}/(r₀ρ²) · (ζE_u, ζE_v, −s).

import { AMPLITUDE, CELL_FIELDS, EXCESS_U, GREEN_IM, GREEN_RE, HALF_TURNS, OFFSET_U_SQUARED } from './layout';
import { formPhasors } from './phasor';
import { add, madd, mul, nmadd, ones } from './simd';
import { addDiffuseRow, addRowSum, E_N, E_U, E_V, flushTile } from './sums';
import {
  centreHalfTurns,
  columns,
  inverseRange,
  offsetU,
  offsetV,
  pitchU,
  rowExcess,
  rowRhoSquared,
  rows,
  zeta,
} from './view';

/** r − r₀ = excess/(ρ + 1). One division serves that and 1/ρ². */
function storeDistance(at: usize, rhoSquaredPart: v128, excessPart: v128, centre: v128, one: v128): void {
  const rhoSquared = add(v128.load(at, OFFSET_U_SQUARED), rhoSquaredPart);
  const rhoPlusOne = add(f32x4.sqrt(rhoSquared), one);
  const inverse = f32x4.div(one, mul(rhoPlusOne, rhoSquared));
  const excess = add(v128.load(at, EXCESS_U), excessPart);
  v128.store(at, madd(mul(excess, rhoSquared), inverse, centre), HALF_TURNS);
  v128.store(at, mul(inverse, rhoPlusOne), AMPLITUDE);
}

/** Sums one row and finds the next row's distances in the same loop, so that divider and multipliers work at once. */
function addRow(row: i32, rowBytes: usize): void {
  const nextRhoSquared = rowRhoSquared(row + 1);
  const nextExcess = rowExcess(row + 1);
  const centre = centreHalfTurns;
  const one = ones();
  let uRe = f32x4.splat(0);
  let uIm = uRe;
  let vRe = uRe;
  let vIm = uRe;
  let momentRe = uRe;
  let momentIm = uRe;
  let cell = usize(row) * rowBytes;
  let at: usize = 0;
  do {
    storeDistance(at, nextRhoSquared, nextExcess, centre, one);
    const greenRe = v128.load(at, GREEN_RE);
    const greenIm = v128.load(at, GREEN_IM);
    let re = v128.load32_splat(cell, CELL_FIELDS);
    let im = v128.load32_splat(cell, CELL_FIELDS + 4);
    uRe = add(uRe, nmadd(greenIm, im, mul(greenRe, re)));
    uIm = add(uIm, madd(greenIm, re, mul(greenRe, im)));
    momentRe = add(momentRe, uRe);
    momentIm = add(momentIm, uIm);
    re = v128.load32_splat(cell, CELL_FIELDS + 8);
    im = v128.load32_splat(cell, CELL_FIELDS + 12);
    vRe = add(vRe, nmadd(greenIm, im, mul(greenRe, re)));
    vIm = add(vIm, madd(greenIm, re, mul(greenRe, im)));
    cell += 16;
    at += 16;
  } while (at < rowBytes);

  // The offset along u falls evenly with the column, so the sum of the running sums weights each term by it.
  const step = mul(f32x4.splat(f32(pitchU)), inverseRange);
  const pastEnd = offsetU(columns);
  const alongV = offsetV(row);
  addRowSum(E_U, uRe, uIm);
  addRowSum(E_V, vRe, vIm);
  addRowSum(
    E_N,
    madd(step, momentRe, madd(pastEnd, uRe, mul(alongV, vRe))),
    madd(step, momentIm, madd(pastEnd, uIm, mul(alongV, vIm))),
  );
}

export function addHuygensTile(points: usize, diffuse: bool): void {
  const rowBytes: usize = 16 * columns;
  const rhoSquared = rowRhoSquared(0);
  const excess = rowExcess(0);
  for (let at: usize = 0; at < rowBytes; at += 16) storeDistance(at, rhoSquared, excess, centreHalfTurns, ones());
  for (let row = 0; row < rows; row++) {
    if (diffuse) addDiffuseRow(row, false);
    formPhasors(rowBytes);
    addRow(row, rowBytes);
  }
  flushTile(points, zeta, f32x4.neg(ones()));
}
