// The model's sums as they are written, in float64:
//
//   E      = Σ (jΔS/λ) · e^{−jβr}/r · d × (E_a × n)
//   |E_s|² = Σ S²ρ · |E_i|² · cos θ_i · cos θ_s · ΔS/(πr²)

import { cellAreaM2, cellUM, cellVM } from '../../src-shared/geometry/panel.ts';
import { norm, scale, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Aperture } from '../physics/aperture.ts';
import { type Complex, polar, travelPhaseRad } from '../physics/complex.ts';
import { radiated } from '../physics/element.ts';
import { type PointSolver, VALUES_PER_POINT } from './point-solver.ts';

function addProduct(sums: Float64Array, at: number, factor: Complex, re: number, im: number): void {
  sums[at]! += factor[0] * re - factor[1] * im;
  sums[at + 1]! += factor[0] * im + factor[1] * re;
}

function addRow(aperture: Aperture, row: number, pointM: Vec3, sums: Float64Array): void {
  const { panel, radiation, wavelengthM, fieldVPerM, diffuseV2 } = aperture;
  for (let column = 0; column < panel.columns; column++) {
    const cell = row * panel.columns + column;
    const rayM: Vec3 = [pointM[0] - cellUM(panel, column), pointM[1] - cellVM(panel, row), pointM[2]];
    const r = norm(rayM);
    const d = scale(rayM, 1 / r);

    const green = polar(cellAreaM2(panel) / (wavelengthM * r), Math.PI / 2 + travelPhaseRad(r, wavelengthM));
    const re = radiated(radiation, fieldVPerM[4 * cell]!, fieldVPerM[4 * cell + 2]!, d);
    const im = radiated(radiation, fieldVPerM[4 * cell + 1]!, fieldVPerM[4 * cell + 3]!, d);
    addProduct(sums, 0, green, re[0], im[0]);
    addProduct(sums, 2, green, re[1], im[1]);
    addProduct(sums, 4, green, re[2], im[2]);
    if (diffuseV2) sums[6]! += (diffuseV2[cell]! * d[2]) / (r * r);
  }
}

export const referenceSum: PointSolver = (aperture, localPointsM, checkpoint) => {
  const fields = new Float64Array(VALUES_PER_POINT * localPointsM.length);
  for (const [index, pointM] of localPointsM.entries()) {
    checkpoint();
    const sums = fields.subarray(VALUES_PER_POINT * index);
    for (let row = 0; row < aperture.panel.rows; row++) addRow(aperture, row, pointM, sums);
  }
  return fields;
};
