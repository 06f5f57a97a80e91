import type { Starters } from './stage.ts';

export const SWEEP_STARTERS: Starters = {}; // UNBUILT
