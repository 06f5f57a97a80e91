// e^{−jπr} from a distance in float64. The fast method's patches are too wide for phases in float32.
// Constants are read from memory, because V8 builds a literal vector again in every turn of a loop.

import { madd, mul } from '../simd';

/** 1.5·2²¹: with this added, the low 32 bits of a float64 are its share of two half turns. */
const FIXED_POINT: f64 = 3145728;
const SIGN_BIT = memory.data<u32>([0x80000000]);
/** 2⁻³² */
const PER_STEP = memory.data<f32>([2.3283064365386963e-10]);
/** Minimax −sin(πx) and cos(πx) for |x| ≤ ½, in odd and even powers, within 1e-7. */
const SINE = memory.data<f32>([-3.14159258, 5.16770688, -2.55003138, 0.59804518, -0.07722013]);
const COSINE = memory.data<f32>([0.99999994, -4.934793, 4.05841208, -1.33188009, 0.219696775]);

/** What `phaseOf` adds to distances that are within 2²⁰ of these. */
export function biasFor(ranges: v128): v128 {
  const wavelengths = f64x2.nearest(f64x2.mul(ranges, f64x2.splat(0.5)));
  return f64x2.sub(f64x2.splat(FIXED_POINT), f64x2.add(wavelengths, wavelengths));
}

/** Four distances as phases, in 2³² steps to the turn. */
export function phaseOf(low: v128, high: v128, biasLow: v128, biasHigh: v128): v128 {
  return v128.shuffle<f32>(f64x2.add(low, biasLow), f64x2.add(high, biasHigh), 0, 2, 4, 6);
}

/** The phase in half turns, less the nearest whole number of them. */
export function remainderOf(phase: v128): v128 {
  return mul(f32x4.convert_i32x4_s(i32x4.shl(phase, 1)), v128.load32_splat(PER_STEP));
}

/** The amplitude, negated where that whole number is odd. */
export function signedBy(phase: v128, amplitude: v128): v128 {
  return v128.xor(amplitude, v128.and(v128.xor(phase, i32x4.shl(phase, 1)), v128.load32_splat(SIGN_BIT)));
}

function series(terms: usize, squared: v128): v128 {
  let total = madd(v128.load32_splat(terms + 16), squared, v128.load32_splat(terms + 12));
  total = madd(total, squared, v128.load32_splat(terms + 8));
  total = madd(total, squared, v128.load32_splat(terms + 4));
  return madd(total, squared, v128.load32_splat(terms));
}

export function realPart(amplitude: v128, squared: v128): v128 {
  return mul(amplitude, inline.always(series(COSINE, squared)));
}

export function imaginaryPart(amplitude: v128, remainder: v128, squared: v128): v128 {
  return mul(mul(amplitude, remainder), inline.always(series(SINE, squared)));
}
