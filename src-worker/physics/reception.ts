import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { scale } from '../../src-shared/math/vector.ts';
import type { PlacedAntenna } from '../../src-shared/scenario/devices.ts';
import { antennaPattern } from './antenna.ts';
import { type Complex, product } from './complex.ts';
import { fieldOf, type Wave } from './source.ts';

/** P = λ²/(8πη)·|Σ √G·E·ê|², from that squared magnitude. */
export const receivedPowerW = (squaredV2PerM2: number, wavelengthM: number): number =>
  (wavelengthM ** 2 * squaredV2PerM2) / (8 * Math.PI * FREE_SPACE_IMPEDANCE_OHM);

/** √G(k′)·E·ê(k′), with k′ back along the wave. */
export const signalOfWave = (receiver: PlacedAntenna, wave: Wave): Complex =>
  product(fieldOf(wave), antennaPattern(receiver)(scale(wave.k, -1)));
