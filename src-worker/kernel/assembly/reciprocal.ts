// The reciprocal model. With o = (R − q)/r₀, s = o·E_a and h = 1/(ρ(ρ + ζ)), a cell adds
// √ζ · e^{−jπr}/(r₀ρ^{3/2}) · (E_u − s·h·o_u, E_v − s·h·o_v, −s/ρ).

import {
  CELL_FIELDS,
  GREEN_IM,
  GREEN_RE,
  INVERSE_RHO,
  OFFSET_U,
  OFFSET_U_SQUARED,
  RHO,
  ROTATION,
  TABLE,
} from './layout';
import { formPhasors, startPaths } from './phasor';
import { add, madd, mul, nmadd, ones } from './simd';
import { addRowSum, E_N, E_U, E_V, flushTile } from './sums';
import { columns, offsetV, rowRhoSquared, rows, zeta } from './view';

function storeDistance(at: usize, half: usize, rhoSquaredPart: v128, height: v128): void {
  const rho = f32x4.sqrt(add(v128.load(at, OFFSET_U_SQUARED), rhoSquaredPart));
  const rhoPlusZeta = add(rho, height);
  const rotation = f32x4.div(ones(), mul(rho, rhoPlusZeta));
  v128.store(at, rho, RHO);
  v128.store(at + half, mul(rotation, rhoPlusZeta), INVERSE_RHO);
  v128.store(at + half, rotation, ROTATION);
}

function storeDistances(row: i32, rowBytes: usize): void {
  const rhoSquared = rowRhoSquared(row);
  for (let at: usize = 0; at < rowBytes; at += 16) inline.always(storeDistance(at, TABLE * row, rhoSquared, zeta));
}

/** Sums one row, and finds the distances of the next but one. */
function addRow(row: i32, rowBytes: usize): void {
  const alongV = offsetV(row);
  const nextRhoSquared = rowRhoSquared(row + 2);
  const half: usize = TABLE * (row & 1);
  const height = zeta;
  let uRe = f32x4.splat(0);
  let uIm = uRe;
  let vRe = uRe;
  let vIm = uRe;
  let nRe = uRe;
  let nIm = uRe;
  let cell = usize(row) * rowBytes;
  for (let at: usize = 0; at < rowBytes; at += 16, cell += 16) {
    const greenRe = v128.load(at, GREEN_RE);
    const greenIm = v128.load(at, GREEN_IM);
    let re = v128.load32_splat(cell, CELL_FIELDS);
    let im = v128.load32_splat(cell, CELL_FIELDS + 4);
    const euRe = nmadd(greenIm, im, mul(greenRe, re));
    const euIm = madd(greenIm, re, mul(greenRe, im));
    re = v128.load32_splat(cell, CELL_FIELDS + 8);
    im = v128.load32_splat(cell, CELL_FIELDS + 12);
    const evRe = nmadd(greenIm, im, mul(greenRe, re));
    const evIm = madd(greenIm, re, mul(greenRe, im));

    const alongU = v128.load(at, OFFSET_U);
    const rotation = v128.load(at + half, ROTATION);
    const inverseRho = v128.load(at + half, INVERSE_RHO);
    const sRe = madd(alongU, euRe, mul(alongV, evRe));
    const turnRe = mul(sRe, rotation);
    uRe = add(uRe, nmadd(turnRe, alongU, euRe));
    vRe = add(vRe, nmadd(turnRe, alongV, evRe));
    nRe = madd(sRe, inverseRho, nRe);
    const sIm = madd(alongU, euIm, mul(alongV, evIm));
    const turnIm = mul(sIm, rotation);
    uIm = add(uIm, nmadd(turnIm, alongU, euIm));
    vIm = add(vIm, nmadd(turnIm, alongV, evIm));
    nIm = madd(sIm, inverseRho, nIm);
    inline.always(storeDistance(at, half, nextRhoSquared, height));
  }
  addRowSum(E_U, uRe, uIm);
  addRowSum(E_V, vRe, vIm);
  addRowSum(E_N, nRe, nIm);
}

export function addReciprocalTile(points: usize, diffuse: bool): void {
  const rowBytes: usize = 16 * columns;
  storeDistances(0, rowBytes);
  startPaths(rowBytes, true, diffuse);
  if (rows > 1) storeDistances(1, rowBytes);
  for (let row = 0; row < rows; row++) {
    formPhasors(row, rowBytes, true, diffuse && row + 1 < rows);
    addRow(row, rowBytes);
  }
  const obliquity = f32x4.sqrt(zeta);
  flushTile(points, obliquity, f32x4.neg(obliquity));
}
