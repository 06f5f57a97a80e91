import type { Component, InjectionKey } from 'vue';
import { at } from '../../src-shared/math/arrays.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { analyse } from '../../src-shared/sweep/analysis.ts';
import { planSteps, stepScenario, type SweepType } from '../../src-shared/sweep/steps.ts';
import type { Shown } from '../runs/shown.ts';

/** A sweep's view is one of the views, so it is handed the others. */
export const VIEW_OF: InjectionKey<(type: StudyType) => Component> = Symbol('view of');

/** Gives each step, by its place among the rising values, as if its study had been run alone. */
export function shownSteps(shown: Shown<StudyResult<SweepType>>): (place: number) => Shown<StudyResult> {
  const { study, data, method, seconds } = shown.value;
  const { x, order, stepAt } = analyse(study, data);
  const plan = planSteps(shown.scenario, study);
  return (place) => ({
    ...shown,
    value: { ...stepAt(at(order, place)), method, seconds, warnings: [] },
    scenario: stepScenario(plan, at(x, place)),
  });
}
