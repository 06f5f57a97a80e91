// The plain sum over a block of sources on any grid, four points a vector. The terms are those of ../huygens.ts and
// ../reciprocal.ts, with o = (R − q)/r₀ and ρ = |o|.

import { add, madd, mul, narrow, nmadd, ones } from '../simd';
import { biasFor, imaginaryPart, phaseOf, realPart, remainderOf, signedBy } from './phase';
import { positionOf } from './sights';

const MAX_BLOCK_COLUMNS = 64;

/** For each column: ((R − q)·u)² in float64, for the first two points and the last two; then o_u. */
const COLUMNS = memory.data(48 * MAX_BLOCK_COLUMNS, 16);
/** The block's sums, in the order of a point's values. */
const SUMS = memory.data(7 * 16, 16);
/** What a row's sources share, kept here for want of registers. */
const ROW = memory.data(7 * 16, 16);
const SQUARED_LOW = 0;
const SQUARED_HIGH = 16;
const BIAS_LOW = 32;
const BIAS_HIGH = 48;
const RHO_SQUARED = 64;
const OFFSET_V = 80;
const ZETA = 96;

let fields: usize = 0;
/** Like `fields`, with each source's diffuse weight in its first lane; 0 where nothing scatters. */
let weights: usize = 0;
let rowBytes: usize = 0;
let nodesU: usize = 0;
let nodesV: usize = 0;
let columns: usize = 0;
let rows: usize = 0;

export function setBlock(
  fieldsAt: usize,
  weightsAt: usize,
  bytesPerRow: usize,
  nodesUAt: usize,
  columnCount: usize,
  nodesVAt: usize,
  rowCount: usize,
): void {
  fields = fieldsAt;
  weights = weightsAt;
  rowBytes = bytesPerRow;
  nodesU = nodesUAt;
  nodesV = nodesVAt;
  columns = columnCount;
  rows = rowCount;
}

function addSum(at: usize, value: v128): void {
  v128.store(at, add(v128.load(at, SUMS), value), SUMS);
}

/** Inlined with `reciprocal` constant, so each model gets a loop of its own. */
function addRow(source: usize, reciprocal: bool): void {
  let uRe = f32x4.splat(0);
  let uIm = uRe;
  let vRe = uRe;
  let vIm = uRe;
  let nRe = uRe;
  let nIm = uRe;
  const end: usize = 48 * columns;
  for (let at: usize = 0; at < end; at += 48, source += 16) {
    const low = f64x2.sqrt(f64x2.add(v128.load(at, COLUMNS), v128.load(ROW, SQUARED_LOW)));
    const high = f64x2.sqrt(f64x2.add(v128.load(at, COLUMNS + 16), v128.load(ROW, SQUARED_HIGH)));
    const alongU = v128.load(at, COLUMNS + 32);
    const rhoSquared = madd(alongU, alongU, v128.load(ROW, RHO_SQUARED));
    let amplitude: v128;
    let rotation = rhoSquared;
    let inverseRho = rhoSquared;
    if (reciprocal) {
      const rho = f32x4.sqrt(rhoSquared);
      const rhoPlusZeta = add(rho, v128.load(ROW, ZETA));
      rotation = f32x4.div(ones(), mul(rho, rhoPlusZeta));
      inverseRho = mul(rotation, rhoPlusZeta);
      amplitude = mul(inverseRho, f32x4.sqrt(inverseRho));
    } else amplitude = f32x4.div(ones(), rhoSquared);

    const phase = phaseOf(low, high, v128.load(ROW, BIAS_LOW), v128.load(ROW, BIAS_HIGH));
    const x = remainderOf(phase);
    const squared = mul(x, x);
    amplitude = signedBy(phase, amplitude);
    const greenRe = inline.always(realPart(amplitude, squared));
    const greenIm = inline.always(imaginaryPart(amplitude, x, squared));

    let re = v128.load32_splat(source);
    let im = v128.load32_splat(source, 4);
    const euRe = nmadd(greenIm, im, mul(greenRe, re));
    const euIm = madd(greenIm, re, mul(greenRe, im));
    uRe = add(uRe, euRe);
    uIm = add(uIm, euIm);
    re = v128.load32_splat(source, 8);
    im = v128.load32_splat(source, 12);
    if (reciprocal) {
      const alongV = v128.load(ROW, OFFSET_V);
      const evRe = nmadd(greenIm, im, mul(greenRe, re));
      const evIm = madd(greenIm, re, mul(greenRe, im));
      const sRe = madd(alongU, euRe, mul(alongV, evRe));
      const sIm = madd(alongU, euIm, mul(alongV, evIm));
      const turnU = mul(rotation, alongU);
      const turnV = mul(rotation, alongV);
      uRe = nmadd(sRe, turnU, uRe);
      uIm = nmadd(sIm, turnU, uIm);
      vRe = add(vRe, nmadd(sRe, turnV, evRe));
      vIm = add(vIm, nmadd(sIm, turnV, evIm));
      nRe = madd(sRe, inverseRho, nRe);
      nIm = madd(sIm, inverseRho, nIm);
    } else {
      vRe = nmadd(greenIm, im, madd(greenRe, re, vRe));
      vIm = madd(greenIm, re, madd(greenRe, im, vIm));
      nRe = madd(alongU, euRe, nRe);
      nIm = madd(alongU, euIm, nIm);
    }
  }
  addSum(0, uRe);
  addSum(16, uIm);
  addSum(32, vRe);
  addSum(48, vIm);
  addSum(64, reciprocal ? nRe : madd(v128.load(ROW, OFFSET_V), vRe, nRe));
  addSum(80, reciprocal ? nIm : madd(v128.load(ROW, OFFSET_V), vIm, nIm));
}

/** Σ weight/ρ³ */
function addDiffuseRow(weight: usize): void {
  let sum = f32x4.splat(0);
  const rowPart = v128.load(ROW, RHO_SQUARED);
  for (let at: usize = 0; at < 48 * columns; at += 48, weight += 16) {
    const alongU = v128.load(at, COLUMNS + 32);
    const rhoSquared = madd(alongU, alongU, rowPart);
    sum = add(sum, f32x4.div(v128.load32_splat(weight), mul(rhoSquared, f32x4.sqrt(rhoSquared))));
  }
  addSum(96, sum);
}

function pairAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_splat(first), 1);
}

function rangeOf(u: v128, v: v128, heightSquared: v128): v128 {
  const fromU = f64x2.sub(u, v128.load64_splat(nodesU + 8 * (columns / 2)));
  const fromV = f64x2.sub(v, v128.load64_splat(nodesV + 8 * (rows / 2)));
  return f64x2.sqrt(f64x2.relaxed_madd(fromU, fromU, f64x2.relaxed_madd(fromV, fromV, heightSquared)));
}

/** Fills SUMS for the points at these four positions, less a factor 1/r₀ (1/r₀² if diffuse). Returns 1/r₀. */
function sumAtFour(a: usize, b: usize, c: usize, d: usize, reciprocal: bool): v128 {
  const uLow = pairAt(a, b);
  const uHigh = pairAt(c, d);
  const vLow = pairAt(a + 8, b + 8);
  const vHigh = pairAt(c + 8, d + 8);
  const nLow = pairAt(a + 16, b + 16);
  const nHigh = pairAt(c + 16, d + 16);
  const heightLow = f64x2.mul(nLow, nLow);
  const heightHigh = f64x2.mul(nHigh, nHigh);
  const rangeLow = rangeOf(uLow, vLow, heightLow);
  const rangeHigh = rangeOf(uHigh, vHigh, heightHigh);
  const inverseRange = f32x4.div(ones(), narrow(rangeLow, rangeHigh));
  const zeta = mul(narrow(nLow, nHigh), inverseRange);
  v128.store(ROW, biasFor(rangeLow), BIAS_LOW);
  v128.store(ROW, biasFor(rangeHigh), BIAS_HIGH);
  v128.store(ROW, zeta, ZETA);

  for (let column: usize = 0; column < columns; column++) {
    const node = v128.load64_splat(nodesU + 8 * column);
    const low = f64x2.sub(uLow, node);
    const high = f64x2.sub(uHigh, node);
    v128.store(48 * column, f64x2.mul(low, low), COLUMNS);
    v128.store(48 * column, f64x2.mul(high, high), COLUMNS + 16);
    v128.store(48 * column, mul(narrow(low, high), inverseRange), COLUMNS + 32);
  }
  for (let at: usize = 0; at < 7 * 16; at += 16) v128.store(at, f32x4.splat(0), SUMS);
  for (let row: usize = 0; row < rows; row++) {
    const node = v128.load64_splat(nodesV + 8 * row);
    const low = f64x2.sub(vLow, node);
    const high = f64x2.sub(vHigh, node);
    const alongV = mul(narrow(low, high), inverseRange);
    v128.store(ROW, f64x2.relaxed_madd(low, low, heightLow), SQUARED_LOW);
    v128.store(ROW, f64x2.relaxed_madd(high, high, heightHigh), SQUARED_HIGH);
    v128.store(ROW, madd(alongV, alongV, mul(zeta, zeta)), RHO_SQUARED);
    v128.store(ROW, alongV, OFFSET_V);
    if (reciprocal) inline.always(addRow(fields + row * rowBytes, true));
    else inline.always(addRow(fields + row * rowBytes, false));
    if (weights !== 0) addDiffuseRow(weights + row * rowBytes);
  }
  return inverseRange;
}

const FACTORS = memory.data(3 * 16, 16);

/** Adds the block to the points' totals, which are seven float64 values each. */
export function radiateBlock(sights: usize, count: usize, positions: usize, totals: usize, reciprocal: bool): void {
  const last = sights + 16 * (count - 1);
  for (let sight = sights; sight <= last; sight += 64) {
    const inverseRange = sumAtFour(
      positionOf(sight, positions),
      positionOf(min<usize>(sight + 16, last), positions),
      positionOf(min<usize>(sight + 32, last), positions),
      positionOf(min<usize>(sight + 48, last), positions),
      reciprocal,
    );
    const zeta = v128.load(ROW, ZETA);
    const tangential = mul(reciprocal ? f32x4.sqrt(zeta) : zeta, inverseRange);
    v128.store(FACTORS, tangential);
    v128.store(FACTORS, f32x4.neg(reciprocal ? tangential : inverseRange), 16);
    v128.store(FACTORS, mul(zeta, mul(inverseRange, inverseRange)), 32);
    for (let lane: usize = 0; lane < 16 && sight + 4 * lane <= last; lane += 4) {
      const total = totals + 56 * load<u32>(sight + 4 * lane, 12);
      for (let part: usize = 0; part < 7; part++) {
        const factor = load<f32>(lane + 16 * (usize(part > 3) + usize(part > 5)), FACTORS);
        store<f64>(
          total + 8 * part,
          load<f64>(total + 8 * part) + f64(factor) * f64(load<f32>(lane + 16 * part, SUMS)),
        );
      }
    }
  }
}
