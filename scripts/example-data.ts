// The files that the examples name. They are computed from the models below, and are not measurements.

import { SPEED_OF_LIGHT_M_PER_S, FREE_SPACE_IMPEDANCE_OHM } from '../src-shared/math/constants.ts';
import { degrees } from '../src-shared/math/units.ts';

const FOLDER = 'resources/examples';
const BIASES_V = [0, 1.6, 2.5, 3.2, 4.1, 5.4, 8, 20];
const [GROUND_H, PATCH_H, SERIES_OHM] = [5e-9, 0.4e-9, 1];
/** The port is this far from the cell, as a solver's would be. */
const PORT_M = 0.03;

/** An abrupt junction: C = C₀/√(1 + V/φ). */
const capacitanceF = (biasV: number): number => 1e-12 / Math.sqrt(1 + biasV / 0.8);

/** The grounded substrate, an inductance, across the patch with its varactor: Y = 1/jωL₁ + 1/(R + jωL₂ + 1/jωC). */
function cellReflection(frequencyHz: number, biasV: number): [magnitude: number, phaseRad: number] {
  const omega = 2 * Math.PI * frequencyHz;
  const reactance = omega * PATCH_H - 1 / (omega * capacitanceF(biasV));
  const squared = SERIES_OHM ** 2 + reactance ** 2;
  const g = (FREE_SPACE_IMPEDANCE_OHM * SERIES_OHM) / squared;
  const b = -FREE_SPACE_IMPEDANCE_OHM * (reactance / squared + 1 / (omega * GROUND_H));
  // Γ = (1 − y)/(1 + y)
  return [Math.hypot(1 - g, b) / Math.hypot(1 + g, b), Math.atan2(-b, 1 - g) - Math.atan2(b, 1 + g)];
}

function touchstone(what: string, reflection: (frequencyHz: number) => [number, number]): string {
  const rows = Array.from({ length: 101 }, (_, index) => {
    const frequencyHz = 3e9 + 1e7 * index;
    const [magnitude, phaseRad] = reflection(frequencyHz);
    const atPort = phaseRad - (4 * Math.PI * frequencyHz * PORT_M) / SPEED_OF_LIGHT_M_PER_S;
    const phaseDeg = degrees(Math.atan2(Math.sin(atPort), Math.cos(atPort)));
    return `${(frequencyHz / 1e9).toFixed(2)} ${magnitude.toFixed(5)} ${phaseDeg.toFixed(3)}`;
  });
  return [
    `! ${what}, seen from ${1000 * PORT_M} mm. Computed by scripts/example-data.ts.`,
    '# GHz S MA R 376.73',
    ...rows,
    '',
  ].join('\n');
}

/** The parabolic beam of 3GPP TR 38.901, table 7.3-1, with a horn's widths. */
function horn(): string {
  const cut = (name: string, widthDeg: number): string[] => [
    `${name} 360`,
    ...Array.from(
      { length: 360 },
      (_, angle) => `${angle} ${Math.min(30, 12 * (Math.min(angle, 360 - angle) / widthDeg) ** 2).toFixed(2)}`,
    ),
  ];
  const head = ['NAME Model horn', 'FREQUENCY 28000', 'GAIN 18 dBi', 'COMMENT Computed by scripts/example-data.ts'];
  return [...head, ...cut('HORIZONTAL', 24), ...cut('VERTICAL', 20), ''].join('\n');
}

/** By path from the root. */
export const exampleData = (): Record<string, string> => ({
  ...Object.fromEntries(
    BIASES_V.map((biasV) => [
      `${FOLDER}/varactor/cell-${biasV.toFixed(1)}V.s1p`,
      touchstone(`A varactor cell at ${biasV} V`, (frequencyHz) => cellReflection(frequencyHz, biasV)),
    ]),
  ),
  [`${FOLDER}/varactor/metal.s1p`]: touchstone('A metal plate', () => [1, Math.PI]),
  [`${FOLDER}/antennas/horn-28ghz.msi`]: horn(),
});
