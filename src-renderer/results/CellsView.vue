<script setup lang="ts">
import { Grid3x3, Paintbrush, Upload } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Side } from '../../src-shared/cells/sides.ts';
import { stateSources } from '../../src-shared/cells/states.ts';
import { shareAlong } from '../../src-shared/charts/axes.ts';
import { type CellQuantity, cellsHeatmap, describeCells, quantitiesOf } from '../../src-shared/cells/heatmap.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import type { Point2 } from '../../src-shared/charts/sampling.ts';
import { formatFixed, formatLevel, formatNumber } from '../../src-shared/format.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { amplitudeDb } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import PaintBar from '../cells/PaintBar.vue';
import type { Place } from '../cells/stroke.ts';
import SurfaceOutcome from '../cells/SurfaceOutcome.vue';
import { cellExports, channelExports, matrixImports } from '../cells/transfer.ts';
import { useCells } from '../cells/use-cells.ts';
import { useBrush, usePainting } from '../cells/use-painting.ts';
import { idsOf } from '../editing/edits.ts';
import { scenarioName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { describeSource, shownAudit } from '../runs/shown.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import EmptyState from '../ui/EmptyState.vue';
import { pictureActions } from './export.ts';
import HeatmapChart from './HeatmapChart.vue';
import { WHOLE, withZoom } from './zoom.ts';
import NoResult from './NoResult.vue';
import type { Pen } from './pen.ts';
import ResultBar from './ResultBar.vue';

const QUANTITIES: Record<CellQuantity, string> = { states: 'States', phaseDeg: 'Phase', magnitude: 'Magnitude' };
const SIDE_NAMES: Record<Side, string> = { front: 'Front', back: 'Back' };
const [project, runs, brush] = [useProject(), useRuns(), useBrush()];
const wanted = ref<CellQuantity>('states');
const side = ref<Side>('front');
const wantsToPaint = ref(false);
const zoom = shallowRef(WHOLE);
const ids = computed(() => idsOf(runs.pinnedScenario ?? project.draft, 'surfaces'));
const place = ref(0);
watch(
  () => project.selection,
  ([collection, index]) => collection === 'surfaces' && (place.value = Number(index)),
  { immediate: true },
);
const surfaceId = computed(() => ids.value[place.value] ?? ids.value[0] ?? '');

const showing = useCells(surfaceId, side);
const shown = computed(() => showing.value.value);
const { settings, obstacle, isConverted, ...painting } = usePainting(shown, surfaceId);
const isPainting = computed(() => wantsToPaint.value && !obstacle.value);
const quantities = computed(() => (settings.value ? quantitiesOf(settings.value) : []));
const quantity = computed(() => quantities.value.find((name) => name === wanted.value) ?? quantities.value[0]);
const surface = computed(() => shown.value && surfaceOf(shown.value.scenario, surfaceId.value));
const sources = computed(() => stateSources(surface.value?.cell));
const chart = computed(
  () => surface.value && settings.value && cellsHeatmap(surface.value, settings.value, quantity.value),
);
const audit = computed(() => shownAudit().value);
const outcome = computed(() => audit.value?.value.surfaces.find(({ id }) => id === surfaceId.value));

function placeAt([across, up]: Point2): Place {
  const { x, y, columns, rows } = chart.value!;
  const index = (share: number, count: number): number => clamp(Math.floor(share * count), -count, 2 * count);
  return [index(shareAlong(x, across), columns), rows - 1 - index(shareAlong(y, up), rows)];
}

function cellAt(point: Point2) {
  const { columns, phaseDeg, magnitude, discrete } = settings.value!;
  const [column, row] = placeAt(point);
  const cell = row * columns + column;
  return { column, row, phaseDeg: phaseDeg[cell] ?? 0, magnitude: magnitude[cell] ?? 0, state: discrete?.states[cell] };
}

function readingAt(point: Point2): [where: string, what: string] {
  const { column, row, phaseDeg, magnitude, state } = cellAt(point);
  const level = magnitude > 0 ? ` (${formatLevel(amplitudeDb(magnitude), 'dB')})` : '';
  const gamma = `${formatFixed(phaseDeg, 1)}°, magnitude ${formatNumber(magnitude, 3)}${level}`;
  const source = sources.value[state ?? -1];
  return [
    `Row ${row}, column ${column}`,
    state === undefined ? gamma : `State ${state}${source ? ` (${source})` : ''}: ${gamma}`,
  ];
}

function pick(point: Point2): void {
  const { state, phaseDeg, magnitude } = cellAt(point);
  const rounded = { phaseDeg: toDecimals(phaseDeg, 3), magnitude: toDecimals(magnitude, 5) };
  Object.assign(brush, state === undefined ? rounded : { state });
}

const pen: Pen = {
  down: (point, isPicking) => (isPicking ? pick(point) : painting.start(placeAt(point))),
  move: (point) => painting.extend(placeAt(point)),
  up: painting.finish,
  cancel: painting.cancel,
};

const picture = (): Picture => ({
  title: `Cells: ${surfaceId.value} (${shown.value ? describeSource(shown.value) : ''})`,
  subtitle: `${scenarioName(project.draft)} · ${settings.value ? describeCells(settings.value) : ''}`,
  charts: chart.value ? [withZoom(chart.value, zoom.value)] : [],
  headlines: [],
});
const exports = computed(() =>
  shown.value
    ? [
        ...cellExports(shown.value, surfaceId.value),
        ...channelExports(shown.value, surfaceId.value),
        ...pictureActions(`${surfaceId.value}-cells`, picture),
      ]
    : [],
);
</script>

<template>
  <template v-if="shown && settings && chart">
    <ResultBar :shown :exports>
      <button
        class="button small"
        :aria-pressed="isPainting"
        :disabled="obstacle !== undefined"
        :title="obstacle ?? 'Set cells by hand'"
        @click="wantsToPaint = !isPainting"
      >
        <Paintbrush />Paint
      </button>
      <ActionMenu :actions="matrixImports(settings, surfaceId)">
        <button class="button small" :disabled="!!shown.run || !project.scenario"><Upload />Import</button>
      </ActionMenu>
    </ResultBar>
    <div class="toolbar">
      <select v-if="ids.length > 1" v-model="place" class="input small" aria-label="Surface">
        <option v-for="(id, index) in ids" :key="index" :value="index">{{ id }}</option>
      </select>
      <select v-if="settings.sides.length > 1" v-model="side" class="input small" aria-label="Side">
        <option v-for="name in settings.sides" :key="name" :value="name">{{ SIDE_NAMES[name] }}</option>
      </select>
      <button
        v-for="name in quantities"
        :key="name"
        class="button small"
        :aria-pressed="quantity === name"
        @click="wanted = name"
      >
        {{ QUANTITIES[name] }}
      </button>
      <span class="help">{{ describeCells(settings) }}</span>
    </div>
    <PaintBar v-if="isPainting" :settings @fill="painting.fillAll" />
    <HeatmapChart v-slot="{ at }" v-model:zoom="zoom" :chart :pen="isPainting ? pen : undefined">
      <span class="muted">{{ readingAt(at)[0] }}</span>
      <strong>{{ readingAt(at)[1] }}</strong>
    </HeatmapChart>
    <!-- While painting it keeps one height, or the cells would move under the pointer. -->
    <footer v-if="isPainting" class="painting">
      <p v-if="isConverted" class="warning-text" role="note">
        The profile is now a matrix: the same field but for what you painted. It no longer follows the scene. Undo
        brings the profile back.
      </p>
      <p v-else class="help">
        Click or drag, or hold Space with the arrow keys. Alt-click picks a cell’s setting, and Shift-drag pans.
      </p>
    </footer>
    <footer v-else-if="outcome?.stateLoss?.length || outcome?.optimised">
      <SurfaceOutcome :surface="outcome" :is-stale="audit?.isStale" />
    </footer>
  </template>
  <EmptyState
    v-else-if="ids.length === 0 && project.scenario"
    :icon="Grid3x3"
    title="This scenario has no surface"
    text="Add one, and its cells appear here."
  />
  <NoResult v-else :showing />
</template>

<style scoped>
footer {
  display: grid;
  flex: none;
  align-content: start;
  gap: 4px;
  max-height: 34%;
  padding: 8px 14px;
  overflow: auto;
  border-top: 1px solid var(--border);
}
footer.painting {
  height: 48px;
}
</style>
