// The root sum of squares of the cells' fields: the scale of errors in a null.

import { cellUM, cellVM, isInFront, toLocal } from '../../src-shared/geometry/panel.ts';
import { norm, scale } from '../../src-shared/math/vector.ts';
import { illuminateAll } from '../../src-worker/cells/illuminate.ts';
import { setCells } from '../../src-worker/cells/set-cells.ts';
import { radiatedVolts } from '../../src-worker/physics/aperture.ts';
import { normSquared } from '../../src-worker/physics/complex.ts';
import { checked } from './load.ts';
import { alone } from './solve.ts';

/** From the model's formula for one cell. */
export function rootSumAt({ apertures }, pointM) {
  let squared = 0;
  for (const aperture of apertures) {
    const { panel, fieldVPerM, wavelengthM } = aperture;
    const [u, v, n] = toLocal(panel, pointM);
    for (let cell = 0; isInFront(n, wavelengthM) && cell < panel.columns * panel.rows; cell++) {
      const ray = [u - cellUM(panel, cell % panel.columns), v - cellVM(panel, Math.floor(cell / panel.columns)), n];
      squared += normSquared(radiatedVolts(aperture, fieldVPerM, cell, scale(ray, 1 / norm(ray)))) / norm(ray) ** 2;
    }
  }
  return Math.sqrt(squared);
}

export function largestRootSum(input, points) {
  const scenario = checked(input);
  const apertures = illuminateAll(alone, scenario, setCells(alone, scenario), scenario.transmitters[0]);
  return Math.max(...points.map((point) => rootSumAt({ apertures }, point)));
}
