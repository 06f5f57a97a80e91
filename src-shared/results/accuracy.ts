export const METHODS = ['reference', 'direct', 'fast'] as const;
export type Method = (typeof METHODS)[number];
export type MethodChoice = Method | 'auto';

/** Of the fast method, as a share of the largest field in the study. */
export const TOLERANCE = { least: 1e-4, usual: 1e-3, most: 1e-2 };

/** What the fast method found when it checked itself against the direct sum. */
export interface Accuracy {
  tolerance: number;
  /** The largest at the checked points, in the tolerance's measure. */
  measuredError: number;
  checkedPoints: number;
}
