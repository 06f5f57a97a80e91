// The reciprocal model. With o = (R − q)/r₀, s = o·E_a and h = 1/(ρ(ρ + ζ)), a cell adds
// √ζ · e^{−jπr}/(r₀ρ^{3/2}) · (E_u − s·h·o_u, E_v − s·h·o_v, −s/ρ).

import {
  AMPLITUDE,
  CELL_FIELDS,
  EXCESS_U,
  GREEN_IM,
  GREEN_RE,
  HALF_TURNS,
  INVERSE_RHO,
  OFFSET_U,
  OFFSET_U_SQUARED,
  ROTATION,
} from './layout';
import { formPhasors } from './phasor';
import { add, madd, mul, nmadd, ones } from './simd';
import { addDiffuseRow, addRowSum, E_N, E_U, E_V, flushTile } from './sums';
import { centreHalfTurns, columns, offsetV, rowExcess, rowRhoSquared, rows, zeta } from './view';

function storeDistances(row: i32, rowBytes: usize): void {
  const rhoSquaredPart = rowRhoSquared(row);
  const excessPart = rowExcess(row);
  const centre = centreHalfTurns;
  const height = zeta;
  const one = ones();
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const rho = f32x4.sqrt(add(v128.load(at, OFFSET_U_SQUARED), rhoSquaredPart));
    const rhoPlusZeta = add(rho, height);
    const rotation = f32x4.div(one, mul(rho, rhoPlusZeta));
    const inverseRho = mul(rotation, rhoPlusZeta);
    const excess = add(v128.load(at, EXCESS_U), excessPart);
    v128.store(at, add(f32x4.div(excess, add(rho, one)), centre), HALF_TURNS);
    v128.store(at, mul(inverseRho, f32x4.sqrt(inverseRho)), AMPLITUDE);
    v128.store(at, inverseRho, INVERSE_RHO);
    v128.store(at, rotation, ROTATION);
  }
}

function addRow(row: i32, rowBytes: usize): void {
  const alongV = offsetV(row);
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
    const sRe = madd(alongU, euRe, mul(alongV, evRe));
    const turnRe = mul(sRe, v128.load(at, ROTATION));
    uRe = add(uRe, nmadd(turnRe, alongU, euRe));
    vRe = add(vRe, nmadd(turnRe, alongV, evRe));
    nRe = madd(sRe, v128.load(at, INVERSE_RHO), nRe);
    const sIm = madd(alongU, euIm, mul(alongV, evIm));
    const turnIm = mul(sIm, v128.load(at, ROTATION));
    uIm = add(uIm, nmadd(turnIm, alongU, euIm));
    vIm = add(vIm, nmadd(turnIm, alongV, evIm));
    nIm = madd(sIm, v128.load(at, INVERSE_RHO), nIm);
  }
  addRowSum(E_U, uRe, uIm);
  addRowSum(E_V, vRe, vIm);
  addRowSum(E_N, nRe, nIm);
}

export function addReciprocalTile(points: usize, diffuse: bool): void {
  const rowBytes: usize = 16 * columns;
  for (let row = 0; row < rows; row++) {
    storeDistances(row, rowBytes);
    if (diffuse) addDiffuseRow(row, true);
    formPhasors(rowBytes);
    addRow(row, rowBytes);
  }
  const obliquity = f32x4.sqrt(zeta);
  flushTile(points, obliquity, f32x4.neg(obliquity));
}
