<script setup lang="ts">
// A sweep: one of its curves, or its study's own view with a slider over the steps.
import { SlidersHorizontal } from '@lucide/vue';
import { bisectCenter } from 'd3-array';
import { computed, inject, shallowReactive, useTemplateRef } from 'vue';
import { overlay } from '../../src-shared/charts/compare.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { headlinesOf } from '../../src-shared/studies/present.ts';
import { plotChart, unitsOfPlot } from '../../src-shared/studies/sweep-charts.ts';
import { headlinesBeside } from '../../src-shared/studies/sweep-figures.ts';
import { analyse } from '../../src-shared/sweep/analysis.ts';
import { type CurveKey, CURVES } from '../../src-shared/sweep/curves.ts';
import { formatValue } from '../../src-shared/sweep/parameter.ts';
import { planSteps, type SweepType } from '../../src-shared/sweep/steps.ts';
import { convert, unitOf } from '../../src-shared/math/named-units.ts';
import { tidy } from '../forms/number-text.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProject } from '../project/project.ts';
import MeasureButton from '../sweep/MeasureButton.vue';
import { answersTo, withNeeded } from '../sweep/needed.ts';
import { shownSteps, VIEW_OF } from '../sweep/shown-steps.ts';
import StepFrame from '../sweep/StepFrame.vue';
import UseValueButton from '../sweep/UseValueButton.vue';
import CurveChart from './CurveChart.vue';
import { remembered, type Sight, type ViewProps } from './view.ts';

interface Settings {
  showsSteps?: boolean;
  curve?: CurveKey;
  slider?: { title: string; value: number };
  /** By curve, in its own unit. Text that is no number stays as it was typed. */
  needed?: Partial<Record<CurveKey, number | string>>;
}

const MOST_OFFERED_VALUES = 2;

const { shown, other, names } = defineProps<ViewProps<SweepType>>();
const viewOf = inject(VIEW_OF);
const stepView = useTemplateRef<{ sight(): Sight }>('stepView');

const settings = remembered(`sweep ${useProject().activeKey ?? ''} ${shown.value.study.id}`, () =>
  shallowReactive<Settings>({}),
);
const analysis = computed(() => analyse(shown.value.study, shown.value.data));
const parameter = computed(() => shown.value.data.parameter);
const showsSteps = computed(
  () => settings.showsSteps ?? ('pixels' in shown.value.data.swept && !analysis.value.measured),
);

const plot = computed(() => {
  const { plots, measured } = analysis.value;
  return plots.find(({ key }) => key === (settings.curve ?? measured?.key)) ?? at(plots, 0);
});

/** The slider starts at the step that is nearest to the scenario as it stands. */
const ownValue = computed(() =>
  Number(planSteps(shown.scenario, shown.value.study).places[0]?.stops.at(-1)?.value ?? 0),
);
const place = computed({
  get: () =>
    bisectCenter(
      analysis.value.x,
      settings.slider?.title === parameter.value.title ? settings.slider.value : ownValue.value,
    ),
  set: (wanted) => (settings.slider = { title: parameter.value.title, value: at(analysis.value.x, wanted) }),
});
const value = computed(() => at(analysis.value.x, place.value));
const valueText = computed(() => formatValue(value.value, parameter.value.unit));
const stepAt = computed(() => shownSteps(shown));
const step = computed(() => stepAt.value(place.value));

const units = computed(() => unitsOfPlot(shown.value.study, shown.value.data, plot.value));

/** In the chart's unit.  */
const needed = computed({
  get() {
    const given = settings.needed?.[plot.value.key];
    return typeof given === 'number' ? tidy(convert(given, unitOf(CURVES[plot.value.key].unit), units.value.y)) : given;
  },
  set(typed) {
    const { key } = plot.value;
    const given = typeof typed === 'number' ? convert(typed, units.value.y, unitOf(CURVES[key].unit)) : typed;
    settings.needed = { ...settings.needed, [key]: given };
  },
});
const isPower = computed(() => units.value.y.symbol === 'dBm');
const answers = computed(() => {
  const level = settings.needed?.[plot.value.key];
  return typeof level === 'number' ? answersTo(level, plot.value, analysis.value.x, parameter.value.unit) : [];
});

const theirs = computed(() => {
  if (!other) return {};
  const { study, data } = other.value;
  if (data.swept.type !== shown.value.data.swept.type || data.parameter.unit !== parameter.value.unit)
    return { mismatch: 'The other sweep is of another kind of study or parameter, so the two cannot be compared.' };
  const { x, plots } = analyse(study, data);
  if (showsSteps.value) {
    const same = x.indexOf(value.value);
    return same < 0 ? { mismatch: 'The other sweep has no step at this value.' } : { step: shownSteps(other)(same) };
  }
  const partner = plots.find(({ key }) => key === plot.value.key);
  if (!partner) return { mismatch: 'The other sweep does not have this curve.' };
  const chart = plotChart(study, data, partner, units.value);
  const isSameNumber = data.parameter.title === parameter.value.title;
  return { chart, mismatch: isSameNumber ? '' : `The other sweep's values are those of ${data.parameter.title}.` };
});

const chart = computed(() => {
  const own = plotChart(shown.value.study, shown.value.data, plot.value);
  const both = theirs.value.chart ? overlay(own, theirs.value.chart, names) : own;
  return typeof needed.value === 'number' ? withNeeded(both, needed.value) : both;
});

/** The values that the scenario can be given with one press. */
const offered = computed(() =>
  showsSteps.value
    ? [value.value]
    : [...new Set(answers.value.flatMap(({ first }) => first ?? []))].slice(0, MOST_OFFERED_VALUES),
);

const headlines = computed(() =>
  showsSteps.value
    ? headlinesOf(step.value.value)
    : [...answers.value, ...headlinesBeside(shown.value.study, shown.value.data, plot.value)],
);

defineExpose({
  headlines,
  sight: (): Sight & { detail?: string } =>
    showsSteps.value && stepView.value
      ? { ...stepView.value.sight(), detail: `${parameter.value.title} ${valueText.value}` }
      : { charts: [chart.value] },
});
</script>

<template>
  <div class="toolbar">
    <button class="button small" :aria-pressed="!showsSteps" @click="settings.showsSteps = false">Curve</button>
    <button class="button small" :aria-pressed="showsSteps" @click="settings.showsSteps = true">
      <SlidersHorizontal />Each step
    </button>
    <template v-if="showsSteps">
      <input
        v-model.number="place"
        class="slider"
        type="range"
        :max="analysis.x.length - 1"
        aria-label="Step"
        :aria-valuetext="valueText"
      />
      <output class="value" :title="parameter.title">
        <span class="muted ellipsis">{{ parameter.title }}</span> <strong>{{ valueText }}</strong>
      </output>
    </template>
    <template v-else>
      <select
        v-if="analysis.plots.length > 1"
        :value="plot.key"
        class="input small"
        aria-label="Curve to show"
        @change="settings.curve = ($event.target as HTMLSelectElement).value as CurveKey"
      >
        <option v-for="{ key } in analysis.plots" :key :value="key">{{ CURVES[key].title }}</option>
      </select>
      <span v-if="shown.value.type === 'sweep'" class="needed" title="Finds the first value that gives at least this">
        Needed
        <QuantityInput
          :value="needed"
          :quantity="isPower ? 'power' : undefined"
          label="Needed"
          :invalid="typeof needed === 'string'"
          @change="needed = $event"
        />
        <span v-if="!isPower" class="muted">{{ units.y.symbol }}</span>
      </span>
    </template>
    <span v-if="shown.value.type === 'sweep'" class="offers" :class="{ fixed: showsSteps }">
      <UseValueButton v-for="each in offered" :key="each" :sweep-id="shown.value.study.id" :parameter :value="each" />
    </span>
    <template v-if="!showsSteps">
      <span class="spacer" />
      <MeasureButton :study-id="shown.value.study.id" :curve-keys="{ curve: plot.key }" />
    </template>
  </div>
  <p v-if="theirs.mismatch" class="note warning-text" role="alert">{{ theirs.mismatch }}</p>
  <StepFrame v-if="showsSteps" :step-at :count="analysis.x.length">
    <component :is="viewOf?.(step.value.type)" ref="stepView" :shown="step" :other="theirs.step" :names />
  </StepFrame>
  <CurveChart v-else :chart />
</template>

<style scoped>
.slider {
  flex: 1;
  min-width: 120px;
  margin: 0 6px;
  accent-color: var(--accent);
}
/* Of a fixed width, as is the button after it, or the slider would change its length under the pointer. */
.value {
  display: flex;
  gap: 6px;
  width: 220px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.needed,
.offers {
  display: flex;
  align-items: center;
  gap: 6px;
}
.needed {
  width: 170px;
  margin-left: 6px;
}
.offers.fixed {
  justify-content: end;
  width: 150px;
}
.note {
  padding: 0 12px;
}
</style>
