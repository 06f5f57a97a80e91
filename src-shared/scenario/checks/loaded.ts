import type { Problem } from '../problem.ts';
import type { Scenario } from '../schema.ts';
import { checkLoadedCells } from './cells.ts';
import { checkLoadedSite } from './site.ts';

/** The faults that show only once a valid scenario's files are loaded, those of its sweeps' steps aside. */
export const loadedProblems = (scenario: Scenario): Problem[] => [
  ...checkLoadedCells(scenario),
  ...checkLoadedSite(scenario),
];
