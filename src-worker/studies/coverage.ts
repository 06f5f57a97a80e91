import type { StudySolver } from './solver.ts';

export const solveCoverage: StudySolver<'coverage'> = () => {
  throw new Error('UNBUILT');
};
