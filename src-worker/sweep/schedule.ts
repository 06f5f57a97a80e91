import { at, sum } from '../../src-shared/math/arrays.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import { stepWork } from '../../src-shared/studies/sweep.ts';
import { type StepPlan, stepScenario } from '../../src-shared/sweep/steps.ts';

/** In the kernel's cell-point pairs. Under this, calling helpers to each of a step's loops costs more than it saves. */
const SMALL_WORK = 5e7;
/** Over either, a step for each thread would take too much memory, or hold the progress bar still. */
const LARGE_WORK = 2e9;
const LARGE_CELLS = 250_000;
const MOST_CHUNKS = 256;

export interface Schedule {
  /** Solved one after the other, each by all threads. */
  inTurn: number[];
  /** Each solved by one thread, the longest first, so that none is left to run alone at the end. */
  chunks: number[][];
  /** Of the chunks together, and then of each step in turn. */
  weights: number[];
}

export function schedule(plan: StepPlan, values: readonly number[], threads: number): Schedule {
  const works = values.map((value) => stepWork(plan, value));
  const workOf = (step: number): number => at(works, step);
  // A step that is a large part of the whole would leave threads idle.
  const fairWork = clamp(sum(works) / (4 * threads), SMALL_WORK, LARGE_WORK);
  const isLarge = (step: number): boolean =>
    workOf(step) > fairWork || totalCellCount(stepScenario(plan, at(values, step)).surfaces) > LARGE_CELLS;
  const { inTurn = [], small = [] } = Object.groupBy(values.keys(), (step) => (isLarge(step) ? 'inTurn' : 'small'));
  small.sort((a, b) => workOf(b) - workOf(a));
  const size = Math.ceil(small.length / Math.max(MOST_CHUNKS, 8 * threads));
  const chunks: number[][] = [];
  for (let first = 0; first < small.length; first += size) chunks.push(small.slice(first, first + size));
  return { inTurn, chunks, weights: [sum(small.map(workOf)), ...inTurn.map(workOf)] };
}
