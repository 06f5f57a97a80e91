// A cell's states for people: at the carrier, and over the band of their files.

import { range } from 'd3-array';
import { roundAxis, tickLabel } from '../charts/axes.ts';
import type { Axis, Chart, Curve, LineChart } from '../charts/chart.ts';
import { formatFixed, formatSi } from '../format.ts';
import { finiteExtent } from '../math/arrays.ts';
import { amplitudeDb, degrees, wrappedDeg } from '../math/units.ts';
import type { Cell } from '../scenario/cell.ts';
import { coversFrequency, knownStatesAt, type Reflection, stateAt, stateSources, tracesOf } from './states.ts';

/** Eight colours, each solid and dashed. */
export const MAX_DRAWN_STATES = 16;
const SOLID_STATES = 8;
const LEVEL_RANGE_DB = 60;
const stateLevelText = (state: Reflection): string =>
  state.magnitude > 0 ? formatFixed(amplitudeDb(state.magnitude), 2) : 'none';
const statePhaseText = (state: Reflection): string => formatFixed(wrappedDeg(degrees(state.phaseRad)), 1);

/** At the carrier, the header first. The last column is there only where a state comes from a file. */
export function statesTable(cell: Cell, carrierHz: number | undefined): string[][] {
  const sources = stateSources(cell);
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
      { ...look, x: along, y: values.map(({ magnitude }) => amplitudeDb(magnitude)) },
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
