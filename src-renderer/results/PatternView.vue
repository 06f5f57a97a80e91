<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { Chart } from '../../src-shared/charts/chart.ts';
import { differenceMap, overlay } from '../../src-shared/charts/compare.ts';
import { chiefAxisOf, type CutAxis, cutAxesOf, patternCut, patternHeatmap } from '../../src-shared/studies/pattern.ts';
import { sameValue } from '../editing/edits.ts';
import MeasureButton from '../sweep/MeasureButton.vue';
import { useSteadyScale } from '../sweep/steady-scale.ts';
import ChartRow from './ChartRow.vue';
import HeatmapChart from './HeatmapChart.vue';
import { WHOLE, withZoom } from './zoom.ts';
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

// A measurement lies along a cut, so a new one brings that cut into sight.
watch(
  () => shown.value.study.measured && chiefAxisOf(shown.value.study),
  (along) => {
    if (!along) return;
    wantedAxis.value = along;
    if (style.value === 'map') wantedStyle.value = 'cut';
  },
  { immediate: true },
);

const mapOf = ({ value }: typeof shown) => patternHeatmap(value.study, value.data);
const cutOf = ({ value }: typeof shown) => patternCut(value.study, value.data, axis.value ?? 'azimuthDeg');
const [steadyMap, steadyCut] = [useSteadyScale(mapOf), useSteadyScale(cutOf)];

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
  const theirs = mismatch.value === '' ? other : undefined;
  if (!axis.value) return [];
  if (style.value === 'map') {
    const map = steadyMap(mapOf(shown));
    return [theirs ? differenceMap(map, mapOf(theirs), `${names[0]} minus ${names[1]} (dB)`) : map];
  }
  const cut = steadyCut(cutOf(shown));
  return [
    {
      ...(theirs ? overlay(cut, cutOf(theirs), names) : cut),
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
        :title="name === 'map' && !hasMap ? 'A 2D map needs more than one sample of both angles.' : undefined"
        @click="wantedStyle = name"
      >
        {{ label }}
      </button>
      <select v-if="hasMap && style !== 'map'" v-model="wantedAxis" class="input small" aria-label="Cut along">
        <option value="azimuthDeg">Along azimuth, through the peak</option>
        <option value="elevationDeg">Along elevation, through the peak</option>
      </select>
      <span v-if="mismatch" class="warning-text" role="alert">{{ mismatch }}</span>
      <span class="spacer" />
      <MeasureButton :study-id="shown.value.study.id" :curve-keys="hasMap ? { cut: axis?.replace('Deg', '') } : {}" />
    </div>
    <HeatmapChart v-if="charts[0]?.kind === 'heatmap'" v-model:zoom="zoom" :chart="charts[0]" />
    <ChartRow v-else :charts />
  </template>
</template>
