// Receiver r gets the signal y_r = fixed_r + Σ h_ri·Γ_i. The optimiser chooses each Γ_i, and knows nothing else of the scene.

import { sharedFloat64, sharedUint16 } from '../parallel/shared-memory.ts';
import { nearestState } from '../physics/states.ts';

/** Cells that have the same states to choose from. Complex values are re and im in turn. */
export interface Group {
  /** h of each cell, for each receiver. */
  signals: Float64Array[];
  /** Each state's Γ; null where any phase at magnitude 1 will do. */
  values: Float64Array | null;
  /** The states are evenly spaced from 0°, at magnitude 1. */
  isEven: boolean;
}

export interface Problem {
  groups: Group[];
  fixed: Float64Array;
  /** The first receivers are served, and the rest suppressed. */
  servedCount: number;
}

/** One group's settings. `states` counts only where the cells are discrete. */
export interface Choice {
  gamma: Float64Array;
  states: Uint16Array;
}

export const sizeOf = (group: Group): number => group.signals[0]!.length / 2;

export const blankChoices = ({ groups }: Problem): Choice[] =>
  groups.map((group) => ({ gamma: sharedFloat64(2 * sizeOf(group)), states: sharedUint16(sizeOf(group)) }));

export function putState({ gamma, states }: Choice, cell: number, values: Float64Array, state: number): void {
  states[cell] = state;
  gamma[2 * cell] = values[2 * state]!;
  gamma[2 * cell + 1] = values[2 * state + 1]!;
}

/** Gives a cell the Γ that reaches farthest along re + j·im. */
export function putToward(choice: Choice, cell: number, { values, isEven }: Group, re: number, im: number): void {
  const length = Math.hypot(re, im);
  const [unitRe, unitIm] = length > 0 ? [re / length, im / length] : [1, 0];
  if (values) {
    putState(choice, cell, values, nearestState(unitRe, unitIm, values, isEven));
    return;
  }
  choice.gamma[2 * cell] = unitRe;
  choice.gamma[2 * cell + 1] = unitIm;
}

/** Adds Σ h·Γ to each receiver's signal. */
function addSignals(totals: Float64Array, signals: readonly Float64Array[], gamma: Float64Array): void {
  for (const [receiver, h] of signals.entries()) {
    let [re, im] = [0, 0];
    for (let at = 0; at < h.length; at += 2) {
      re += h[at]! * gamma[at]! - h[at + 1]! * gamma[at + 1]!;
      im += h[at]! * gamma[at + 1]! + h[at + 1]! * gamma[at]!;
    }
    totals[2 * receiver]! += re;
    totals[2 * receiver + 1]! += im;
  }
}

export function signalsOf({ groups, fixed }: Problem, choices: readonly Choice[]): Float64Array {
  const totals = fixed.slice();
  for (const [index, group] of groups.entries()) addSignals(totals, group.signals, choices[index]!.gamma);
  return totals;
}

/** For each receiver, the sum over all cells of |h| to this power. */
export function sumsOfPowers({ groups, fixed }: Problem, power: 1 | 2): Float64Array {
  const sums = new Float64Array(fixed.length / 2);
  for (const { signals } of groups) {
    for (const [receiver, h] of signals.entries()) {
      for (let at = 0; at < h.length; at += 2) {
        const squared = h[at]! ** 2 + h[at + 1]! ** 2;
        sums[receiver]! += power === 1 ? Math.sqrt(squared) : squared;
      }
    }
  }
  return sums;
}
