// The power that two cells radiate together, integrated over the front half-space in closed form. For cells whose
// fields are a and b, x = β|Δ| apart along the angle φ from u:
//
//   ∫ (pattern of a)·(pattern of b)·e^{jβ d·Δ} dΩ = even(x)·(a_u b_u + a_v b_v)
//                                                 + turning(x)·(cos 2φ·(a_u b_u − a_v b_v) + sin 2φ·(a_u b_v + a_v b_u))

import bessel from 'bessel';
import type { Radiation } from '../../src-shared/scenario/surface.ts';

export interface MutualPower {
  even: number;
  turning: number;
}

/** Magnetic dipoles E_a × n: even = 2π(j₀ − j₁/x + j₂/2) and turning = −πj₂, in spherical Bessel functions. */
function huygensMutualPower(x: number): MutualPower {
  const j0 = x === 0 ? 1 : Math.sin(x) / x;
  // The closed form cancels for small x.
  const j1OverX = x < 0.01 ? 1 / 3 - x ** 2 / 30 + x ** 4 / 840 : (j0 - Math.cos(x)) / x ** 2;
  const j2 = 3 * j1OverX - j0;
  return { even: 2 * Math.PI * (j0 - j1OverX + j2 / 2), turning: -Math.PI * j2 };
}

/** cos θ dΩ is area on the unit disc of direction cosines, whose transform is 2πJ₁(x)/x. */
function reciprocalMutualPower(x: number): MutualPower {
  return { even: x === 0 ? Math.PI : (2 * Math.PI * bessel.besselj(x, 1)) / x, turning: 0 };
}

export const mutualPower = (radiation: Radiation, x: number): MutualPower =>
  radiation === 'huygens' ? huygensMutualPower(x) : reciprocalMutualPower(x);
