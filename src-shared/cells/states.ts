// What a discrete cell's states are at a frequency.

import { at, lastIndexAtMost } from '../math/arrays.ts';
import { radians } from '../math/units.ts';
import { clamp } from '../math/vector.ts';
import { type Cell, type CellState, stateCount } from '../scenario/cell.ts';
import { loaded, type Trace } from '../scenario/contents.ts';

export interface Reflection {
  magnitude: number;
  /** Not wrapped, so that it is continuous in frequency. */
  phaseRad: number;
}

type ListedCell = Extract<Cell, { states: unknown }>;

export type BandHz = readonly [fromHz: number, toHz: number];

export const bandOf = ({ frequenciesHz }: Trace): BandHz => [
  at(frequenciesHz, 0),
  at(frequenciesHz, frequenciesHz.length - 1),
];

/** What all of them cover. It ends before it starts where they do not overlap. */
export const sharedBand = (traces: readonly Trace[]): BandHz => [
  Math.max(0, ...traces.map((trace) => bandOf(trace)[0])),
  Math.min(...traces.map((trace) => bandOf(trace)[1])),
];

/** The margin takes in the rounding of a file's "2.4 GHz" on its way to hertz. */
export function coversFrequency(trace: Trace, frequencyHz: number): boolean {
  const [fromHz, toHz] = bandOf(trace);
  return frequencyHz >= fromHz * (1 - 1e-12) && frequencyHz <= toHz * (1 + 1e-12);
}

/** Linear in magnitude and in unwrapped phase, which holds through a resonance where re and im would dip. */
export function traceAt(trace: Trace, frequencyHz: number): Reflection {
  if (!coversFrequency(trace, frequencyHz)) throw new RangeError(`${frequencyHz} Hz is outside a Touchstone file.`);
  const { frequenciesHz, magnitude, phaseRad } = trace;
  const below = Math.max(0, lastIndexAtMost(frequenciesHz, frequencyHz));
  const above = Math.min(below + 1, frequenciesHz.length - 1);
  const spanHz = at(frequenciesHz, above) - at(frequenciesHz, below);
  const share = spanHz > 0 ? clamp((frequencyHz - at(frequenciesHz, below)) / spanHz, 0, 1) : 0;
  const between = (values: Float64Array): number => (1 - share) * at(values, below) + share * at(values, above);
  return { magnitude: between(magnitude), phaseRad: between(phaseRad) };
}

/** With a metal reference, Γ = −S/S_metal: the plate's own Γ is −1, and the way to it and back cancels. */
export function stateAt(state: CellState, metal: Trace | undefined, frequencyHz: number): Reflection {
  if (!('file' in state)) return { magnitude: state.magnitude, phaseRad: radians(state.phaseDeg) };
  const own = traceAt(loaded(state.content), frequencyHz);
  if (!metal) return own;
  const plate = traceAt(metal, frequencyHz);
  return { magnitude: own.magnitude / plate.magnitude, phaseRad: Math.PI + own.phaseRad - plate.phaseRad };
}

export function statesAt(cell: Cell, frequencyHz: number): Reflection[] {
  const count = stateCount(cell);
  if ('phaseBits' in cell)
    return Array.from({ length: count }, (_, state) => ({ magnitude: 1, phaseRad: (2 * Math.PI * state) / count }));
  const metal = cell.metalReference === undefined ? undefined : loaded(cell.metalContent);
  return cell.states.map((state) => stateAt(state, metal, frequencyHz));
}

/** The files that a state is worked out from; undefined while one of them is unread, as it may be in a draft. */
export function tracesOf(cell: ListedCell, state: CellState): Trace[] | undefined {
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

/** Each listed state's file, and its parameter unless that is S11. One that is typed in has none. */
export const stateSources = (cell: Cell | undefined): (string | undefined)[] =>
  (cell && 'states' in cell ? cell.states : []).map((state) =>
    'file' in state ? `${state.file}${state.parameter === 'S11' ? '' : `, ${state.parameter}`}` : undefined,
  );

/** By the number of bits, since 16 of them make 65,536 states. */
const evenStates = new Map<number, Float64Array>();

/** Each state's Γ as re and im. Not to be changed. */
export function stateValues(cell: Cell, frequencyHz: number): Float64Array {
  const known = 'phaseBits' in cell && evenStates.get(cell.phaseBits);
  if (known) return known;
  const values = new Float64Array(2 * stateCount(cell));
  for (const [state, { magnitude, phaseRad }] of statesAt(cell, frequencyHz).entries()) {
    values[2 * state] = magnitude * Math.cos(phaseRad);
    values[2 * state + 1] = magnitude * Math.sin(phaseRad);
  }
  if ('phaseBits' in cell) evenStates.set(cell.phaseBits, values);
  return values;
}
