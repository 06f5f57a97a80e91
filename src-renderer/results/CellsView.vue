<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { type CellQuantity, cellsHeatmap } from '../../src-shared/charts/cells.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import { formatCount } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import { idsOf } from '../editing/edits.ts';
import { scenarioName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { useRuns } from '../runs/runs.ts';
import { describeSource, type Shown } from '../runs/shown.ts';
import { worldSignature } from '../runs/signature.ts';
import { pictureActions, tableActions } from './export.ts';
import HeatmapChart from './HeatmapChart.vue';
import { WHOLE, withZoom } from './map-view.ts';
import NoResult from './NoResult.vue';
import ResultBar from './ResultBar.vue';

const QUANTITIES: Record<CellQuantity, string> = { phaseDeg: 'Phase', magnitude: 'Magnitude' };
const [project, preview, runs] = [useProject(), usePreview(), useRuns()];
const quantity = ref<CellQuantity>('phaseDeg');
const zoom = shallowRef(WHOLE);
const ids = computed(() => idsOf(runs.pinnedScenario ?? project.draft, 'surfaces'));
const place = ref(0);
watch(
  () => project.selection,
  ([collection, index]) => collection === 'surfaces' && (place.value = Number(index)),
  { immediate: true },
);
const surfaceId = computed(() => ids.value[place.value] ?? ids.value[0] ?? '');

const shown = computed((): Shown<CellSettings> | undefined => {
  const { pinned: run } = runs;
  const previewed = run ? undefined : preview.cells.get(surfaceId.value);
  const scenario = runs.pinnedScenario ?? previewed?.scenario;
  const value = run && scenario ? runs.cellsOf(run.id, scenario, surfaceId.value).value : previewed?.value;
  return (
    scenario &&
    value && {
      value,
      scenario,
      run,
      isStale: !project.scenario || worldSignature(project.scenario) !== worldSignature(scenario),
    }
  );
});
const chart = computed(
  () =>
    shown.value &&
    cellsHeatmap(panelOf(surfaceOf(shown.value.scenario, surfaceId.value)), shown.value.value, quantity.value),
);
const size = computed(
  () => `${formatCount(chart.value?.columns ?? 0)} × ${formatCount(chart.value?.rows ?? 0)} cells, seen from the front`,
);

const picture = (): Picture => ({
  title: `Cells: ${surfaceId.value} (${shown.value ? describeSource(shown.value) : ''})`,
  subtitle: `${scenarioName(project.draft)} · ${size.value}`,
  charts: chart.value ? [withZoom(chart.value, zoom.value)] : [],
  headlines: [],
});
function columns() {
  const {
    phaseDeg = new Float32Array(),
    magnitude = new Float32Array(),
    columns: across = 1,
  } = shown.value?.value ?? {};
  return [
    { name: 'row', values: phaseDeg.map((_, cell) => Math.floor(cell / across)) },
    { name: 'column', values: phaseDeg.map((_, cell) => cell % across) },
    { name: 'phase_deg', values: phaseDeg.slice() },
    { name: 'magnitude', values: magnitude.slice() },
  ];
}
const exports = computed(() => {
  const name = `${surfaceId.value}-cells`;
  return [...tableActions(name, columns), ...pictureActions(name, picture)];
});
</script>

<template>
  <template v-if="shown && chart">
    <ResultBar :shown :exports />
    <div class="toolbar">
      <select v-if="ids.length > 1" v-model="place" class="input small" aria-label="Surface">
        <option v-for="(id, index) in ids" :key="index" :value="index">{{ id }}</option>
      </select>
      <button
        v-for="(label, name) in QUANTITIES"
        :key="name"
        class="button small"
        :aria-pressed="quantity === name"
        @click="quantity = name"
      >
        {{ label }}
      </button>
      <span class="help">{{ size }}</span>
    </div>
    <HeatmapChart v-model:zoom="zoom" :chart />
  </template>
  <NoResult v-else :showing="{ isLoading: runs.pinned !== undefined }" />
</template>
