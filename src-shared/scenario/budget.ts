import type { Budget } from './surface.ts';

/** Where the power that falls on a cell goes: 1 = m + R²ρ + S²ρ + τ, with R² + S² = 1. */
export interface PowerShares {
  /** m */
  reradiated: number;
  /** R²ρ */
  specular: number;
  /** S²ρ */
  diffuse: number;
  /** τ */
  dissipated: number;
}

export function powerShares({ reflectivity, scattering, dissipation }: Budget): PowerShares {
  const rest = 1 - reflectivity - dissipation;
  return {
    // 1 − 0.7 − 0.3 is 6e-17, whose root would radiate at −162 dB.
    reradiated: rest < 1e-12 ? 0 : rest,
    specular: (1 - scattering ** 2) * reflectivity,
    diffuse: scattering ** 2 * reflectivity,
    dissipated: dissipation,
  };
}
