// One scale for all steps of a sweep, so that a colour or a height keeps its meaning while the slider moves.

import { computed, inject, type InjectionKey } from 'vue';
import type { Chart } from '../../src-shared/charts/chart.ts';
import { commonScale, withScale } from '../../src-shared/charts/compare.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { Shown } from '../runs/shown.ts';

export const SWEPT_STEPS: InjectionKey<() => Iterable<Shown<StudyResult>>> = Symbol('swept steps');

/**
 * For a view that may show a step of a sweep. `chartOf` is called for every step whenever something that it reads
 * changes, so it may read the view's settings but not its `shown`. Outside a sweep, a chart stays as it is.
 */
export function useSteadyScale<C extends Chart>(chartOf: (shown: never) => C): (chart: C) => C {
  const steps = inject(SWEPT_STEPS, undefined);
  function* charts(): Iterable<C> {
    for (const step of steps?.() ?? []) yield chartOf(step as never);
  }
  const scale = computed(() => commonScale(charts()));
  return (chart) => withScale(chart, scale.value);
}
