<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Chart } from '../../src-shared/charts/chart.ts';
import { differenceMap, overlay } from '../../src-shared/charts/compare.ts';
import { type CutAxis, cutAxesOf, patternCut, patternHeatmap } from '../../src-shared/studies/pattern.ts';
import { sameValue } from '../editing/edits.ts';
import ChartRow from './ChartRow.vue';
import HeatmapChart from './HeatmapChart.vue';
import { WHOLE, withZoom } from './map-view.ts';
import ResultTable from './ResultTable.vue';
import { readableTable } from './readable-table.ts';
import { remembered, type Sight, type ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'pattern'>>();
const STYLES = { cut: 'Cut', polar: 'Polar', map: '2D map' };
const wantedStyle = remembered('pattern style', () => ref<keyof typeof STYLES>());
const zoom = shallowRef(WHOLE);
const wantedAxis = ref<CutAxis>('azimuthDeg');

const axes = computed(() => cutAxesOf(shown.value.study));
const hasMap = computed(() => axes.value.length === 2);
const style = computed(() =>
  hasMap.value ? (wantedStyle.value ?? 'map') : wantedStyle.value === 'polar' ? 'polar' : 'cut',
);
const axis = computed(() => (axes.value.includes(wantedAxis.value) ? wantedAxis.value : axes.value[0]));

const mismatch = computed(() => {
  if (!other || !axis.value) return '';
  const [mine, theirs] = [shown.value.study, other.value.study];
  if (style.value !== 'map')
    return theirs[axis.value].count > 1 ? '' : 'The other pattern has no cut along this angle.';
  return sameValue([mine.azimuthDeg, mine.elevationDeg], [theirs.azimuthDeg, theirs.elevationDeg])
    ? ''
    : 'These two patterns do not have the same angles, so they cannot be subtracted. Their cuts can be overlaid.';
});

const charts = computed((): Chart[] => {
  const along = axis.value;
  const theirs = mismatch.value === '' ? other?.value : undefined;
  if (!along) return [];
  if (style.value === 'map') {
    const map = patternHeatmap(shown.value.study, shown.value.data);
    return [
      theirs
        ? differenceMap(map, patternHeatmap(theirs.study, theirs.data), `${names[0]} minus ${names[1]} (dB)`)
        : map,
    ];
  }
  const cut = patternCut(shown.value.study, shown.value.data, along);
  return [
    {
      ...(theirs ? overlay(cut, patternCut(theirs.study, theirs.data, along), names) : cut),
      polar: style.value === 'polar',
    },
  ];
});
const table = computed(() => (axis.value ? undefined : readableTable(shown.value, other?.value, names)));

defineExpose({
  sight: (): Sight => ({
    charts: charts.value.map((chart) => (chart.kind === 'heatmap' ? withZoom(chart, zoom.value) : chart)),
    table: table.value?.rows,
  }),
});
</script>

<template>
  <ResultTable v-if="table" :table />
  <template v-else>
    <div class="toolbar">
      <button
        v-for="(label, name) in STYLES"
        :key="name"
        class="button small"
        :aria-pressed="style === name"
        :disabled="name === 'map' && !hasMap"
        @click="wantedStyle = name"
      >
        {{ label }}
      </button>
      <span v-if="!hasMap" class="help">A 2D map needs more than one sample of both angles.</span>
      <select v-else-if="style !== 'map'" v-model="wantedAxis" class="input small" aria-label="Cut along">
        <option value="azimuthDeg">Along azimuth, through the peak</option>
        <option value="elevationDeg">Along elevation, through the peak</option>
      </select>
      <span v-if="mismatch" class="warning-text" role="alert">{{ mismatch }}</span>
    </div>
    <HeatmapChart v-if="charts[0]?.kind === 'heatmap'" v-model:zoom="zoom" :chart="charts[0]" />
    <ChartRow v-else :charts />
  </template>
</template>
