// The directive pattern f = ((1 + cos ψ)/2)^α / F_α(θ_i), where ψ is the angle from the specular ray.

import { clamp } from '../../../src-shared/math/vector.ts';

const ANGLE_STEPS = 128;
const CONES = 600;

/**
 * F_α(θ_i). A cone about the specular ray has 2·acos(−cot θ_i·cot ψ) of its turn above the surface, and
 * q = ((1 + cos ψ)/2)^(α + 1) counts the cones by their power. It runs as a smooth step, to be fine at both ends.
 */
export function lobeIntegral(exponent: number, incidenceCosine: number): number {
  const cotangent = incidenceCosine / Math.max(Math.sqrt(1 - incidenceCosine ** 2), 1e-12);
  let sum = 0;
  for (let cone = 0; cone < CONES; cone++) {
    const step = (cone + 0.5) / CONES;
    const cosine = 2 * (step * step * (3 - 2 * step)) ** (1 / (exponent + 1)) - 1;
    const arc = 2 * Math.acos(clamp((-cotangent * cosine) / Math.sqrt(1 - cosine * cosine), -1, 1));
    sum += arc * 6 * step * (1 - step);
  }
  return (2 * sum) / CONES / (exponent + 1);
}

export type Lobe = (incidenceCosine: number, offSpecularCosine: number) => number;

const MOST_KEPT = 64;
const lobes = new Map<number, Lobe>();

export function lobeOf(exponent: number): Lobe {
  const known = lobes.get(exponent);
  if (known) return known;
  const integrals = Float64Array.from({ length: ANGLE_STEPS + 2 }, (_, step) =>
    lobeIntegral(exponent, Math.min(1, step / ANGLE_STEPS)),
  );
  const lobe: Lobe = (incidenceCosine, offSpecularCosine) => {
    const step = Math.floor(incidenceCosine * ANGLE_STEPS);
    const share = incidenceCosine * ANGLE_STEPS - step;
    const integral = (1 - share) * integrals[step]! + share * integrals[step + 1]!;
    return Math.exp(exponent * Math.log(Math.max(1e-300, (1 + offSpecularCosine) / 2))) / integral;
  };
  if (lobes.size >= MOST_KEPT) lobes.clear();
  lobes.set(exponent, lobe);
  return lobe;
}
