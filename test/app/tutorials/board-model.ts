// The tutorial's board by the formulas of docs/model.md, with the states read from the shipped files. It shares no
// code with the product.

import { readFileSync } from 'node:fs';

export const CELL_FOLDER = 'resources/examples/varactor';
export const DESIGN_HZ = 3.5e9;
export const [TX, USER, NEIGHBOUR] = [
  [8.66, -5, 0],
  [7.07, 7.07, 0],
  [7.07, 8.97, 0],
];
const [PITCH_M, POWER_W, GAIN] = [0.04, 1, 10 ** 1.5];
const [LIGHT_M_PER_S, NORMAL, UP] = [299_792_458, [1, 0, 0], [0, 0, 1]];

const WAVENUMBER = (2 * Math.PI * DESIGN_HZ) / LIGHT_M_PER_S;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b, factor = 1) => a.map((part, axis) => part + factor * b[axis]);
const minus = (a) => a.map((part) => -part);
const way = (from, to) => {
  const offset = plus(to, from, -1);
  const lengthM = Math.hypot(...offset);
  return { lengthM, along: offset.map((part) => part / lengthM) };
};
/** T(e, a → b), the shortest rotation that takes a to b. */
const turned = (e, a, b) => plus(e, plus(a, b), -dot(e, b) / (1 + dot(a, b)));
const dbm = (powerW) => 10 * Math.log10(powerW) + 30;

/** Both antennas are vertical, and aimed at the panel's centre. */
const boresightOf = (position) => way(position, [0, 0, 0]).along;
const polarization = (position, k) => turned(UP, boresightOf(position), k);
const sent = (k) => Math.sqrt(POWER_W * GAIN * dot(k, boresightOf(TX)) ** (GAIN / 2 - 1));

/** Each cell's path, row by row from the top. Its signal in √W is j·Γ·amplitude·e^{−jβ·length}. */
function cellPaths(side, receiver) {
  return Array.from({ length: side * side }, (_, cell) => {
    const centre = [
      0,
      ((cell % side) - (side - 1) / 2) * PITCH_M,
      ((side - 1) / 2 - Math.floor(cell / side)) * PITCH_M,
    ];
    const [{ along: k, lengthM: inM }, { along: d, lengthM: outM }] = [way(TX, centre), way(centre, receiver)];
    const leaving = turned(turned(polarization(TX, k), minus(k), NORMAL), NORMAL, d);
    const coupling = Math.sqrt(-k[0] * d[0]) * dot(leaving, polarization(receiver, minus(d)));
    return { amplitude: (sent(k) * coupling * PITCH_M ** 2) / (4 * Math.PI * inM * outM), lengthM: inM + outM };
  });
}

function readTouchstone(file) {
  const rows = readFileSync(`${CELL_FOLDER}/${file}`, 'utf8')
    .match(/^\d.*/gm)
    .map((line) => line.split(' ').map(Number));
  return (frequencyHz) => {
    const place = Math.min((frequencyHz - 3e9) / 1e7, 99.999999);
    const [[, magnitude, phaseDeg], [, nextMagnitude, nextDeg]] = rows.slice(Math.floor(place));
    const turnDeg = ((nextDeg - phaseDeg + 540) % 360) - 180;
    return [
      magnitude + (place % 1) * (nextMagnitude - magnitude),
      ((phaseDeg + (place % 1) * turnDeg) * Math.PI) / 180,
    ];
  };
}

/** Gives each file's Γ = −S/S_metal at a frequency, as magnitude and phase. */
export function statesOf(files) {
  const [metal, ...states] = ['metal.s1p', ...files].map(readTouchstone);
  return (frequencyHz) => {
    const [plate, plateRad] = metal(frequencyHz);
    return states.map((state) => state(frequencyHz)).map(([own, ownRad]) => [own / plate, Math.PI + ownRad - plateRad]);
  };
}

/** What each state gives in a wanted phase. */
const partsOf = (states, wantedRad) =>
  states.map(([magnitude, phaseRad]) => magnitude * Math.cos(phaseRad - wantedRad));
const bestPart = (states, wantedRad) => Math.max(...partsOf(states, wantedRad));
const total = (values) => values.reduce((a, b) => a + b);
const ROUND_RAD = Array.from({ length: 180 }, (_, step) => (step * Math.PI) / 90);

/** Of a panel whose cells need all phases alike. */
export const meanLossDb = (states) =>
  -20 * Math.log10(total(ROUND_RAD.map((wantedRad) => bestPart(states, wantedRad))) / ROUND_RAD.length);

/** With the best states for the user, over all phases that their sum may have. */
export function bestDbm(side, states) {
  const paths = cellPaths(side, USER);

  const sumAt = (sumRad) =>
    total(paths.map(({ amplitude, lengthM }) => amplitude * bestPart(states, sumRad + WAVENUMBER * lengthM)));
  return dbm(Math.max(...ROUND_RAD.map(sumAt)) ** 2);
}

/** Plain focusing on the user: each cell takes the state that is nearest to β·(its path less the centre's). */
export function focusedPattern(side, states) {
  const [{ lengthM: centreM }] = cellPaths(1, USER);
  return cellPaths(side, USER).map(({ lengthM }) => {
    const parts = partsOf(states, WAVENUMBER * (lengthM - centreM));
    return parts.indexOf(Math.max(...parts));
  });
}

/** With every cell lossless and in phase at the user. */
export const idealDbm = (side) => dbm(total(cellPaths(side, USER).map(({ amplitude }) => amplitude)) ** 2);

/** The same for a small panel of area A: P·G·A²·cos θ_i·cos θ_r/(4π·r₁·r₂)². */
export function smallPanelDbm(side) {
  const [from, to] = [TX, USER].map((position) => way([0, 0, 0], position));
  const areaM2 = (side * PITCH_M) ** 2;
  return dbm(POWER_W * GAIN * from.along[0] * to.along[0] * (areaM2 / (4 * Math.PI * from.lengthM * to.lengthM)) ** 2);
}

/** Gives a receiver's levels at a frequency, for a square pattern of indices into `statesAt`. */
export function linkOf(pattern, statesAt, receiver) {
  const paths = cellPaths(Math.sqrt(pattern.length), receiver);
  const { along: k, lengthM: directM } = way(TX, receiver);
  const directAmplitude =
    (sent(k) * dot(polarization(TX, k), polarization(receiver, minus(k)))) / (4 * Math.PI * directM);
  return (frequencyHz, errorRad = 0) => {
    const [wavelengthM, states] = [LIGHT_M_PER_S / frequencyHz, statesAt(frequencyHz)];
    // Phases are against the direct path's. Random errors keep e^{−σ²} of the coherent power, and scatter the rest.
    const kept = Math.exp(-(errorRad ** 2));
    let [re, im, scatteredW] = [0, 0, 0];
    for (const [cell, { amplitude, lengthM }] of paths.entries()) {
      const [magnitude, stateRad] = states[pattern[cell]];
      const phaseRad = Math.PI / 2 + stateRad - (2 * Math.PI * (lengthM - directM)) / wavelengthM;
      re += Math.sqrt(kept) * amplitude * magnitude * Math.cos(phaseRad);
      im += Math.sqrt(kept) * amplitude * magnitude * Math.sin(phaseRad);
      scatteredW += (1 - kept) * (amplitude * magnitude) ** 2;
    }
    return {
      surfaceDbm: dbm(re ** 2 + im ** 2),
      totalDbm: dbm((re + directAmplitude * wavelengthM) ** 2 + im ** 2 + scatteredW),
    };
  };
}

/** The last frequencies on both sides of the design frequency, in GHz and to 1 MHz, at which `holds` is still true. */
export const edgesGhz = (holds) =>
  [-1e6, 1e6].map((stepHz) => {
    let frequencyHz = DESIGN_HZ;
    while (holds(frequencyHz + stepHz)) frequencyHz += stepHz;
    return frequencyHz / 1e9;
  });
