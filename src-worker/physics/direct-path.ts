import { type Panel, rayMeetsPanel } from '../../src-shared/geometry/panel.ts';
import { distance, scale, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { sourceOf, type Wave } from './source.ts';

export const rangeFromM = (transmitter: Transmitter, pointM: Vec3): number =>
  transmitter.type === 'antenna' ? distance(pointM, transmitter.position) : Infinity;

/** There the field has no finite value. The margin takes in a pixel that misses the antenna only by rounding. */
export const liesOnTransmitter = (rangeM: number, wavelengthM: number): boolean => rangeM < 1e-6 * wavelengthM;

/** The wave that comes straight to a point; null where a panel blocks it, or on the transmitter itself. */
export function directPath(
  transmitter: Transmitter,
  panels: readonly Panel[],
  wavelengthM: number,
): (pointM: Vec3) => Wave | null {
  const source = sourceOf(transmitter, wavelengthM);
  return (pointM) => {
    const rangeM = rangeFromM(transmitter, pointM);
    if (liesOnTransmitter(rangeM, wavelengthM)) return null;
    const wave = source(pointM);
    const back = scale(wave.k, -1);
    return panels.some((panel) => rayMeetsPanel(panel, pointM, back, rangeM)) ? null : wave;
  };
}
