// Searches among discrete states, by the score itself.

import { at } from '../../src-shared/math/arrays.ts';
import { type Choice, type Group, type Problem, putState, signalsOf, sizeOf } from './problem.ts';
import { type Scale, scoreOf } from './score.ts';

const SHORTLIST = 96;
const MOST_MOVES = 16;

/** A cell's change to another state. */
interface Move {
  group: Group;
  values: Float64Array;
  choice: Choice;
  cell: number;
  state: number;
}

/** What a move would add to each receiver's signal. */
function effectOf({ group, values, choice, cell, state }: Move): Float64Array {
  const re = values[2 * state]! - choice.gamma[2 * cell]!;
  const im = values[2 * state + 1]! - choice.gamma[2 * cell + 1]!;
  const effect = new Float64Array(2 * group.signals.length);
  for (const [receiver, h] of group.signals.entries()) {
    effect[2 * receiver] = h[2 * cell]! * re - h[2 * cell + 1]! * im;
    effect[2 * receiver + 1] = h[2 * cell]! * im + h[2 * cell + 1]! * re;
  }
  return effect;
}

/** Each cell's second best state at these prices, for the cells that lose least by it. */
function cheapestMoves(group: Group, choice: Choice, prices: Float64Array): (Move & { loss: number })[] {
  const { values, signals, isEven } = group;
  if (!values || values.length < 4) return [];
  const count = values.length / 2;
  const losses = new Float64Array(sizeOf(group)).fill(Infinity);
  const seconds = new Uint16Array(losses.length);
  for (let cell = 0; cell < losses.length; cell++) {
    let [re, im] = [0, 0];
    for (let receiver = 0; receiver < signals.length; receiver++) {
      const h = signals[receiver]!;
      re += prices[2 * receiver]! * h[2 * cell]! - prices[2 * receiver + 1]! * h[2 * cell + 1]!;
      im += prices[2 * receiver]! * h[2 * cell + 1]! + prices[2 * receiver + 1]! * h[2 * cell]!;
    }
    // A cell that reaches nobody costs nothing to change, and does nothing.
    if (re === 0 && im === 0 && signals.every((h) => h[2 * cell] === 0 && h[2 * cell + 1] === 0)) continue;
    for (let step = 1; step < count; step += isEven ? Math.max(1, count - 2) : 1) {
      const state = (choice.states[cell]! + step) % count;
      const loss =
        re * (choice.gamma[2 * cell]! - values[2 * state]!) -
        im * (choice.gamma[2 * cell + 1]! - values[2 * state + 1]!);
      if (loss >= losses[cell]!) continue;
      losses[cell] = loss;
      seconds[cell] = state;
    }
  }
  const limit = at(losses.toSorted(), Math.min(SHORTLIST, losses.length) - 1);
  const moves = [];
  for (let cell = 0; cell < losses.length; cell++)
    if (losses[cell]! <= limit && losses[cell]! < Infinity && moves.length < 2 * SHORTLIST)
      moves.push({ group, values, choice, cell, state: seconds[cell]!, loss: losses[cell]! });
  return moves;
}

/** Changes one or two cells at a time while the score rises. Pairs make the fine steps that a deep null needs. */
export function polish(problem: Problem, scale: Scale, choices: Choice[], prices: Float64Array): void {
  const moves = problem.groups
    .flatMap((group, index) => cheapestMoves(group, at(choices, index), prices))
    .sort((a, b) => a.loss - b.loss)
    .slice(0, SHORTLIST);
  const trial = new Float64Array(problem.fixed.length);
  // The last stands for no second move.
  const effects = [...moves.map(effectOf), trial.slice()];
  const signals = signalsOf(problem, choices);
  for (let round = 0; round < MOST_MOVES; round++) {
    let highest = scoreOf(signals, scale) + 1e-9;
    let best: number[] = [];
    for (let first = 0; first < moves.length; first++) {
      for (let second = first + 1; second < effects.length; second++) {
        for (let part = 0; part < trial.length; part++)
          trial[part] = signals[part]! + effects[first]![part]! + effects[second]![part]!;
        const score = scoreOf(trial, scale);
        if (score > highest) [highest, best] = [score, [first, second]];
      }
    }
    if (best.length === 0) return;
    for (const index of best.filter((each) => each < moves.length)) {
      const move = at(moves, index);
      const back = at(move.choice.states, move.cell);
      for (const [part, change] of at(effects, index).entries()) signals[part]! += change;
      putState(move.choice, move.cell, move.values, move.state);
      move.state = back;
      effects[index] = effectOf(move);
    }
  }
}

/** How many settings the cells have; infinite where one is continuous. */
export const settingCount = ({ groups }: Problem): number =>
  groups.reduce((count, group) => count * (group.values ? (group.values.length / 2) ** sizeOf(group) : Infinity), 1);

/** Tries every setting, depth first. */
export function tryAll(problem: Problem, scale: Scale, choices: Choice[]): void {
  const cells = problem.groups.flatMap((group, index) => {
    const [values, choice] = [group.values!, at(choices, index)];
    for (let cell = 0; cell < sizeOf(group); cell++) putState(choice, cell, values, 0);
    return Array.from({ length: values.length > 2 ? sizeOf(group) : 0 }, (_, cell) => {
      const effects = Array.from({ length: values.length / 2 }, (__, state) =>
        effectOf({ group, values, choice, cell, state }),
      );
      return { values, choice, cell, effects };
    });
  });
  const sums = [signalsOf(problem, choices), ...cells.map(() => new Float64Array(problem.fixed.length))];
  const states = cells.map(() => 0);
  let [highest, best] = [-Infinity, [...states]];
  const visit = (depth: number): void => {
    const [before, after] = [sums[depth]!, sums[depth + 1]];
    if (!after) {
      const score = scoreOf(before, scale);
      if (score > highest + 1e-12) [highest, best] = [score, [...states]];
      return;
    }
    for (const [state, effect] of cells[depth]!.effects.entries()) {
      for (let part = 0; part < after.length; part++) after[part] = before[part]! + effect[part]!;
      states[depth] = state;
      visit(depth + 1);
    }
  };
  visit(0);
  for (const [depth, { choice, cell, values }] of cells.entries()) putState(choice, cell, values, at(best, depth));
}
