import type { StudySolver } from './solver.ts';

export const solveChannel: StudySolver<'channel'> = () => {
  throw new Error('UNBUILT');
};
