<script setup lang="ts">
import { computed, inject, useTemplateRef } from 'vue';
import type { Chart, Heatmap, Marker } from '../../src-shared/charts/chart.ts';
import { commonScale, withScale } from '../../src-shared/charts/compare.ts';
import {
  bothPowers,
  coverageCdf,
  coverageDifference,
  coverageHeatmap,
  type CoverageLayer,
} from '../../src-shared/studies/coverage-charts.ts';
import { comparedFigures, comparedReceivers } from '../../src-shared/studies/coverage-comparison.ts';
import { receiverRows } from '../../src-shared/studies/coverage.ts';
import { haveSameGrid } from '../../src-shared/studies/map-plane.ts';
import { asCurve } from '../../src-shared/studies/map.ts';
import { listAt } from '../editing/edits.ts';
import { itemName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import ChoiceButtons from '../site/ChoiceButtons.vue';
import ComparedFigures from '../site/ComparedFigures.vue';
import { coverageSettings, type CoverageSight } from '../site/result-settings.ts';
import { SWEPT_STEPS, useSteadyScale } from '../sweep/steady-scale.ts';
import { useElementSize } from '../ui/element-size.ts';
import CurveChart from './CurveChart.vue';
import HeatmapChart from './HeatmapChart.vue';
import { withZoom } from './zoom.ts';
import ResultTable from './ResultTable.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'coverage'>>();
const MOST_RECEIVERS = 500;
const READINGS = { asSet: 'As set', refocused: 'Refocused' };
/** A chart needs about this much to be read. */
const LEAST_CHART = { width: 340, height: 230 };

const [project, runs] = [useProject(), useRuns()];
const isStep = inject(SWEPT_STEPS, undefined) !== undefined;
const settings = coverageSettings(shown.value.study.id);
const hasPanels = computed(() => shown.scenario.surfaces.length > 0);

const sights = computed((): Partial<Record<CoverageSight, string>> => ({
  overview: other ? 'Difference' : 'Overview',
  ...(hasPanels.value ? { without: 'Without', with: 'With', gain: 'Gain' } : { with: 'Power' }),
  distribution: 'CDF',
  ...(shown.value.data.receivers.length > 0 && { receivers: 'Receivers' }),
}));
const sight = computed({
  get: () => (settings.sight in sights.value ? settings.sight : 'overview'),
  set(choice) {
    settings.sight = choice;
    if (choice === 'without' || choice === 'with' || choice === 'gain') settings.layer = choice;
  },
});

// The reading is a key of the study, since each takes a computation of its own.
const studyIndex = computed(() =>
  listAt(project.draft, ['studies']).findIndex((study, index) => itemName(study, index) === shown.value.study.id),
);
const reading = computed({
  get() {
    const now =
      runs.pinned || isStep ? undefined : project.scenario?.studies.find(({ id }) => id === shown.value.study.id);
    return (now?.type === 'coverage' ? now : shown.value.study).refocus ? 'refocused' : 'asSet';
  },
  set: (choice) => project.set(['studies', studyIndex.value, 'refocus'], choice === 'refocused' || undefined),
});

const mapOf = ({ value, scenario }: typeof shown, layer: CoverageLayer): Heatmap =>
  coverageHeatmap(value.study, value.data, scenario, layer);
const steadyPower = useSteadyScale((step: typeof shown) => mapOf(step, 'with'));
const steadyGain = useSteadyScale((step: typeof shown) => mapOf(step, 'gain'));
const own = (layer: CoverageLayer): Heatmap => (layer === 'gain' ? steadyGain : steadyPower)(mapOf(shown, layer));

const mismatch = computed(() => {
  if (!other || haveSameGrid(shown.value.study, other.value.study)) return '';
  return shown.isCoarse
    ? 'The difference is drawn once this map is complete.'
    : 'These two maps do not have the same place, size and pixels. They cannot be subtracted, and their shares are of different areas.';
});

const distribution = computed(() => {
  const { study, data } = shown.value;
  const [withPanels, without] = bothPowers(data, study.refocus);
  const series = other
    ? [
        { ...withPanels!, name: names[0] },
        { name: names[1], data: other.value.data, powersW: other.value.data.withW },
        { ...without!, name: `Without, ${names[0]}` },
      ]
    : hasPanels.value
      ? [withPanels!, without!]
      : [without!];
  return coverageCdf(series, study.thresholdDbm);
});

function sideBySide(theirs: typeof shown, layer: CoverageLayer): Heatmap[] {
  const maps = [shown, theirs].map((result) => mapOf(result, layer));
  const scale = commonScale(maps);
  return maps.map((map, side) => ({ ...withScale(map, scale), title: `${map.title ?? ''}: ${names[side]!}` }));
}

/** With the panels of both, since it is their places that differ. */
function difference(theirs: typeof shown): Heatmap {
  const [ours, partner] = [mapOf(shown, 'gain'), mapOf(theirs, 'gain')];
  const isMoved = ({ kind, at }: Marker, rest: Marker[]): boolean =>
    kind === 'surface' && !rest.some((marker) => String(marker.at) === String(at));
  const named = (marker: Marker, name: string): Marker => ({ ...marker, label: `${marker.label}, ${name}` });
  const markers = [
    ...ours.markers.map((marker) => (isMoved(marker, partner.markers) ? named(marker, names[0]) : marker)),
    ...partner.markers.filter((marker) => isMoved(marker, ours.markers)).map((marker) => named(marker, names[1])),
  ];
  return coverageDifference({ ...ours, markers }, shown.value.data, theirs.value.data, `${names[0]} minus ${names[1]}`);
}

const size = useElementSize(useTemplateRef('grid'));
// With slack, since a headline that comes or goes changes the room.
const fitsFour = computed((didFit) => size.value.height >= (didFit ? 2 : 2.25) * LEAST_CHART.height);

const charts = computed((): Chart[] => {
  const choice = sight.value;
  if (choice === 'receivers') return [];
  if (choice === 'distribution') return [distribution.value];
  let maps: Heatmap[];
  if (choice !== 'overview') maps = other ? sideBySide(other, choice) : [own(choice)];
  else if (other) maps = mismatch.value ? [] : [difference(other)];
  else if (!hasPanels.value) maps = [own('with')];
  else maps = [...(fitsFour.value ? [own('without')] : []), own('with'), own('gain')];
  const drawn = maps.map((map) => (map.columns === 1 || map.rows === 1 ? asCurve(map) : map));
  return choice === 'overview' && drawn.length !== 2 ? [...drawn, distribution.value] : drawn;
});

const rows = computed(() => {
  const { study, data } = shown.value;
  if (sight.value === 'receivers')
    return other
      ? comparedReceivers(shown.value, other.value, names).slice(0, MOST_RECEIVERS + 1)
      : receiverRows(study, data, MOST_RECEIVERS);
  return other && sight.value === 'overview' ? comparedFigures(shown.value, other.value, names) : undefined;
});

const columnShares = computed(() => {
  const { width, height } = size.value;
  const isWide = width >= 2 * LEAST_CHART.width - 60 && (charts.value.length > 2 || width > 1.1 * height);
  if (charts.value.length < 2 || !isWide) return [1];
  // A map keeps its shape, so a wide one needs the width more than the curve beside it.
  const [mapWidthM, mapHeightM] = shown.value.study.sizeM;
  return charts.value[1]?.kind === 'lines' && mapWidthM > mapHeightM ? [3, 2] : [1, 1];
});

defineExpose({
  // The table of a comparison has them all, and the map needs the room.
  headlines: computed(() => (other && sight.value === 'overview' ? [] : undefined)),
  sight: (): Sight => ({
    charts: charts.value.map((chart) => (chart.kind === 'heatmap' ? withZoom(chart, settings.zoom) : chart)),
    table: rows.value,
  }),
});
</script>

<template>
  <div class="toolbar">
    <ChoiceButtons v-model="sight" label="Show" :choices="sights" />
    <span class="spacer" />
    <template v-if="hasPanels">
      <span class="muted">Panels</span>
      <ChoiceButtons
        v-model="reading"
        label="Reading"
        title="As set: with the one pattern that they have. Refocused: set anew for each point, which is the most that they can give there."
        :choices="READINGS"
        :disabled="runs.pinned !== undefined || isStep || studyIndex < 0"
      />
    </template>
  </div>
  <p v-if="mismatch" class="note warning-text" role="alert">{{ mismatch }}</p>
  <div
    v-show="charts.length > 0"
    ref="grid"
    class="charts"
    :style="{
      gridTemplateColumns: columnShares.map((share) => `minmax(0, ${share}fr)`).join(' '),
      gridAutoRows: `minmax(${LEAST_CHART.height}px, 1fr)`,
    }"
  >
    <template v-for="(chart, index) in charts" :key="index">
      <HeatmapChart v-if="chart.kind === 'heatmap'" v-model:zoom="settings.zoom" :chart />
      <CurveChart v-else :chart />
    </template>
  </div>
  <ComparedFigures v-if="rows && charts.length > 0" :rows />
  <ResultTable v-else-if="rows" :table="{ rows, leftOut: 0 }">
    <p class="help">Each receiver has its own antenna and height. The map's antenna is isotropic.</p>
  </ResultTable>
</template>

<style scoped>
.note {
  padding: 0 12px;
}
.charts {
  display: grid;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
}
</style>
