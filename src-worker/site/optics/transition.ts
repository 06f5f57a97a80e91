// The transition function of the uniform theory of diffraction, F(x) = 2j√x·e^{jx}·∫ e^{−jτ²} dτ from √x to ∞.
// It is kept as G(y) = F(y²)/y, which is smooth at 0 and obeys G′ = 2j(yG − 1).

import type { Complex } from '../../physics/complex.ts';

const TABLE_END = 8;
const STEPS_PER_UNIT = 512;

function tabulate(): Float64Array {
  const steps = TABLE_END * STEPS_PER_UNIT;
  const h = 1 / STEPS_PER_UNIT;
  const values = new Float64Array(2 * (steps + 1));
  let [re, im] = [Math.sqrt(Math.PI / 2), Math.sqrt(Math.PI / 2)];
  const slope = (y: number, from: Complex, share: number): Complex => [
    -2 * y * (im + share * h * from[1]),
    2 * (y * (re + share * h * from[0]) - 1),
  ];
  for (let step = 0; step <= steps; step++) {
    values[2 * step] = re;
    values[2 * step + 1] = im;
    // Runge and Kutta's rule of the fourth order.
    const a = slope(step * h, [0, 0], 0);
    const b = slope((step + 0.5) * h, a, 0.5);
    const c = slope((step + 0.5) * h, b, 0.5);
    const d = slope((step + 1) * h, c, 1);
    re += (h / 6) * (a[0] + 2 * b[0] + 2 * c[0] + d[0]);
    im += (h / 6) * (a[1] + 2 * b[1] + 2 * c[1] + d[1]);
  }
  return values;
}

let table: Float64Array | undefined;

/** Adds factor·F(y²) to the complex number at `sums[at]`. */
export function addTransition(sums: Float64Array, at: number, y: number, factor: number): void {
  if (y >= TABLE_END) {
    const inverse = 1 / (y * y);
    sums[at]! += factor * (1 - 0.75 * inverse * inverse);
    sums[at + 1]! += factor * inverse * (0.5 - 1.875 * inverse * inverse);
    return;
  }
  table ??= tabulate();
  const step = Math.floor(y * STEPS_PER_UNIT);
  const share = y * STEPS_PER_UNIT - step;
  sums[at]! += factor * y * ((1 - share) * table[2 * step]! + share * table[2 * step + 2]!);
  sums[at + 1]! += factor * y * ((1 - share) * table[2 * step + 1]! + share * table[2 * step + 3]!);
}
