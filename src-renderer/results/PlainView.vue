<script setup lang="ts">
// Any study that has no view of its own: its charts, or without any its table.
import { computed } from 'vue';
import type { Chart } from '../../src-shared/charts/chart.ts';
import { overlay } from '../../src-shared/charts/compare.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { nodeAt } from '../../src-shared/scenario/json-schema.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { chartsOf } from '../../src-shared/studies/present.ts';
import MeasureButton from '../sweep/MeasureButton.vue';
import { useSteadyScale } from '../sweep/steady-scale.ts';
import ChartRow from './ChartRow.vue';
import { readableTable } from './readable-table.ts';
import ResultTable from './ResultTable.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<StudyType>>();

const chartsIn = ({ value, scenario }: typeof shown): Chart[] => chartsOf(value, scenario);
const steady = [0, 1].map((index) => useSteadyScale((step: typeof shown) => at(chartsIn(step), index)));

const charts = computed(() => {
  const theirs = other ? chartsIn(other) : [];
  return chartsIn(shown).map((own, index) => {
    const chart = steady[index]?.(own) ?? own;
    const partner = theirs[index];
    return chart.kind === 'lines' && partner?.kind === 'lines' ? overlay(chart, partner, names) : chart;
  });
});
const table = computed(() => (charts.value.length > 0 ? undefined : readableTable(shown.value, other?.value, names)));

const takesMeasurement = computed(
  () => nodeAt({ studies: [shown.value.study] }, ['studies', 0, 'measured']) !== undefined,
);

defineExpose({ sight: (): Sight => ({ charts: charts.value, table: table.value?.rows }) });
</script>

<template>
  <div v-if="takesMeasurement" class="toolbar">
    <span class="spacer" />
    <MeasureButton :study-id="shown.value.study.id" />
  </div>
  <ResultTable v-if="table" :table />
  <ChartRow v-else :charts />
</template>
