import { PLANE, SUMS, TILE_SUMS } from './layout';
import { add, mul } from './simd';
import { inverseRange, zeta } from './view';

/** The real part's plane of SUMS; the imaginary part's is the next. */
export const E_U = 0;
export const E_V = 2;
export const E_N = 4;
const DIFFUSE = 6;

function addToTile(plane: i32, value: v128): void {
  v128.store(16 * plane, add(v128.load(16 * plane, TILE_SUMS), value), TILE_SUMS);
}

export function addRowSum(component: i32, re: v128, im: v128): void {
  addToTile(component, re);
  addToTile(component + 1, im);
}

export function addDiffuseSum(value: v128): void {
  addToTile(DIFFUSE, value);
}

function flushPlane(plane: i32, points: usize, factor: v128): void {
  const value = mul(v128.load(16 * plane, TILE_SUMS), factor);
  const high = v128.shuffle<f32>(value, value, 2, 3, 2, 3);
  const at = points + plane * PLANE;
  v128.store(at, f64x2.add(v128.load(at, SUMS), f64x2.promote_low_f32x4(value)), SUMS);
  v128.store(at + 16, f64x2.add(v128.load(at + 16, SUMS), f64x2.promote_low_f32x4(high)), SUMS);
  v128.store(16 * plane, f32x4.splat(0), TILE_SUMS);
}

/** Moves the tile's sums into the points' float64 totals, with the factors that all of its cells share. */
export function flushTile(points: usize, tangential: v128, normal: v128): void {
  for (let plane = E_U; plane < DIFFUSE; plane++) {
    flushPlane(plane, points, mul(plane < E_N ? tangential : normal, inverseRange));
  }
  flushPlane(DIFFUSE, points, mul(zeta, mul(inverseRange, inverseRange)));
}
