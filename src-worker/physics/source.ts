import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { radians, wattsOfDbm } from '../../src-shared/math/units.ts';
import { add, dot, norm, scale, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { antennaPattern } from './antenna.ts';
import { type ComplexVec3, polar, scaleVector, travelPhaseRad } from './complex.ts';
import { jonesOf, polarized, verticalOf } from './polarization.ts';

/** A transmitter's wave at a point: E_i = amplitude·e^{j·phase}. */
export interface Wave {
  /** The direction of travel. */
  k: Vec3;
  amplitudeVPerM: ComplexVec3;
  /** phaseDeg − βℓ */
  phaseRad: number;
}

export type Source = (pointM: Vec3) => Wave;

export const fieldOf = (wave: Wave): ComplexVec3 => scaleVector(wave.amplitudeVPerM, polar(1, wave.phaseRad));

export function travelDirection(transmitter: Transmitter, pointM: Vec3): Vec3 {
  return transmitter.type === 'planeWave'
    ? scale(unit(transmitter.from), -1)
    : unit(subtract(pointM, transmitter.position));
}

/** Plane wave: E₀·e^{−jβ k·x}·ê. Antenna: √(ηPG/2π)·e^{−jβr}/r·ê. */
export function sourceOf(transmitter: Transmitter, wavelengthM: number): Source {
  const ownPhaseRad = radians(transmitter.phaseDeg);
  if (transmitter.type === 'planeWave') {
    const k = travelDirection(transmitter, [0, 0, 0]);
    const amplitudeVPerM = polarized(jonesOf(transmitter.polarization), k, verticalOf(k), transmitter.fieldVPerM);
    return (pointM) => ({ k, amplitudeVPerM, phaseRad: ownPhaseRad + travelPhaseRad(dot(k, pointM), wavelengthM) });
  }
  const pattern = antennaPattern(transmitter);
  const strengthV = Math.sqrt((FREE_SPACE_IMPEDANCE_OHM * wattsOfDbm(transmitter.powerDbm)) / (2 * Math.PI));
  return (pointM) => {
    const rayM = subtract(pointM, transmitter.position);
    const rangeM = norm(rayM);
    const k = scale(rayM, 1 / rangeM);
    return {
      k,
      amplitudeVPerM: scaleVector(pattern(k), [strengthV / rangeM, 0]),
      phaseRad: ownPhaseRad + travelPhaseRad(rangeM, wavelengthM),
    };
  };
}

/** |R + q| − |R| = (2R·q + |q|²)/(|R + q| + |R|), which stays exact however long R is. */
export function extraRangeM(rayM: Vec3, offsetM: Vec3): number {
  const bothM = norm(add(rayM, offsetM)) + norm(rayM);
  return bothM > 0 ? (2 * dot(rayM, offsetM) + dot(offsetM, offsetM)) / bothM : 0;
}

/** q ↦ ℓ(c + q) − ℓ(c): how much farther the wave travels to a cell than to the centre. */
export function extraPathOf(transmitter: Transmitter, centerM: Vec3): (offsetM: Vec3) => number {
  if (transmitter.type === 'antenna') {
    const rayM = subtract(centerM, transmitter.position);
    return (offsetM) => extraRangeM(rayM, offsetM);
  }
  const k = travelDirection(transmitter, centerM);
  return (offsetM) => dot(k, offsetM);
}
