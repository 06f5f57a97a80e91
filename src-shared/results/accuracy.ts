import { z } from 'zod';
import { plural } from '../format.ts';
import { toDigits } from '../math/round.ts';

export const METHODS = ['reference', 'direct', 'fast'] as const;
export type Method = (typeof METHODS)[number];
export type MethodChoice = Method | 'auto';

/** Of the fast method, as a share of the largest field in the study. */
export const TOLERANCE = { least: 1e-4, usual: 1e-3, most: 1e-2 };

/** What the fast method found when it checked itself against the direct sum. */
export const accuracySchema = z.strictObject({
  tolerance: z.number().positive(),
  /** The largest at the checked points, in the tolerance's measure. */
  measuredError: z.number().nonnegative(),
  /** Where that is not the study's largest field: in a null, and in a site, whose sums are checked one by one. */
  measure: z.enum(['rootSum', 'eachSum']).optional(),
  checkedPoints: z.int().nonnegative(),
  /** The tolerance as a field. Anything weaker may be error alone. */
  floorVPerM: z.number().nonnegative(),
  /** Whether the first try held, or a finer one, or neither did and the direct sum took over. */
  outcome: z.enum(['held', 'refined', 'replaced']),
});
export type Accuracy = z.infer<typeof accuracySchema>;

const share = (value: number): string => (value === 0 ? '0' : toDigits(value, 2).toExponential());

const MEASURES = {
  largest: 'the largest field',
  rootSum: "the root sum of squares of the cells' fields, since the study lies in a null,",
  eachSum: "a panel's largest field",
};

export function describeAccuracy({ tolerance, measuredError, measure, checkedPoints, outcome }: Accuracy): string {
  if (outcome === 'replaced') return `over the tolerance of ${share(tolerance)}, so the direct sum was used instead`;
  return `${share(measuredError)} of ${MEASURES[measure ?? 'largest']} at ${plural(checkedPoints, 'checked point')} (tolerance ${share(tolerance)}${outcome === 'refined' ? ', after refining' : ''})`;
}
