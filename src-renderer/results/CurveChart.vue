<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { partsOfLabel, shareAlong, valueAlong } from '../../src-shared/charts/axes.ts';
import type { LineChart } from '../../src-shared/charts/chart.ts';
import { colourOf, linePlotArea } from '../../src-shared/charts/line-option.ts';
import { polarLayout, turnDeg } from '../../src-shared/charts/polar-option.ts';
import { nearestOnCurve } from '../../src-shared/charts/sampling.ts';
import { degrees, radians } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { useSession } from '../shell/session.ts';
import { useElementSize } from '../ui/element-size.ts';
import ChartReadout from './ChartReadout.vue';
import { readingOn } from './readout.ts';
import { useChart } from './use-chart.ts';

const { chart } = defineProps<{ chart: LineChart }>();
const session = useSession();
const size = useElementSize(useTemplateRef('frame'));
useChart(useTemplateRef('drawing'), () => chart, size);
const area = computed(() => linePlotArea(chart, size.value));
const cursorX = ref<number>();

function pixelOf(x: number, y: number): { left: number; top: number } {
  const up = clamp(Number.isFinite(y) ? shareAlong(chart.y, y) || 0 : 0, 0, 1);
  if (!chart.polar)
    return {
      left: area.value.left + shareAlong(chart.x, x) * area.value.width,
      top: area.value.top + (1 - up) * area.value.height,
    };
  const { centre, radius } = polarLayout(chart, size.value);
  const angleRad = radians(x + turnDeg(chart));
  return { left: centre[0] + up * radius * Math.sin(angleRad), top: centre[1] - up * radius * Math.cos(angleRad) };
}

const readings = computed(() => {
  const x = cursorX.value;
  const [lead] =
    x === undefined
      ? []
      : chart.curves
          .flatMap((curve) => (curve.dashed || curve.isMeasured ? [] : [nearestOnCurve(chart, curve, x)]))
          .filter((point) => point !== null);
  if (!lead) return [];
  return chart.curves.flatMap((curve, index) => {
    const point = nearestOnCurve(chart, curve, lead[0]);
    const colour = colourOf(curve, index, session.chartTheme);
    return point ? [{ name: curve.name, x: point[0], y: point[1], colour, ...pixelOf(...point) }] : [];
  });
});

function point({ offsetX, offsetY }: PointerEvent): void {
  const { centre } = polarLayout(chart, size.value);
  const angleDeg = degrees(Math.atan2(offsetX - centre[0], centre[1] - offsetY)) - turnDeg(chart);
  const aroundDeg = [angleDeg, angleDeg + 360, angleDeg - 360].find(
    (turned) => turned >= chart.x.from && turned <= chart.x.to,
  );
  cursorX.value = chart.polar ? aroundDeg : valueAlong(chart.x, (offsetX - area.value.left) / area.value.width);
}

function step(by: number): void {
  const samples = Array.from(chart.curves[0]?.x ?? []).sort((a, b) => a - b);
  const now = readings.value[0] ? samples.indexOf(readings.value[0].x) : -by;
  cursorX.value = samples[clamp(now + by, 0, samples.length - 1)];
}
</script>

<template>
  <div
    ref="frame"
    class="chart"
    role="figure"
    :aria-label="`${chart.title ? `${chart.title}: ` : ''}${chart.y.label} against ${chart.x.label}`"
    tabindex="0"
    @pointermove="point"
    @pointerleave="cursorX = undefined"
    @blur="cursorX = undefined"
    @keydown.left.prevent="step($event.shiftKey ? -10 : -1)"
    @keydown.right.prevent="step($event.shiftKey ? 10 : 1)"
  >
    <div ref="drawing" class="layer" />
    <i
      v-for="({ left, top, colour }, index) in readings"
      :key="index"
      class="dot"
      :style="{ left: `${left}px`, top: `${top}px`, background: colour }"
    />
    <ChartReadout v-if="readings[0]" :left="readings[0].left" :top="readings[0].top" :size>
      <span class="muted">{{ partsOfLabel(chart.x).name }} {{ readingOn(chart.x, readings[0].x, 7) }}</span>
      <span v-for="({ name, x, y, colour }, index) in readings" :key="index">
        <template v-if="chart.curves.length > 1"
          ><i class="swatch" :style="{ background: colour }" />{{ name }}:
        </template>
        <strong>{{ readingOn(chart.y, y) }}</strong>
        <span v-if="x !== readings[0].x" class="muted"> at {{ readingOn(chart.x, x, 7) }}</span>
      </span>
    </ChartReadout>
  </div>
</template>

<style scoped>
.dot {
  position: absolute;
  width: 11px;
  height: 11px;
  border: 2px solid var(--panel);
  border-radius: 50%;
  translate: -50% -50%;
  pointer-events: none;
}
.swatch {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 50%;
}
</style>
