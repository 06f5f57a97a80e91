// Fills a batch with the wave at each of the cells `first` to `end`.

import { cellOffsetM, cellUM, cellVM, type Panel } from '../../src-shared/geometry/panel.ts';
import { add, dot, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import { radians } from '../../src-shared/math/units.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { batchPattern } from './antenna.ts';
import { travelPhaseRad } from './complex.ts';
import { sourceOf, strengthV, type Wave } from './source.ts';
import { IM, K, PHASE, RE, STRENGTH, VALUES_PER_WAVE } from './wave-batch.ts';

export interface CellRange {
  panel: Panel;
  first: number;
  end: number;
}

function put(waves: Float64Array, at: number, { k, amplitudeVPerM, phaseRad }: Wave): void {
  for (let part = 0; part < 3; part++) {
    waves[at + K + part] = k[part]!;
    waves[at + RE + part] = amplitudeVPerM.re[part]!;
    waves[at + IM + part] = amplitudeVPerM.im[part]!;
  }
  waves[at + STRENGTH] = 1;
  waves[at + PHASE] = phaseRad;
}

export function fillWaves(
  waves: Float64Array,
  { panel, first, end }: CellRange,
  waveAt: (cell: number, pointM: Vec3) => Wave | null,
): void {
  for (let cell = first, at = 0; cell < end; cell++, at += VALUES_PER_WAVE) {
    const wave = waveAt(
      cell,
      add(panel.centerM, cellOffsetM(panel, cell % panel.columns, Math.floor(cell / panel.columns))),
    );
    if (wave) put(waves, at, wave);
    else waves[at + STRENGTH] = 0;
  }
}

/** The same as `fillWaves` with `sourceOf`, several times as fast. */
export function fillFreeWaves(waves: Float64Array, range: CellRange, emitter: Transmitter, wavelengthM: number): void {
  const { panel, first, end } = range;
  const { u, v, columns } = panel;
  if (emitter.type === 'planeWave') {
    const wave = sourceOf(emitter, wavelengthM)(panel.centerM);
    const [alongU, alongV] = [dot(wave.k, u), dot(wave.k, v)];
    for (let cell = first, at = 0; cell < end; cell++, at += VALUES_PER_WAVE) {
      put(waves, at, wave);
      const aheadM = alongU * cellUM(panel, cell % columns) + alongV * cellVM(panel, Math.floor(cell / columns));
      waves[at + PHASE]! += travelPhaseRad(aheadM, wavelengthM);
    }
    return;
  }

  const toCentreM = subtract(panel.centerM, emitter.position);
  const [volts, ownPhaseRad] = [strengthV(emitter.powerDbm), radians(emitter.phaseDeg)];
  for (let cell = first, at = 0; cell < end; cell++, at += VALUES_PER_WAVE) {
    const uM = cellUM(panel, cell % columns);
    const vM = cellVM(panel, Math.floor(cell / columns));
    const x = toCentreM[0] + (uM * u[0] + vM * v[0]);
    const y = toCentreM[1] + (uM * u[1] + vM * v[1]);
    const z = toCentreM[2] + (uM * u[2] + vM * v[2]);
    const rangeM = Math.sqrt(x * x + y * y + z * z);
    const inverse = rangeM > 0 ? 1 / rangeM : 0;
    waves[at + K] = x * inverse;
    waves[at + K + 1] = y * inverse;
    waves[at + K + 2] = z * inverse;
    waves[at + STRENGTH] = volts * inverse;
    waves[at + PHASE] = ownPhaseRad + travelPhaseRad(rangeM, wavelengthM);
  }
  batchPattern(emitter)(waves, VALUES_PER_WAVE * (end - first));
}
