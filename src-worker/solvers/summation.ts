import type { Accuracy, Method, MethodChoice } from '../../src-shared/results/accuracy.ts';

/** How a study is to sum its cells, and how it came to: each solver notes here what it did. Plain data. */
export interface Summation {
  choice: MethodChoice;
  tolerance: number;
  /** `reference` until a solver has used another. */
  method: Method;
  accuracy?: Accuracy;
}

export const startSummation = (choice: MethodChoice, tolerance: number): Summation => ({
  choice,
  tolerance,
  method: 'reference',
});

/** For a sum that has no fast form. */
export function plainMethod(summation: Summation): 'reference' | 'direct' {
  if (summation.choice === 'reference') return 'reference';
  if (summation.method === 'reference') summation.method = 'direct';
  return 'direct';
}

/** Adds what a part of a study did, such as one step of a sweep: the worst error stands, and the highest floor. */
export function mergeSummation(whole: Summation, part: Pick<Summation, 'method' | 'accuracy'>): void {
  if (part.method !== 'reference' && whole.method !== 'fast') whole.method = part.method;
  const [before, added] = [whole.accuracy, part.accuracy];
  if (!added) return;
  const worse = before && before.measuredError > added.measuredError ? before : added;
  whole.accuracy = { ...worse, floorVPerM: Math.max(before?.floorVPerM ?? 0, added.floorVPerM) };
}
