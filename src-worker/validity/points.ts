import { formatCount, formatLength, plural, quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { liesOnTransmitter, rangeFromM } from '../physics/direct-path.ts';
import type { StudyContext } from '../studies/solver.ts';
import { leastValidRangeM, NEAR_WAVELENGTHS, placeOf } from './nearness.ts';

export function warnOfPointsBySurfaces(context: StudyContext, surfaces: readonly Surface[], points: PointSet): void {
  const { wavelengthM } = context;
  const count = pointCount(points);
  let anyInFront = false;
  for (const surface of surfaces) {
    const panel = panelOf(surface);
    let tooNear = 0;
    for (let index = 0; index < count; index++) {
      const place = placeOf(panel, pointAt(points, index), wavelengthM);
      if (place === 'tooNear') tooNear++;
      anyInFront ||= place !== 'behind';
    }
    if (tooNear === 0) continue;
    context.warn(
      `has ${formatCount(tooNear)} of ${plural(count, 'point')} too near the cells of ${quoted(surface.id)}. ` +
        `The model holds from ${formatLength(leastValidRangeM(panel, wavelengthM), 3)} outward, and closer values are not reliable.`,
    );
  }
  if (!anyInFront) context.warn('lies wholly behind the surfaces, or in their plane, where they send nothing.');
}

export function warnOfPointsByTransmitter(context: StudyContext, points: PointSet): void {
  const { transmitter, wavelengthM } = context;
  if (transmitter.type === 'planeWave') return;
  let [on, near] = [0, 0];
  for (let index = 0; index < pointCount(points); index++) {
    const rangeM = rangeFromM(transmitter, pointAt(points, index));
    if (liesOnTransmitter(rangeM, wavelengthM)) on++;
    else if (rangeM < NEAR_WAVELENGTHS * wavelengthM) near++;
  }
  const name = quoted(transmitter.id);
  if (on > 0) context.warn(`has ${plural(on, 'point')} on the transmitter ${name}. The direct path is left out there.`);
  if (near > 0) {
    context.warn(
      `has ${plural(near, 'point')} within ${NEAR_WAVELENGTHS} wavelengths of the transmitter ${name}, where its direct field is not reliable.`,
    );
  }
}
