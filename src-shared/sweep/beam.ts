// Where a pattern's beam points, more finely than its samples, since a squint is often less than one of them.

import { angleAt, angleStepDeg } from '../geometry/point-set.ts';
import { ratioOfDb } from '../math/units.ts';
import type { Step } from '../results/sweep.ts';
import type { AngleRange } from '../scenario/studies.ts';

/** Lobes within 1.5 dB of the highest are its equals, as the twin beams of a 1-bit panel are. */
const RIVAL_SHARE = 0.7;

export interface Beam {
  /** Of its highest sample. */
  index: number;
  /** NaN where that sample is at the range's end, so that the beam may lie beyond. */
  azimuthDeg: number;
  elevationDeg: number;
  sampleDeg: [azimuth: number, elevation: number];
}

/** The top of the parabola through the magnitudes of a sample and its neighbours. */
function refinedDeg(rcsM2: Float64Array, index: number, range: AngleRange, stride: number): number {
  const place = Math.floor(index / stride) % range.count;
  if (range.count === 1) return range.from;
  if (place === 0 || place === range.count - 1) return NaN;
  const [before, here, after] = [-stride, 0, stride].map((by) => Math.sqrt(rcsM2[index + by]!));
  const shift = (before! - after!) / (2 * (before! - 2 * here! + after!));
  return angleAt(range, place) + (Number.isFinite(shift) ? shift : 0) * angleStepDeg(range);
}

/** The highest lobe or, among equals, the one nearest to a known beam. */
export function beamOf({ study, data: { rcsM2, peak } }: Step<'pattern'>, near?: Beam): Beam | undefined {
  if (!peak) return undefined;
  const { azimuthDeg: across, elevationDeg: up } = study;
  const anglesAt = (index: number): [number, number] => [
    angleAt(across, index % across.count),
    angleAt(up, Math.floor(index / across.count)),
  ];
  const isTop = (index: number): boolean => {
    const column = index % across.count;
    const beside = [column > 0 ? -1 : 0, column < across.count - 1 ? 1 : 0, 0];
    return beside.every((by) =>
      [-across.count, 0, across.count].every((rows) => (rcsM2[index + by + rows] ?? 0) <= rcsM2[index]!),
    );
  };
  const [azimuthDeg, elevationDeg] = near?.sampleDeg ?? [peak.azimuthDeg, peak.elevationDeg];
  const floorM2 = RIVAL_SHARE * ratioOfDb(peak.rcsDbsm);
  let [best, leastDeg] = [0, Infinity];
  for (let index = 0; index < rcsM2.length; index++) {
    if (rcsM2[index]! < floorM2 || !isTop(index)) continue;
    const angles = anglesAt(index);
    const gapDeg = Math.hypot(angles[0] - azimuthDeg, angles[1] - elevationDeg);
    if (gapDeg < leastDeg) [best, leastDeg] = [index, gapDeg];
  }
  return {
    index: best,
    azimuthDeg: refinedDeg(rcsM2, best, across, 1),
    elevationDeg: refinedDeg(rcsM2, best, up, across.count),
    sampleDeg: anglesAt(best),
  };
}
