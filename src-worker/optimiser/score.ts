import { sum } from '../../src-shared/math/arrays.ts';
import { type Problem, sizeOf, sumsOfPowers } from './problem.ts';

/**
 * A null counts for little once it is this far under one cell's own signal, which real cells would not hold anyway.
 * Without a floor, served power would be traded for depth without end.
 */
const FLOOR_OF_CELL = 0.25;

/** A decibel of served power is worth three of a null, so that no null is bought with the whole beam. */
export const NULL_WEIGHT = 1 / 3;

export interface Scale {
  servedCount: number;
  /** For each receiver, Σ|h|: the most that the cells could give it. */
  reaches: Float64Array;
  floors: Float64Array;
}

export function scaleOf(problem: Problem): Scale {
  const cells = sum(problem.groups.map(sizeOf));
  return {
    servedCount: problem.servedCount,
    reaches: sumsOfPowers(problem, 1),
    floors: sumsOfPowers(problem, 2).map((squares) => (FLOOR_OF_CELL * squares) / cells),
  };
}

/** ln of the weakest served power, less the weighted mean ln of the suppressed powers with their floors. */
export function scoreOf(signals: Float64Array, { servedCount, floors }: Scale): number {
  let weakest = servedCount > 0 ? Infinity : 1;
  let leakage = 0;
  for (let receiver = 0; receiver < floors.length; receiver++) {
    const power = signals[2 * receiver]! ** 2 + signals[2 * receiver + 1]! ** 2;
    if (receiver < servedCount) weakest = Math.min(weakest, power);
    else leakage += Math.log(power + floors[receiver]!) / (floors.length - servedCount);
  }
  return Math.log(weakest) - NULL_WEIGHT * leakage;
}
