import type { Problem } from '../problem.ts';
import type { Scenario } from '../schema.ts';

export function checkSite(_document: unknown): Iterable<Problem> {
  return []; // UNBUILT
}

/** What depends on the imported footprints. */
export function checkLoadedSite(_scenario: Scenario): Iterable<Problem> {
  return []; // UNBUILT
}
