import { AMPLITUDE, CELL_WEIGHTS, EXCESS_U, GREEN_IM, GREEN_RE, HALF_TURNS, INVERSE_RHO, RHO, TABLE } from './layout';
import { add, madd, mul, ones, sub } from './simd';
import { addDiffuseSum } from './sums';
import { centreHalfTurns, rowExcess } from './view';

/** 1.5·2²³: adding it rounds to a whole number, whose parity is then the lowest bit. */
const ROUNDER = memory.data<f32>([12582912]);
/** Minimax −sin(πx) for |x| ≤ ½, in odd powers, within 7e-7. */
const SINE = memory.data<f32>([-3.14158201, 5.16714287, -2.54189897, 0.55463618]);
/** Minimax cos(πx) for |x| ≤ ½, in even powers, within 2e-7. */
const COSINE = memory.data<f32>([1, -4.934793, 4.05841208, -1.33188009, 0.219696775]);

/** From RHO to HALF_TURNS and AMPLITUDE. r − r₀ = excess/(ρ + 1). Returns weight/ρ³, if `diffuse`. */
function storePath(
  at: usize,
  half: usize,
  weight: usize,
  excessPart: v128,
  centre: v128,
  one: v128,
  reciprocal: bool,
  diffuse: bool,
): v128 {
  const rho = v128.load(at, RHO);
  v128.store(at, add(f32x4.div(add(v128.load(at, EXCESS_U), excessPart), add(rho, one)), centre), HALF_TURNS);
  let amplitude: v128;
  if (reciprocal) {
    const inverseRho = v128.load(at + half, INVERSE_RHO);
    amplitude = mul(inverseRho, f32x4.sqrt(inverseRho));
  } else amplitude = f32x4.div(one, mul(rho, rho));
  v128.store(at, amplitude, AMPLITUDE);
  if (!diffuse) return amplitude;
  return mul(mul(v128.load32_splat(weight), amplitude), reciprocal ? amplitude : mul(amplitude, rho));
}

/** Finds the first row's paths from its distances. */
export function startPaths(rowBytes: usize, reciprocal: bool, diffuse: bool): void {
  const excessPart = rowExcess(0);
  let scattered = f32x4.splat(0);
  for (let at: usize = 0; at < rowBytes; at += 16)
    scattered = add(
      scattered,
      inline.always(storePath(at, 0, CELL_WEIGHTS + at / 4, excessPart, centreHalfTurns, ones(), reciprocal, diffuse)),
    );
  if (diffuse) addDiffuseSum(scattered);
}

/** Inlined with both flags constant, so each case gets a loop of its own. */
function formRow(row: i32, rowBytes: usize, reciprocal: bool, diffuse: bool): void {
  const next = row + 1;
  const excessPart = rowExcess(next);
  const half: usize = TABLE * (next & 1);
  const centre = centreHalfTurns;
  const rounder = v128.load32_splat(ROUNDER);
  const s1 = v128.load32_splat(SINE);
  const s3 = v128.load32_splat(SINE + 4);
  const s5 = v128.load32_splat(SINE + 8);
  const s7 = v128.load32_splat(SINE + 12);
  const c0 = v128.load32_splat(COSINE);
  const c2 = v128.load32_splat(COSINE + 4);
  const c4 = v128.load32_splat(COSINE + 8);
  const c6 = v128.load32_splat(COSINE + 12);
  const c8 = v128.load32_splat(COSINE + 16);
  let scattered = f32x4.splat(0);
  let weight = CELL_WEIGHTS + (usize(next) * rowBytes) / 4;
  let at: usize = 0;
  do {
    const halfTurns = v128.load(at, HALF_TURNS);
    const whole = add(halfTurns, rounder);
    const x = sub(halfTurns, sub(whole, rounder));
    const signed = v128.xor(v128.load(at, AMPLITUDE), i32x4.shl(whole, 31));
    const x2 = mul(x, x);
    v128.store(at, mul(mul(signed, x), madd(madd(madd(s7, x2, s5), x2, s3), x2, s1)), GREEN_IM);
    v128.store(at, mul(signed, madd(madd(madd(madd(c8, x2, c6), x2, c4), x2, c2), x2, c0)), GREEN_RE);
    const term = inline.always(storePath(at, half, weight, excessPart, centre, c0, reciprocal, diffuse));
    if (diffuse) scattered = add(scattered, term);
    weight += 4;
    at += 16;
  } while (at < rowBytes);
  if (diffuse) addDiffuseSum(scattered);
}

/** Fills GREEN from the row's paths, and then finds the next row's. `diffuse` adds that next row's diffuse sum. */
export function formPhasors(row: i32, rowBytes: usize, reciprocal: bool, diffuse: bool): void {
  if (reciprocal && diffuse) inline.always(formRow(row, rowBytes, true, true));
  else if (reciprocal) inline.always(formRow(row, rowBytes, true, false));
  else if (diffuse) inline.always(formRow(row, rowBytes, false, true));
  else inline.always(formRow(row, rowBytes, false, false));
}
