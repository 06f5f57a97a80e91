import { ratioOfDb } from '../../src-shared/math/units.ts';
import { addScaled, dot, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlacedAntenna } from '../../src-shared/scenario/devices.ts';
import { type ComplexVec3, NO_FIELD, realVector } from './complex.ts';
import { jonesOf, polarized, transport, verticalOf } from './polarization.ts';

/** √G(k)·ê(k): what the antenna sends along the unit vector k. */
export type AntennaPattern = (k: Vec3) => ComplexVec3;

const DIPOLE_GAIN = 1.641;

/** G = 1.641·(cos(½π cos ψ)/sin ψ)², polarized along unit(a − (a·k)k), whose length before scaling is sin ψ. */
function dipolePattern(axis: Vec3): AntennaPattern {
  return (k) => {
    const cosine = dot(axis, k);
    const across = addScaled(axis, k, -cosine);
    const sineSquared = dot(across, across);
    if (sineSquared < 1e-24) return NO_FIELD;
    // cos(½π cos ψ) = sin(½π sin²ψ/(1 + |cos ψ|)), which stays exact near the axis.
    const numerator = Math.sin((0.5 * Math.PI * sineSquared) / (1 + Math.abs(cosine)));
    return realVector(across, (Math.sqrt(DIPOLE_GAIN) * numerator) / sineSquared);
  };
}

/** √G, with G = G₀·cos^(G₀/2 − 1) in front and 0 behind. */
function cosineAmplitude(gainDbi: number): (cosine: number) => number {
  const gain = ratioOfDb(gainDbi);
  const exponent = Math.max(0, gain / 2 - 1) / 2;
  return (cosine) => (cosine > 0 ? Math.sqrt(gain) * Math.min(1, cosine) ** exponent : 0);
}

export function antennaPattern({ position, antenna, polarization }: PlacedAntenna): AntennaPattern {
  if (antenna.pattern === 'dipole') return dipolePattern(unit(antenna.axis));
  const jones = jonesOf(polarization);
  if (!antenna.aimAt) return (k) => polarized(jones, k, verticalOf(k), 1);

  // Ludwig's third definition: the boresight's vertical, carried to each direction.
  const boresight = unit(subtract(antenna.aimAt, position));
  const vertical = verticalOf(boresight);
  const amplitude = antenna.pattern === 'cosine' ? cosineAmplitude(antenna.gainDbi) : () => 1;
  return (k) => polarized(jones, k, transport(vertical, boresight, k), amplitude(dot(k, boresight)));
}
