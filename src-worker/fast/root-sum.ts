import { cellAreaM2, cellUM, cellVM, isInFront, toLocal } from '../../src-shared/geometry/panel.ts';
import { sum } from '../../src-shared/math/arrays.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Aperture } from '../physics/aperture.ts';

/** |d × (E_a × n)|² = (d·n)²|E_a|² + |d·E_a|². The reciprocal cell only turns E_a, and has (d·n)|E_a|². */
function sumOfSquares({ panel, radiation, wavelengthM, fieldVPerM }: Aperture, pointM: Vec3): number {
  const [u, v, n] = toLocal(panel, pointM);
  if (!isInFront(n, wavelengthM)) return 0;
  const isReciprocal = radiation === 'reciprocal';
  let total = 0;
  for (let row = 0, at = 0; row < panel.rows; row++) {
    const alongV = v - cellVM(panel, row);
    for (let column = 0; column < panel.columns; column++, at += 4) {
      const alongU = u - cellUM(panel, column);
      const inverse = 1 / (alongU * alongU + alongV * alongV + n * n);
      const uRe = fieldVPerM[at]!;
      const uIm = fieldVPerM[at + 1]!;
      const vRe = fieldVPerM[at + 2]!;
      const vIm = fieldVPerM[at + 3]!;
      const whole = uRe * uRe + uIm * uIm + vRe * vRe + vIm * vIm;
      const along = (alongU * uRe + alongV * vRe) ** 2 + (alongU * uIm + alongV * vIm) ** 2;
      total += inverse * (isReciprocal ? whole * n * Math.sqrt(inverse) : (whole * n * n + along) * inverse);
    }
  }
  return total * (cellAreaM2(panel) / wavelengthM) ** 2;
}

/** The root sum of squares of all cells' fields at a point: the scale of errors in a null. */
export const rootSumVPerM = (apertures: readonly Aperture[], pointM: Vec3): number =>
  Math.sqrt(sum(apertures.map((aperture) => sumOfSquares(aperture, pointM))));
