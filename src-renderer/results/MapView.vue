<script setup lang="ts">
import { CircleOff, Slice } from '@lucide/vue';
import { computed, shallowReactive } from 'vue';
import type { Heatmap } from '../../src-shared/charts/chart.ts';
import { differenceMap, overlay } from '../../src-shared/charts/compare.ts';
import { lineCut, type Point2, sampleAt } from '../../src-shared/charts/sampling.ts';
import { formatNumber } from '../../src-shared/format.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import {
  DEFAULT_DISPLAY,
  FIELD_PARTS,
  FIELD_UNITS,
  type FieldDisplay,
} from '../../src-shared/studies/field-display.ts';
import { haveSameGrid } from '../../src-shared/studies/map-plane.ts';
import { asCurve, mapHeatmap } from '../../src-shared/studies/map.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProject } from '../project/project.ts';
import { useSteadyScale } from '../sweep/steady-scale.ts';
import EmptyState from '../ui/EmptyState.vue';
import CurveChart from './CurveChart.vue';
import HeatmapChart from './HeatmapChart.vue';
import { pointIn, sharesIn, WHOLE, withZoom } from './zoom.ts';
import { remembered, type Sight, type ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'map'>>();

interface TypedRange {
  from?: number | string;
  to?: number | string;
}

const NO_RANGES: Partial<Record<string, TypedRange>> = {};

const settings = remembered(`map ${useProject().activeKey ?? ''} ${shown.value.study.id}`, () =>
  shallowReactive({
    ...DEFAULT_DISPLAY,
    zoom: WHOLE,
    /** What was typed, for each kind of scale whose range is not automatic. */
    ranges: NO_RANGES,
    /** In shares of the map, so that it stays on a map that moves. */
    cut: undefined as [Point2, Point2] | undefined,
  }),
);

const isPhase = computed(() => FIELD_PARTS[settings.part].isPhase === true);
const mismatch = computed(() => {
  if (!other) return '';
  if (isPhase.value) return 'A difference in dB needs a magnitude, not a phase.';
  if (shown.isCoarse) return 'The difference is drawn once this map is complete.';
  return haveSameGrid(shown.value.study, other.value.study)
    ? ''
    : 'These two maps do not have the same place, size and pixels, so they cannot be subtracted.';
});
const isAliased = computed(() => {
  const { sizeM, pixels } = shown.value.study;
  return (
    isPhase.value &&
    ([0, 1] as const).some(
      (side) => pixels[side] > 1 && sizeM[side] / pixels[side] > wavelengthAt(shown.scenario.frequencyHz) / 2,
    )
  );
});
const isComparing = computed(() => other !== undefined && mismatch.value === '');

const display = computed((): FieldDisplay => ({
  part: settings.part,
  unit: isComparing.value ? 'level' : settings.unit,
}));
const heatmapOf = ({ value, scenario }: typeof shown): Heatmap =>
  mapHeatmap(value.study, value.data, scenario, display.value);
const steady = useSteadyScale(heatmapOf);
const own = computed(() => steady(heatmapOf(shown)));
/** A difference of two errors would look like a result. */
const overFloor = ({ values, ...chart }: Heatmap): Heatmap => ({
  ...chart,
  values: values.map((value) => (value < (chart.scale.floor ?? -Infinity) ? NaN : value)),
});
const theirs = computed(() => (other && isComparing.value ? heatmapOf(other) : undefined));
const automatic = computed(() =>
  theirs.value
    ? differenceMap(
        overFloor(own.value),
        overFloor(theirs.value),
        `${FIELD_PARTS[settings.part].label}, ${names[0]} minus ${names[1]} (dB)`,
      )
    : own.value,
);

const scaleKind = computed(() => (isComparing.value ? 'difference' : isPhase.value ? 'phase' : settings.unit));
const typedRange = computed({
  get: () => settings.ranges[scaleKind.value] ?? {},
  set: (typed) => (settings.ranges = { ...settings.ranges, [scaleKind.value]: typed }),
});
const range = computed(() => ({
  from: typedRange.value.from ?? automatic.value.scale.from,
  to: typedRange.value.to ?? automatic.value.scale.to,
}));
const soundRange = computed(() => {
  const { from, to } = range.value;
  return typeof from === 'number' && typeof to === 'number' && from < to ? { from, to } : undefined;
});
const heatmap = computed(() => ({ ...automatic.value, scale: { ...automatic.value.scale, ...soundRange.value } }));

const floorInSight = computed(() => {
  const [{ floor }, { from }] = [automatic.value.scale, typedRange.value];
  return floor !== undefined && typeof from === 'number' && from < floor ? floor : undefined;
});

const cut = computed({
  get: () => settings.cut?.map((shares) => pointIn(own.value, shares)) as [Point2, Point2] | undefined,
  set: (ends) => (settings.cut = ends?.map((end) => sharesIn(own.value, end)) as [Point2, Point2] | undefined),
});

/** Along the row of the highest pixel. */
function toggleCut(): void {
  const chart = own.value;
  const [, up] = sharesIn(chart, chart.markers.find(({ kind }) => kind === 'peak')?.at ?? pointIn(chart, [0.5, 0.5]));
  const end = (across: number): Point2 => sampleAt(chart, pointIn(chart, [across, up]))?.at ?? [0, 0];
  cut.value = settings.cut ? undefined : [end(1e-9), end(1 - 1e-9)];
}

const isBlank = computed(() => own.value.values.every(Number.isNaN));
const isLine = computed(() => shown.value.study.pixels.includes(1));
const curve = computed(() => {
  const ends = cut.value;
  const along = (chart: Heatmap) => (isLine.value ? asCurve(chart) : ends && lineCut(chart, ...ends));
  const [first, second] = theirs.value ? [along(own.value), along(theirs.value)] : [along(heatmap.value)];
  return first && second ? overlay(first, second, names) : first;
});

defineExpose({
  sight: (): Sight => ({
    charts: [...(isLine.value ? [] : [withZoom(heatmap.value, settings.zoom)]), ...(curve.value ? [curve.value] : [])],
  }),
});
</script>

<template>
  <div class="toolbar">
    <select v-model="settings.part" class="input small" aria-label="Show">
      <option v-for="({ label }, part) in FIELD_PARTS" :key="part" :value="part">{{ label }}</option>
    </select>
    <select v-if="!isPhase && !isComparing" v-model="settings.unit" class="input small" aria-label="Unit">
      <option v-for="({ label }, unit) in FIELD_UNITS" :key="unit" :value="unit">{{ label }}</option>
    </select>
    <span class="muted range-title">Range</span>
    <QuantityInput
      class="bound"
      label="Lowest colour"
      :value="range.from"
      :invalid="!soundRange"
      @change="typedRange = { ...typedRange, from: $event }"
    />
    <QuantityInput
      class="bound"
      label="Highest colour"
      :value="range.to"
      :invalid="!soundRange"
      @change="typedRange = { ...typedRange, to: $event }"
    />
    <button
      class="button small"
      :aria-pressed="typedRange.from === undefined && typedRange.to === undefined"
      @click="typedRange = {}"
    >
      Auto
    </button>
    <span class="spacer" />
    <button v-if="!isLine" class="button small" :aria-pressed="cut !== undefined" @click="toggleCut">
      <Slice />Line cut
    </button>
  </div>
  <p v-if="!soundRange" class="note error-text" role="alert">
    The range takes two numbers, the lower first. Until then it is automatic.
  </p>
  <p v-if="isAliased" class="note warning-text">
    The pixels are over half a wavelength apart. Each phase is right, but the pattern that they make is not the wave's.
  </p>
  <p v-if="floorInSight !== undefined" class="note warning-text">
    Values under {{ formatNumber(floorInSight, 3) }} are within the fast method's error. To see them, run with a smaller
    tolerance or the direct method.
  </p>
  <p v-if="mismatch" class="note warning-text" role="alert">{{ mismatch }}</p>
  <EmptyState
    v-if="isBlank"
    :icon="CircleOff"
    :title="`${FIELD_PARTS[settings.part].label}: none anywhere on this map`"
    text="Show another part of the field, or check the paths and the map's place."
  />
  <HeatmapChart v-else-if="!isLine" v-model:zoom="settings.zoom" v-model:cut="cut" class="map" :chart="heatmap" />
  <CurveChart v-if="curve && !isBlank" :chart="curve" />
</template>

<style scoped>
.range-title {
  margin-left: 6px;
}
.toolbar .bound {
  flex: none;
  width: 64px;
}
.bound :deep(input) {
  height: 24px;
  padding-right: 2px !important;
}
.note {
  padding: 0 12px;
}
.chart.map {
  flex: 1.7;
}
</style>
