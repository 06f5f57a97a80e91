// How an antenna couples to each cell: a complex vector in the panel's plane.
//
// For a transmitter it is E_t. For a receiver it is the w with which a cell's signal is (jΔS/λ)·E_a·w, found from the
// wave g that the receiver would send to the cell along k = −d:
//
//                 transmitter                  receiver
//   published     E_i − (E_i·n)n               cos θ·g_t + (g·n)·k_t, the transpose of d × (E_a × n)
//   reciprocal    √(cos θ)·T(E_i, −k → n)      the same, which is why it is reciprocal

import type { Panel } from '../../src-shared/geometry/panel.ts';
import type { Radiation } from '../../src-shared/scenario/surface.ts';
import { IM, K, PHASE, RE, STRENGTH, VALUES_PER_WAVE } from './wave-batch.ts';

/** Each is summed over the waves that come to the cell. U and V are re and im. */
export const U = 0;
export const V = 2;
/** |E_t|·e^{j(phaseDeg − βℓ)}: what a cell that converts polarization takes in. */
export const SCALAR = 4;
/** |E|²·cos θ */
export const FLUX = 6;
/** The squared length of each wave's vector. */
export const SQUARED = 7;
export const VALUES_PER_COUPLING = 8;

/** Below this cos θ_i a wave runs along the surface, and only rounding would say from which side. */
export const GRAZING_COSINE = 1e-12;

export type Role = 'transmitter' | 'receiver';

export function addCouplings(
  couplings: Float64Array,
  waves: Float64Array,
  count: number,
  { u, v, n }: Panel,
  radiation: Radiation,
  role: Role,
): void {
  const isReciprocal = radiation === 'reciprocal';
  const isReceiver = role === 'receiver';
  for (let cell = 0; cell < count; cell++) {
    const from = VALUES_PER_WAVE * cell;
    const strength = waves[from + STRENGTH]!;
    const kX = waves[from + K]!;
    const kY = waves[from + K + 1]!;
    const kZ = waves[from + K + 2]!;
    const cosine = -(kX * n[0] + kY * n[1] + kZ * n[2]);
    if (strength === 0 || cosine < GRAZING_COSINE) continue;

    // Both columns of the table are own·E_t + lean·(E·n)·k_t.
    const own = strength * (isReciprocal ? Math.sqrt(cosine) : isReceiver ? cosine : 1);
    const lean = isReciprocal ? own / (1 + cosine) : isReceiver ? strength : 0;
    const leanU = lean * (kX * u[0] + kY * u[1] + kZ * u[2]);
    const leanV = lean * (kX * v[0] + kY * v[1] + kZ * v[2]);
    const reX = waves[from + RE]!;
    const reY = waves[from + RE + 1]!;
    const reZ = waves[from + RE + 2]!;
    const imX = waves[from + IM]!;
    const imY = waves[from + IM + 1]!;
    const imZ = waves[from + IM + 2]!;
    const nRe = reX * n[0] + reY * n[1] + reZ * n[2];
    const nIm = imX * n[0] + imY * n[1] + imZ * n[2];
    const uRe = own * (reX * u[0] + reY * u[1] + reZ * u[2]) + leanU * nRe;
    const uIm = own * (imX * u[0] + imY * u[1] + imZ * u[2]) + leanU * nIm;
    const vRe = own * (reX * v[0] + reY * v[1] + reZ * v[2]) + leanV * nRe;
    const vIm = own * (imX * v[0] + imY * v[1] + imZ * v[2]) + leanV * nIm;

    const turnRe = Math.cos(waves[from + PHASE]!);
    const turnIm = Math.sin(waves[from + PHASE]!);
    const squared = uRe * uRe + uIm * uIm + vRe * vRe + vIm * vIm;
    const length = Math.sqrt(squared);
    const to = VALUES_PER_COUPLING * cell;
    couplings[to + U]! += turnRe * uRe - turnIm * uIm;
    couplings[to + U + 1]! += turnRe * uIm + turnIm * uRe;
    couplings[to + V]! += turnRe * vRe - turnIm * vIm;
    couplings[to + V + 1]! += turnRe * vIm + turnIm * vRe;
    couplings[to + SCALAR]! += turnRe * length;
    couplings[to + SCALAR + 1]! += turnIm * length;
    couplings[to + FLUX]! +=
      strength * strength * cosine * (reX * reX + reY * reY + reZ * reZ + imX * imX + imY * imY + imZ * imZ);
    couplings[to + SQUARED]! += squared;
  }
}
