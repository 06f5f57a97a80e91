<script setup lang="ts">
// Any study that has no view of its own: its charts, or without any its table.
import { computed } from 'vue';
import { overlay } from '../../src-shared/charts/compare.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { chartsOf } from '../../src-shared/studies/present.ts';
import ChartRow from './ChartRow.vue';
import { readableTable } from './readable-table.ts';
import ResultTable from './ResultTable.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<StudyType>>();

const charts = computed(() => {
  const theirs = other ? chartsOf(other.value, other.scenario) : [];
  return chartsOf(shown.value, shown.scenario).map((chart, index) => {
    const partner = theirs[index];
    return chart.kind === 'lines' && partner?.kind === 'lines' ? overlay(chart, partner, names) : chart;
  });
});
const table = computed(() => (charts.value.length > 0 ? undefined : readableTable(shown.value, other?.value, names)));

defineExpose({ sight: (): Sight => ({ charts: charts.value, table: table.value?.rows }) });
</script>

<template>
  <ResultTable v-if="table" :table />
  <ChartRow v-else :charts />
</template>
<!-- UNBUILT -->
