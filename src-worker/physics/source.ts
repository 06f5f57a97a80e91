import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { levelDb, radians, wattsOfDbm } from '../../src-shared/math/units.ts';
import { dot, norm, scale, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlacedAntenna, Transmitter } from '../../src-shared/scenario/devices.ts';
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

/** √(ηP/2π): r·|E| of an isotropic antenna. */
export const strengthV = (powerDbm: number): number =>
  Math.sqrt((FREE_SPACE_IMPEDANCE_OHM * wattsOfDbm(powerDbm)) / (2 * Math.PI));

const ONE_VOLT_DBM = 30 + levelDb((2 * Math.PI) / FREE_SPACE_IMPEDANCE_OHM);

/** A receiver that sends √G·ê·e^{−jβr}/r. By reciprocity, that is also its response to a source at the far end. */
export const emitterOf = ({ position, antenna, polarization }: PlacedAntenna): Transmitter => ({
  id: '',
  type: 'antenna',
  position,
  powerDbm: ONE_VOLT_DBM,
  antenna,
  polarization,
  phaseDeg: 0,
});

/** Plane wave: E₀·e^{−jβ k·x}·ê. Antenna: √(ηPG/2π)·e^{−jβr}/r·ê. */
export function sourceOf(transmitter: Transmitter, wavelengthM: number): Source {
  const ownPhaseRad = radians(transmitter.phaseDeg);
  if (transmitter.type === 'planeWave') {
    const k = travelDirection(transmitter, [0, 0, 0]);
    const amplitudeVPerM = polarized(jonesOf(transmitter.polarization), k, verticalOf(k), transmitter.fieldVPerM);
    return (pointM) => ({ k, amplitudeVPerM, phaseRad: ownPhaseRad + travelPhaseRad(dot(k, pointM), wavelengthM) });
  }
  const pattern = antennaPattern(transmitter);
  const volts = strengthV(transmitter.powerDbm);
  return (pointM) => {
    const rayM = subtract(pointM, transmitter.position);
    const rangeM = norm(rayM);
    const k = scale(rayM, 1 / rangeM);
    return {
      k,
      amplitudeVPerM: scaleVector(pattern(k), [volts / rangeM, 0]),
      phaseRad: ownPhaseRad + travelPhaseRad(rangeM, wavelengthM),
    };
  };
}
