import type { Problem } from '../problem.ts';
import type { Scenario } from '../schema.ts';

export function checkSweeps(_document: unknown): Iterable<Problem> {
  return []; // UNBUILT
}

/** Every step must be a sound scenario too. */
export function checkLoadedSweeps(_scenario: Scenario): Iterable<Problem> {
  return []; // UNBUILT
}
