// Textbook formulas in plain complex numbers, which share nothing with the code under test.

import { FREQUENCY_HZ, WAVENUMBER } from '../../support/scenes.ts';

export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const squared = (a) => a[0] ** 2 + a[1] ** 2;
export const scaled = (a, factor) => [a[0] * factor, a[1] * factor];
export const over = (a, b) => scaled(times(a, [b[0], -b[1]]), 1 / squared(b));
export const turn = (angleRad) => [Math.cos(angleRad), Math.sin(angleRad)];
const root = (a) => scaled(turn(Math.atan2(a[1], a[0]) / 2), squared(a) ** 0.25);

export const permittivity = (real, conductivity) => [
  real,
  -conductivity / (2 * Math.PI * FREQUENCY_HZ * 8.8541878188e-12),
];
export const CONCRETE = permittivity(5.24, 0.0462 * (FREQUENCY_HZ / 1e9) ** 0.7822);

export function fresnel(eta, cosine) {
  const inside = root(minus(eta, [1 - cosine ** 2, 0]));
  const ratio = (outside) => over(minus(outside, inside), plus(outside, inside));
  return { te: ratio([cosine, 0]), tm: ratio(scaled(eta, cosine)) };
}

/** As a transmission line between two matched ones, by its ABCD matrix. Both are referred to the slab's faces. */
export function slab(eta, thicknessM, cosine, polarization) {
  const inside = root(minus(eta, [1 - cosine ** 2, 0]));
  const impedance = polarization === 'te' ? over([cosine, 0], inside) : over(inside, scaled(eta, cosine));
  const [re, im] = scaled(inside, WAVENUMBER * thicknessM);
  const [ahead, back] = [scaled(turn(re), Math.exp(-im)), scaled(turn(-re), Math.exp(im))];
  const jSine = scaled(minus(ahead, back), 0.5);
  const [b, c] = [times(jSine, impedance), over(jSine, impedance)];
  const sum = plus(plus(ahead, back), plus(b, c));
  return { through: over([2, 0], sum), reflected: over(minus(b, c), sum) };
}

/** (e^{jπ/4}/√π)·∫ e^{−jτ²} dτ from −∞ to a, by Simpson's rule: 1 deep in the light, ½ on the boundary. */
export function fresnelStep(a) {
  const steps = 2 * Math.ceil(200 + 40 * a * a);
  let sum = [0, 0];
  for (let step = 0; step <= steps; step++)
    sum = plus(sum, scaled(turn(-(((a * step) / steps) ** 2)), step % steps === 0 ? 1 : step % 2 ? 4 : 2));
  return plus([0.5, 0], times(scaled(sum, a / (3 * steps * Math.sqrt(Math.PI))), turn(Math.PI / 4)));
}

/** ∫ ((1 + k_r·k_s)/2)^α dΩ over the half-space, on a grid of directions. */
export function lobeSum(exponent, incidenceCosine, steps = 60) {
  const sine = Math.sqrt(1 - incidenceCosine ** 2);
  let sum = 0;
  for (let ring = 0.5; ring < steps; ring++) {
    const theta = (ring / steps) * (Math.PI / 2);
    for (let spoke = 0.5; spoke < steps; spoke++) {
      const cosine = Math.cos(theta) * incidenceCosine + Math.sin(theta) * sine * Math.cos((spoke / steps) * Math.PI);
      sum += ((1 + cosine) / 2) ** exponent * Math.sin(theta);
    }
  }
  return (sum * Math.PI ** 2) / steps ** 2;
}
