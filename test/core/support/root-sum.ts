import { cellUM, cellVM, toLocal } from '../../../src-shared/geometry/panel.ts';
import { norm, scale } from '../../../src-shared/math/vector.ts';
import { illuminateAll } from '../../../src-worker/cells/illuminate.ts';
import { setCells } from '../../../src-worker/cells/settings.ts';
import { leadTeam } from '../../../src-worker/parallel/team.ts';
import { radiatedVolts } from '../../../src-worker/physics/aperture.ts';
import { normSquared } from '../../../src-worker/physics/complex.ts';
import { checked } from './solve.ts';

/** The largest root sum of squares of the cells' fields among these points: the scale of errors in a null. */
export function rootSumOfSquares(input, points) {
  const scenario = checked(input);
  const alone = leadTeam(
    1,
    () => undefined,
    () => undefined,
  );
  const [aperture] = illuminateAll(alone, scenario, setCells(alone, scenario), scenario.transmitters[0]);
  const { panel, fieldVPerM } = aperture;
  const at = ([u, v, n]) => {
    let squared = 0;
    for (let cell = 0; cell < panel.columns * panel.rows; cell++) {
      const ray = [
        u - cellUM(panel, cell % panel.columns),
        v - cellVM(panel, Math.floor(cell / panel.columns)),
        n,
      ] as const;
      squared += normSquared(radiatedVolts(aperture, fieldVPerM, cell, scale(ray, 1 / norm(ray)))) / norm(ray) ** 2;
    }
    return Math.sqrt(squared);
  };
  return Math.max(...points.map((point) => at(toLocal(panel, point))));
}
