import type { Problem } from '../problem.ts';
import type { Scenario } from '../schema.ts';

export function checkLoadedCells(_scenario: Scenario): Iterable<Problem> {
  return []; // UNBUILT
}
