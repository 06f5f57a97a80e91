// Where four points lie as seen from a tile. Only r₀ needs float64: what float32 carries does not grow with the range.

import { EXCESS_U, OFFSET_U, OFFSET_U_SQUARED, PLANE, POINTS } from './layout';
import { add, madd, mul, narrow, nmadd } from './simd';

export let columns: i32 = 0;
export let rows: i32 = 0;
export let pitchU: f64 = 0;
let pitchV: f64 = 0;
let centreU: f64 = 0;
let centreV: f64 = 0;
/** Half turns that are added to every path of this tile. Its cells' fields come turned ahead by as much. */
let dither: f32 = 0;

/** R/r₀ along u, v and n. */
let directionU = f32x4(0, 0, 0, 0);
let directionV = f32x4(0, 0, 0, 0);
export let zeta = f32x4(0, 0, 0, 0);
export let inverseRange = f32x4(0, 0, 0, 0);
/** r₀, less a whole number of wavelengths. */
export let centreHalfTurns = f32x4(0, 0, 0, 0);

/** R·u/r₀, R·v/r₀ and 1/r₀ in float64, for the first two points and the last two. */
let exactULow = f64x2(0, 0);
let exactUHigh = f64x2(0, 0);
let exactVLow = f64x2(0, 0);
let exactVHigh = f64x2(0, 0);
let inverseLow = f64x2(0, 0);
let inverseHigh = f64x2(0, 0);

export function setTile(columnCount: i32, rowCount: i32, u: f64, v: f64, stepU: f64, stepV: f64, halfTurns: f32): void {
  dither = halfTurns;
  columns = columnCount;
  rows = rowCount;
  centreU = u;
  centreV = v;
  pitchU = stepU;
  pitchV = stepV;
}

function length(u: v128, v: v128, n: v128): v128 {
  return f64x2.sqrt(f64x2.add(f64x2.add(f64x2.mul(u, u), f64x2.mul(v, v)), f64x2.mul(n, n)));
}

function lessWholeWavelengths(range: v128): v128 {
  const wavelengths = f64x2.nearest(f64x2.mul(range, f64x2.splat(0.5)));
  return f64x2.sub(range, f64x2.add(wavelengths, wavelengths));
}

function cellU(column: i32): f64 {
  return (f64(column) - f64(columns - 1) * 0.5) * pitchU;
}

function cellV(row: i32): f64 {
  return (f64(rows - 1) * 0.5 - f64(row)) * pitchV;
}

/** One axis's part of (|q|² − 2q·R)/r₀. In float64: a rounded direction would tilt the phase of every tile alike. */
function excessAlong(cell: f64, directionLow: v128, directionHigh: v128): v128 {
  const square = f64x2.splat(cell * cell);
  const twice = f64x2.splat(2 * cell);
  return narrow(
    f64x2.sub(f64x2.mul(square, inverseLow), f64x2.mul(twice, directionLow)),
    f64x2.sub(f64x2.mul(square, inverseHigh), f64x2.mul(twice, directionHigh)),
  );
}

/** (R − q)·u/r₀ */
export function offsetU(column: i32): v128 {
  return nmadd(f32x4.splat(f32(cellU(column))), inverseRange, directionU);
}

/** (R − q)·v/r₀ */
export function offsetV(row: i32): v128 {
  return nmadd(f32x4.splat(f32(cellV(row))), inverseRange, directionV);
}

/** The row's part of ρ². */
export function rowRhoSquared(row: i32): v128 {
  const offset = offsetV(row);
  return madd(offset, offset, mul(zeta, zeta));
}

/** The row's part of (|q|² − 2q·R)/r₀. */
export function rowExcess(row: i32): v128 {
  return excessAlong(cellV(row), exactVLow, exactVHigh);
}

/** Takes the four points at this byte offset, and fills the tables that all rows share. */
export function lookAtPoints(at: usize): void {
  const uLow = f64x2.sub(v128.load(at, POINTS), f64x2.splat(centreU));
  const uHigh = f64x2.sub(v128.load(at + 16, POINTS), f64x2.splat(centreU));
  const vLow = f64x2.sub(v128.load(at + PLANE, POINTS), f64x2.splat(centreV));
  const vHigh = f64x2.sub(v128.load(at + PLANE + 16, POINTS), f64x2.splat(centreV));
  const nLow = v128.load(at + 2 * PLANE, POINTS);
  const nHigh = v128.load(at + 2 * PLANE + 16, POINTS);
  const rangeLow = length(uLow, vLow, nLow);
  const rangeHigh = length(uHigh, vHigh, nHigh);

  centreHalfTurns = add(narrow(lessWholeWavelengths(rangeLow), lessWholeWavelengths(rangeHigh)), f32x4.splat(dither));
  inverseLow = f64x2.div(f64x2.splat(1), rangeLow);
  inverseHigh = f64x2.div(f64x2.splat(1), rangeHigh);
  exactULow = f64x2.mul(uLow, inverseLow);
  exactUHigh = f64x2.mul(uHigh, inverseHigh);
  exactVLow = f64x2.mul(vLow, inverseLow);
  exactVHigh = f64x2.mul(vHigh, inverseHigh);
  directionU = narrow(exactULow, exactUHigh);
  directionV = narrow(exactVLow, exactVHigh);
  zeta = narrow(f64x2.mul(nLow, inverseLow), f64x2.mul(nHigh, inverseHigh));
  inverseRange = narrow(inverseLow, inverseHigh);

  for (let column = 0; column < columns; column++) {
    const offset = offsetU(column);
    v128.store(16 * column, offset, OFFSET_U);
    v128.store(16 * column, mul(offset, offset), OFFSET_U_SQUARED);
    v128.store(16 * column, excessAlong(cellU(column), exactULow, exactUHigh), EXCESS_U);
  }
}
