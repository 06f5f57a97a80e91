// The published model. With s = (R − q)·E_a/r₀, a cell adds e^{−jπr}/(r₀ρ²) · (ζE_u, ζE_v, −s).

import { CELL_FIELDS, GREEN_IM, GREEN_RE, OFFSET_U_SQUARED, RHO } from './layout';
import { formPhasors, startPaths } from './phasor';
import { add, madd, mul, nmadd, ones } from './simd';
import { addRowSum, E_N, E_U, E_V, flushTile } from './sums';
import { columns, inverseRange, offsetU, offsetV, pitchU, rowRhoSquared, rows, zeta } from './view';

function storeDistance(at: usize, rhoSquaredPart: v128): void {
  v128.store(at, f32x4.sqrt(add(v128.load(at, OFFSET_U_SQUARED), rhoSquaredPart)), RHO);
}

function storeDistances(row: i32, rowBytes: usize): void {
  const rhoSquared = rowRhoSquared(row);
  for (let at: usize = 0; at < rowBytes; at += 16) storeDistance(at, rhoSquared);
}

/** Sums one row, and finds the distances of the next but one. */
function addRow(row: i32, rowBytes: usize): void {
  const nextRhoSquared = rowRhoSquared(row + 2);

  let uRe = f32x4.splat(0);
  let uIm = uRe;
  let vRe = uRe;
  let vIm = uRe;
  let momentRe = uRe;
  let momentIm = uRe;
  let cell = usize(row) * rowBytes;
  let at: usize = 0;
  do {
    storeDistance(at, nextRhoSquared);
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
  storeDistances(0, rowBytes);
  startPaths(rowBytes, false, diffuse);
  if (rows > 1) storeDistances(1, rowBytes);
  for (let row = 0; row < rows; row++) {
    formPhasors(row, rowBytes, false, diffuse && row + 1 < rows);
    addRow(row, rowBytes);
  }
  flushTile(points, zeta, f32x4.neg(ones()));
}
