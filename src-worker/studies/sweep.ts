import type { StudySolver } from './solver.ts';

export const solveSweep: StudySolver<'sweep'> = () => {
  throw new Error('UNBUILT');
};

export const solveFrequencySweep: StudySolver<'frequencySweep'> = () => {
  throw new Error('UNBUILT');
};
