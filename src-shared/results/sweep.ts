import type { Measurement } from '../scenario/contents.ts';

/** Of a study that has a curve. */
export interface Measured {
  measured?: Measurement;
}

// UNBUILT
export interface SweepData extends Measured {
  steps: unknown[];
}
