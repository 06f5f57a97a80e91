import { dbOfRatio, ratioOfDb } from '../math/units.ts';
import type { Noise } from '../scenario/devices.ts';

const BOLTZMANN_J_PER_K = 1.380649e-23;
const TEMPERATURE_K = 290;

/** kT₀BF */
export const noisePowerW = ({ bandwidthHz, figureDb }: Noise): number =>
  BOLTZMANN_J_PER_K * TEMPERATURE_K * bandwidthHz * ratioOfDb(figureDb);

export const QUALITY_COLUMNS = ['snr_db', 'sinr_db', 'capacity_bps'] as const;

export interface Quality {
  /** null where there is no signal. */
  snrDb: number | null;
  sinrDb: number | null;
  /** Shannon's B·log₂(1 + SINR). */
  capacityBps: number;
}

export function qualityOf(signalW: number, interferenceW: number, noise: Noise): Quality {
  const noiseW = noisePowerW(noise);
  const sinr = signalW / (noiseW + interferenceW);
  return {
    snrDb: dbOfRatio(signalW / noiseW),
    sinrDb: dbOfRatio(sinr),
    capacityBps: (noise.bandwidthHz * Math.log1p(sinr)) / Math.LN2,
  };
}
