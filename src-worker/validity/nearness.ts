import { cellAreaM2, cellUM, cellVM, isInFront, type Panel, toLocal } from '../../src-shared/geometry/panel.ts';
import { clamp, norm, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';

/** Nearer than this, the 1/r² terms that a far field leaves out are over 5% of it. */
export const NEAR_WAVELENGTHS = 3;

/** The sum holds only in each cell's own far field: past 2ΔS/λ, and a few wavelengths. */
export const leastValidRangeM = (panel: Panel, wavelengthM: number): number =>
  Math.max((2 * cellAreaM2(panel)) / wavelengthM, NEAR_WAVELENGTHS * wavelengthM);

function rangeToNearestCellM(panel: Panel, [atU, atV, atN]: Vec3): number {
  const column = clamp(Math.round(atU / panel.pitchUM + (panel.columns - 1) / 2), 0, panel.columns - 1);
  const row = clamp(Math.round((panel.rows - 1) / 2 - atV / panel.pitchVM), 0, panel.rows - 1);
  return norm([atU - cellUM(panel, column), atV - cellVM(panel, row), atN]);
}

export function placeOf(panel: Panel, pointM: Vec3, wavelengthM: number): 'behind' | 'tooNear' | 'valid' {
  const localM = toLocal(panel, pointM);
  if (!isInFront(localM[2], wavelengthM)) return 'behind';
  return rangeToNearestCellM(panel, localM) < leastValidRangeM(panel, wavelengthM) ? 'tooNear' : 'valid';
}

/** Where these surfaces send nothing, in words. */
export function darkSide(surfaces: readonly Surface[], name: string): string {
  return `${surfaces.some(({ modes }) => modes.some((mode) => mode.through)) ? 'on the dark side of' : 'behind'} ${name}`;
}
