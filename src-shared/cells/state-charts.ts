// A cell's states for people: at the carrier, and over the band of their files.

import { range } from 'd3-array';
import { finiteExtent, roundAxis, tickLabel } from '../charts/axes.ts';
import type { Axis, Chart, Curve, LineChart } from '../charts/chart.ts';
import { formatFixed, formatSi } from '../format.ts';
import { dbOfRatio, degrees } from '../math/units.ts';
import type { Cell } from '../scenario/cell.ts';
import type { Trace } from '../scenario/contents.ts';
import { bandOf, coversFrequency, type Reflection, stateAt, statesAt } from './states.ts';

/** Eight colours, each solid and dashed. */
export const MAX_DRAWN_STATES = 16;
const SOLID_STATES = 8;
const LEVEL_RANGE_DB = 60;
/** Two states this far apart lose 1.25 dB more than two that are opposite. */
const NARROW_SPAN_DEG = 120;
const SEARCH_STEPS = 200;

type ListedCell = Extract<Cell, { states: unknown }>;
type Band = [fromHz: number, toHz: number];

/** From above −180 to 180. */
export const wrappedDeg = (phaseDeg: number): number => phaseDeg - 360 * Math.ceil(phaseDeg / 360 - 0.5 - 1e-12);

const levelDb = ({ magnitude }: Reflection): number => dbOfRatio(magnitude ** 2) ?? -Infinity;

/** The files that a state is worked out from; undefined while one of them is unread, as it may be in a draft. */
function tracesOf(cell: ListedCell, state: ListedCell['states'][number]): Trace[] | undefined {
  if (!('file' in state)) return [];
  const traces = cell.metalReference === undefined ? [state.content] : [state.content, cell.metalContent];
  return traces.every((trace) => trace !== undefined) ? traces : undefined;
}

/** As `statesAt`, but undefined for a state whose files are unread or do not reach this frequency. */
export function knownStatesAt(cell: Cell, frequencyHz: number): (Reflection | undefined)[] {
  if ('phaseBits' in cell) return statesAt(cell, frequencyHz);
  return cell.states.map((state) => {
    const isKnown = tracesOf(cell, state)?.every((trace) => coversFrequency(trace, frequencyHz));
    const value = isKnown ? stateAt(state, cell.metalContent, frequencyHz) : undefined;
    return value && Number.isFinite(value.magnitude) ? value : undefined;
  });
}

/** Where all of the files that have been read have data. */
export function commonBand(cell: Cell): Band | undefined {
  const bands = 'states' in cell ? cell.states.flatMap((state) => tracesOf(cell, state) ?? []).map(bandOf) : [];
  const band: Band = [Math.max(...bands.map(([fromHz]) => fromHz)), Math.min(...bands.map(([, toHz]) => toHz))];
  return bands.length > 0 && band[0] <= band[1] ? band : undefined;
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
export function widestSpan(cell: Cell): { frequencyHz: number; spanDeg: number } | undefined {
  const band = commonBand(cell);
  if (!band) return undefined;
  return range(SEARCH_STEPS + 1)
    .map((step) => {
      const exactHz = band[0] + ((band[1] - band[0]) * step) / SEARCH_STEPS;
      const roundHz = Number(exactHz.toPrecision(4));
      const frequencyHz = roundHz >= band[0] && roundHz <= band[1] ? roundHz : exactHz;
      return { frequencyHz, spanDeg: phaseSpanDeg(knownStatesAt(cell, frequencyHz)) };
    })
    .reduce((best, next) => (next.spanDeg > best.spanDeg ? next : best));
}

export interface StatesVerdict {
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

export const stateLevelText = (state: Reflection): string =>
  state.magnitude > 0 ? formatFixed(levelDb(state), 2) : 'none';
export const statePhaseText = (state: Reflection): string => formatFixed(wrappedDeg(degrees(state.phaseRad)), 1);

/** At the carrier, the header first. The last column is there only where a state comes from a file. */
export function statesTable(cell: Cell, carrierHz: number | undefined): string[][] {
  const sources = ('states' in cell ? cell.states : []).map((state) =>
    'file' in state ? `${state.file}${state.parameter === 'S11' ? '' : `, ${state.parameter}`}` : undefined,
  );
  const hasFiles = sources.some(Boolean);
  const rows = knownStatesAt(cell, carrierHz ?? NaN).map((state, index) => [
    String(index),
    ...(state ? [stateLevelText(state), statePhaseText(state)] : ['—', '—']),
    ...(hasFiles ? [sources[index] ?? 'typed in'] : []),
  ]);
  return [['State', '|Γ| (dB)', 'Phase (°)', ...(hasFiles ? ['File'] : [])], ...rows];
}

/** All of them, or of many an even choice from the first to the last. */
export const drawnStates = (count: number): number[] =>
  count <= MAX_DRAWN_STATES
    ? range(count)
    : range(MAX_DRAWN_STATES).map((place) => Math.round((place * (count - 1)) / (MAX_DRAWN_STATES - 1)));

/** A phase that leaves at one edge of the plot comes back at the other, with a gap in place of a line across it. */
function wrappedCurve(frequencies: number[], states: Reflection[]): { x: number[]; y: number[] } {
  const curve = { x: [] as number[], y: [] as number[] };
  for (const [index, { phaseRad }] of states.entries()) {
    const phaseDeg = wrappedDeg(degrees(phaseRad));
    if (Math.abs(phaseDeg - (curve.y.at(-1) ?? phaseDeg)) > 180) {
      curve.x.push(curve.x.at(-1)!);
      curve.y.push(NaN);
    }
    curve.x.push(frequencies[index]!);
    curve.y.push(phaseDeg);
  }
  return curve;
}

export const PHASE_TICKS = [-180, -90, 0, 90, 180].map((value) => ({ value, label: tickLabel(value) }));

/** Magnitude and phase, with the metal reference applied. None without a file that has a band to show. */
export function stateCharts(cell: Cell, carrierHz: number | undefined): LineChart[] {
  if ('phaseBits' in cell) return [];
  const sampled = drawnStates(cell.states.length).flatMap((index, place) => {
    const state = cell.states[index]!;
    const traces = tracesOf(cell, state);
    const own = Array.from(traces?.[0]?.frequenciesHz ?? []);
    const frequenciesHz = own.filter((frequencyHz) => traces?.every((trace) => coversFrequency(trace, frequencyHz)));
    return traces ? [{ index, place, state, frequenciesHz }] : [];
  });
  const band = finiteExtent(...sampled.map(({ frequenciesHz }) => frequenciesHz));
  const widthHz = band[1] - band[0];
  if (widthHz === 0) return [];

  const [unit, unitHz] = band[1] >= 1e9 ? ['GHz', 1e9] : ['MHz', 1e6];
  // A carrier far outside would squeeze the curves into a corner.
  const isNear = carrierHz !== undefined && carrierHz > band[0] - widthHz && carrierHz < band[1] + widthHz;
  const [fromHz, toHz] = finiteExtent(band, isNear ? [carrierHz] : []);
  const marginHz = toHz - fromHz > widthHz ? widthHz / 25 : 0;
  const x: Axis = { label: `Frequency (${unit})`, from: (fromHz - marginHz) / unitHz, to: (toHz + marginHz) / unitHz };

  const curves = sampled.map(({ index, place, state, frequenciesHz }): [Curve, Curve] => {
    const atHz = 'file' in state ? frequenciesHz : band;
    const values = atHz.map((frequencyHz) => stateAt(state, cell.metalContent, frequencyHz));
    const along = atHz.map((frequencyHz) => frequencyHz / unitHz);
    const look = { name: `State ${index}`, colour: place, dashed: place >= SOLID_STATES };
    return [
      { ...look, x: along, y: values.map(levelDb) },
      { ...look, ...wrappedCurve(along, values) },
    ];
  });
  const [low, high] = finiteExtent(...curves.map(([level]) => level.y), [0]);
  const shared = {
    kind: 'lines' as const,
    x,
    // A label would lie on the curves, so the notes name it.
    rules: isNear ? [{ x: carrierHz / unitHz, label: '' }] : [],
  };
  return [
    {
      ...shared,
      y: roundAxis('|Γ| (dB)', Math.min(-0.5, Math.max(low, high - LEVEL_RANGE_DB)), high),
      curves: curves.map(([level]) => level),
    },
    {
      ...shared,
      y: { label: 'Phase of Γ (°)', from: -180, to: 180, ticks: PHASE_TICKS },
      curves: curves.map(([, phase]) => phase),
    },
  ];
}

/** What a reader of the charts must know beside them. */
export function stateChartNotes(cell: Cell, [chart]: readonly Chart[], carrierHz: number | undefined): string[] {
  if ('phaseBits' in cell) return [];
  const isMarked = chart?.kind === 'lines' && !!chart.rules?.length;
  return [
    ...(carrierHz === undefined
      ? []
      : [`The table is for ${formatSi(carrierHz, 'Hz', 10)}${isMarked ? ', the dotted line' : ''}.`]),
    ...(cell.metalReference === undefined ? [] : [`Γ = −S/S_metal, with the metal reference ${cell.metalReference}.`]),
    ...(chart && cell.states.length > MAX_DRAWN_STATES
      ? [`The plots have ${MAX_DRAWN_STATES} of the ${cell.states.length} states.`]
      : []),
  ];
}
