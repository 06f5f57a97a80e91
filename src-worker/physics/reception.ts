import { cellUM, cellVM, isInFront, toLocal, worldVector } from '../../src-shared/geometry/panel.ts';
import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { norm, scale, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlacedAntenna } from '../../src-shared/scenario/devices.ts';
import { antennaPattern } from './antenna.ts';
import { type Aperture, radiatedVolts } from './aperture.ts';
import { type Complex, multiply, normSquared, polar, product, travelPhaseRad } from './complex.ts';
import { fieldOf, type Wave } from './source.ts';

/** P = λ²/(8πη)·|Σ √G·E·ê|², from that squared magnitude. */
export const receivedPowerW = (squaredV2PerM2: number, wavelengthM: number): number =>
  (wavelengthM ** 2 * squaredV2PerM2) / (8 * Math.PI * FREE_SPACE_IMPEDANCE_OHM);

/** √G(k′)·E·ê(k′), with k′ back along the wave. */
export const signalOfWave = (receiver: PlacedAntenna, wave: Wave): Complex =>
  product(fieldOf(wave), antennaPattern(receiver)(scale(wave.k, -1)));

export interface Reception {
  /** Σ √G(k′)·E·ê(k′) */
  signalVPerM: Complex;
  /** ½·Σ G(k′)·|E_s|²: half of the diffuse power is taken as co-polar. */
  diffuseV2PerM2: number;
}

/** What a receiver takes from the cells `first` to `end`, each from its own direction. */
export function receptionOfCells(aperture: Aperture, receiver: PlacedAntenna, first: number, end: number): Reception {
  const { panel, wavelengthM, diffuseV2 } = aperture;
  const [atU, atV, atN] = toLocal(panel, receiver.position);
  if (!isInFront(atN, wavelengthM)) return { signalVPerM: [0, 0], diffuseV2PerM2: 0 };

  const pattern = antennaPattern(receiver);
  let [re, im, diffuse] = [0, 0, 0];
  for (let cell = first; cell < end; cell++) {
    const rayM: Vec3 = [
      atU - cellUM(panel, cell % panel.columns),
      atV - cellVM(panel, Math.floor(cell / panel.columns)),
      atN,
    ];
    const rangeM = norm(rayM);
    const d = scale(rayM, 1 / rangeM);
    const gain = pattern(scale(worldVector(panel, d), -1));
    const coupling = product(radiatedVolts(aperture, aperture.fieldVPerM, cell, d), gain);
    const signal = multiply(coupling, polar(1 / rangeM, travelPhaseRad(rangeM, wavelengthM)));
    re += signal[0];
    im += signal[1];
    if (diffuseV2) diffuse += (0.5 * normSquared(gain) * diffuseV2[cell]! * d[2]) / rangeM ** 2;
  }
  return { signalVPerM: [re, im], diffuseV2PerM2: diffuse };
}
