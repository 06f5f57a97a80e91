import type { PointSet } from '../../src-shared/geometry/point-set.ts';
import type { Field } from '../../src-shared/results/types.ts';
import { checkedFastField } from '../fast/check.ts';
import { planFast, planIfQuicker } from '../fast/plan.ts';
import type { Team } from '../parallel/team.ts';
import { plainField, type Waves } from './plain-field.ts';
import { mergeSummation, plainMethod, type Summation } from './summation.ts';

/** The waves added up at the points, by the chosen method. What was done is noted in `summation`. */
export function solveField(team: Team, summation: Summation, waves: Waves, points: PointSet): Field {
  const { choice, tolerance } = summation;
  const mayBeFast = waves.apertures.length > 0 && (choice === 'fast' || choice === 'auto');
  const plan = mayBeFast && (choice === 'fast' ? planFast : planIfQuicker)(waves.apertures, points, tolerance);
  if (!plan) return plainField(team, plainMethod(summation), waves, points);

  const { field, accuracy } = checkedFastField(team, plan, waves);
  const isFast = accuracy.outcome !== 'replaced';
  mergeSummation(summation, { method: isFast ? 'fast' : 'direct', accuracy });
  return isFast ? { ...field, accuracy } : field;
}
