// Whether a cell's states are far enough apart to steer with, and where in their band they would be.

import { range } from 'd3-array';
import { formatFixed, formatSi } from '../format.ts';
import { toDigits } from '../math/round.ts';
import { degrees, wrappedDeg } from '../math/units.ts';
import type { Cell } from '../scenario/cell.ts';
import { type BandHz, knownStatesAt, type Reflection, sharedBand, tracesOf } from './states.ts';

/** Two states this far apart lose 1.25 dB more than two that are opposite. */
const NARROW_SPAN_DEG = 120;
const SEARCH_STEPS = 200;

/** Where all of the files that have been read have data. */
function commonBand(cell: Cell): BandHz | undefined {
  const band = sharedBand('states' in cell ? cell.states.flatMap((state) => tracesOf(cell, state) ?? []) : []);
  return band[0] <= band[1] && band[1] < Infinity ? band : undefined;
}

/** The shortest arc that holds the phases of all states. One that reflects nothing has no phase. */
export function phaseSpanDeg(states: readonly (Reflection | undefined)[]): number {
  const phasesDeg = states
    .flatMap((state) => (state && state.magnitude > 0 ? [wrappedDeg(degrees(state.phaseRad))] : []))
    .sort((a, b) => a - b);
  const gapsDeg = phasesDeg.map((phaseDeg, index) => (phasesDeg[index + 1] ?? phasesDeg[0]! + 360) - phaseDeg);
  return phasesDeg.length > 1 ? 360 - gapsDeg.reduce((a, b) => Math.max(a, b)) : 0;
}

/** The frequency, in round figures, at which the states are furthest apart. */
function widestSpan(cell: Cell): { frequencyHz: number; spanDeg: number } | undefined {
  const band = commonBand(cell);
  if (!band) return undefined;
  return range(SEARCH_STEPS + 1)
    .map((step) => {
      const exactHz = band[0] + ((band[1] - band[0]) * step) / SEARCH_STEPS;
      const roundHz = toDigits(exactHz, 4);
      const frequencyHz = roundHz >= band[0] && roundHz <= band[1] ? roundHz : exactHz;
      return { frequencyHz, spanDeg: phaseSpanDeg(knownStatesAt(cell, frequencyHz)) };
    })
    .reduce((best, next) => (next.spanDeg > best.spanDeg ? next : best));
}

interface StatesVerdict {
  text: string;
  isPoor: boolean;
  /** Where the cell would do better. */
  betterHz?: number;
}

/** Whether the cell can steer at the carrier, in a sentence or two. */
export function statesVerdict(cell: Cell, carrierHz: number): StatesVerdict | undefined {
  const states = knownStatesAt(cell, carrierHz);
  const hertz = (frequencyHz: number): string => formatSi(frequencyHz, 'Hz', 7);
  const poor = (text: string, spanDeg: number): StatesVerdict => {
    const best = widestSpan(cell);
    if (!best || best.spanDeg < spanDeg + 10) return { text, isPoor: true };
    const advice = `The states are furthest apart at ${hertz(best.frequencyHz)}, where they span ${formatFixed(best.spanDeg, 0)}°.`;
    return { text: `${text} ${advice}`, isPoor: true, betterHz: best.frequencyHz };
  };
  if (states.includes(undefined)) {
    const band = commonBand(cell);
    if (!band || (carrierHz >= band[0] && carrierHz <= band[1])) return undefined;
    const covered = band[0] === band[1] ? `only ${hertz(band[0])}` : band.map(hertz).join(' to ');
    return poor(`The files cover ${covered}, and the frequency is ${hertz(carrierHz)}.`, 0);
  }
  if (states.length < 2) return undefined;
  const spanDeg = phaseSpanDeg(states);
  const span = `${formatFixed(spanDeg, 0)}° of phase`;
  return spanDeg > NARROW_SPAN_DEG - 0.5
    ? { text: `At ${hertz(carrierHz)} the states span ${span}.`, isPoor: false }
    : poor(`At ${hertz(carrierHz)} the states span only ${span}, so the panel steers poorly.`, spanDeg);
}
