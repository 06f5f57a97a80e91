import { AMPLITUDE, GREEN_IM, GREEN_RE, HALF_TURNS } from './layout';
import { add, madd, mul, sub } from './simd';

/** 1.5·2²³: adding it rounds to a whole number, whose parity is then the lowest bit. */
const ROUNDER = memory.data<f32>([12582912]);
/** Minimax −sin(πx) for |x| ≤ ½, in odd powers, within 7e-7. */
const SINE = memory.data<f32>([-3.14158201, 5.16714287, -2.54189897, 0.55463618]);
/** Minimax cos(πx) for |x| ≤ ½, in even powers, within 1e-7. */
const COSINE = memory.data<f32>([0.99999994, -4.934793, 4.05841208, -1.33188009, 0.219696775]);

/** GREEN = AMPLITUDE · e^{−jπ·HALF_TURNS}, for one row. */
export function formPhasors(rowBytes: usize): void {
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
  let at: usize = 0;
  do {
    const halfTurns = v128.load(at, HALF_TURNS);
    const whole = add(halfTurns, rounder);
    const x = sub(halfTurns, sub(whole, rounder));
    const signed = v128.xor(v128.load(at, AMPLITUDE), i32x4.shl(whole, 31));
    const x2 = mul(x, x);
    v128.store(at, mul(mul(signed, x), madd(madd(madd(s7, x2, s5), x2, s3), x2, s1)), GREEN_IM);
    v128.store(at, mul(signed, madd(madd(madd(madd(c8, x2, c6), x2, c4), x2, c2), x2, c0)), GREEN_RE);
    at += 16;
  } while (at < rowBytes);
}
