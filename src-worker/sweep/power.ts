// The power audit of a sweep. It costs as much as tens of links, so only a few steps get it.

import { greatest, groups } from 'd3-array';
import { formatCount, quoted } from '../../src-shared/format.ts';
import { at, evenSample } from '../../src-shared/math/arrays.ts';
import { exceedsBudget } from '../../src-shared/results/audit.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { formatValue, type Parameter } from '../../src-shared/sweep/parameter.ts';
import { risingOrder, type StepPlan, type Sweep, valuesOf } from '../../src-shared/sweep/steps.ts';
import { auditPower } from '../audit.ts';
import type { Team } from '../parallel/team.ts';
import type { StudyContext } from '../studies/solver.ts';

const MOST_AUDITED_STEPS = 5;

interface Excess extends Warning {
  /** The reradiated power over the budget's. */
  factor: number;
}

export const isExcess = (warning: Warning): warning is Excess => 'factor' in warning;

/** Spread evenly from the lowest value to the highest. None where the scenario's own audit holds for every step. */
export function auditedSteps({ scenario, places }: StepPlan, sweep: Sweep): number[] {
  const isOptimised = scenario.surfaces.some(({ modes }) => modes.some(({ profile }) => profile.type === 'optimize'));
  const harmless: unknown[] = ['noise', 'studies', ...(isOptimised ? [] : ['receivers'])];
  if (places.every(({ path }) => harmless.includes(path[0]))) return [];
  return evenSample(risingOrder(valuesOf(sweep)), MOST_AUDITED_STEPS);
}

export function excessesOf(team: Team, context: StudyContext): Excess[] {
  const { scenario, transmitter } = context;
  const [setting, auditing] = team.split([0, 1]);
  const settings = context.settings(setting);
  const parts = auditing.split(scenario.surfaces.map(cellCount));
  return scenario.surfaces.flatMap((surface, index) => {
    const warnings: Warning[] = [];
    const power = auditPower(at(parts, index), scenario, surface, at(settings, index), transmitter, warnings);
    // That of the power comes last. Every step has had the others.
    const warning = exceedsBudget(power) && warnings.at(-1);
    return warning ? [{ ...warning, factor: power.reradiatedW / power.budgetW }] : [];
  });
}

/** Each surface's worst step. A warning that all audited steps raise alike stands as it is. */
export function worstExcesses(
  sweep: Sweep,
  { title, unit }: Parameter,
  audited: number[],
  ofStep: (step: number) => Warning[],
): Warning[] {
  const values = valuesOf(sweep);
  const found = audited.flatMap((step) =>
    ofStep(step)
      .filter(isExcess)
      .map((excess) => ({ ...excess, step })),
  );
  const among = audited.length < values.length ? ` that were audited, of ${formatCount(values.length)}` : '';
  return groups(found, ({ path }) => path[1]).map(([, excesses]) => {
    const { message, path, step } = greatest(excesses, ({ factor }) => factor)!;
    if (excesses.length === audited.length && excesses.every((excess) => excess.message === message))
      return { message, path };
    const count = `too much power at ${excesses.length} of the ${audited.length} steps${among}`;
    const worst = `${title} at ${formatValue(at(values, step), unit)}`;
    return { path, message: `Sweep ${quoted(sweep.id)} has ${count}. The worst has ${worst}: ${message}` };
  });
}
