import { amplitudeDb, degrees, wrappedDeg } from '../math/units.ts';
import type { Cell } from '../scenario/cell.ts';
import { stateSources } from './states.ts';

/** The columns of a table that says what each number of a control pattern stands for. `values` has each Γ as re and im. */
export function stateKey(cell: Cell | undefined, values: Float64Array) {
  const states = new Float64Array(values.length / 2).map((_, state) => state);
  const ofGamma = (figure: (re: number, im: number) => number) =>
    states.map((state) => figure(values[2 * state]!, values[2 * state + 1]!));
  const sources = stateSources(cell);
  return [
    { name: 'state', values: states },
    { name: 'file', values: Array.from(states, (state) => sources[state] ?? '') },
    { name: 'magnitude_db', values: ofGamma((re, im) => amplitudeDb(Math.hypot(re, im))) },
    { name: 'phase_deg', values: ofGamma((re, im) => wrappedDeg(degrees(Math.atan2(im, re)))) },
  ];
}
