<script setup lang="ts">
// The line of a cut over a heatmap's plot, with a handle at each end.
import { computed, useTemplateRef } from 'vue';
import type { Heatmap } from '../../src-shared/charts/chart.ts';
import { type Point2, sampleAt } from '../../src-shared/charts/sampling.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { ARROWS, pointIn, sharesIn } from './zoom.ts';

const { chart } = defineProps<{ chart: Heatmap }>();
const cut = defineModel<[Point2, Point2]>({ required: true });
const overlay = useTemplateRef<HTMLElement>('overlay');
const ends = computed(() =>
  cut.value.map((end) => {
    const [across, up] = sharesIn(chart.view ?? chart, end);
    return {
      left: `${100 * across}%`,
      top: `${100 * (1 - up)}%`,
      isInSight: [across, up].every((share) => share >= 0 && share <= 1),
    };
  }),
);

/** To the centre of a pixel, so that a cut along a row meets each pixel squarely. */
function place(end: number, point: Point2): void {
  const at = sampleAt(chart, point)?.at;
  if (at) cut.value = end === 0 ? [at, cut.value[1]] : [cut.value[0], at];
}

function drag(end: number, event: PointerEvent): void {
  const box = overlay.value?.getBoundingClientRect();
  if (!box || !(event.target as Element).hasPointerCapture(event.pointerId)) return;
  const shares = [(event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height].map((share) =>
    clamp(share, 1e-6, 1 - 1e-6),
  );
  place(end, pointIn(chart.view ?? chart, [shares[0]!, shares[1]!]));
}

function nudge(end: number, event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (!arrow) return;
  event.stopPropagation();
  const [across, up] = sharesIn(chart, cut.value[end]!);
  const pixels = event.shiftKey ? 10 : 1;
  place(
    end,
    pointIn(chart, [
      clamp(across + (pixels * arrow[0]) / chart.columns, 0, 1),
      clamp(up + (pixels * arrow[1]) / chart.rows, 0, 1),
    ]),
  );
}
</script>

<template>
  <div ref="overlay" class="cut">
    <svg><line :x1="ends[0]?.left" :y1="ends[0]?.top" :x2="ends[1]?.left" :y2="ends[1]?.top" /></svg>
    <template v-for="({ left, top, isInSight }, end) in ends" :key="end">
      <button
        v-show="isInSight"
        :style="{ left, top }"
        :aria-label="`End ${'AB'[end]} of the cut`"
        @pointerdown.stop="($event.target as Element).setPointerCapture($event.pointerId)"
        @pointermove.stop="drag(end, $event)"
        @keydown="nudge(end, $event)"
      >
        {{ 'AB'[end] }}
      </button>
    </template>
  </div>
</template>

<style scoped>
.cut,
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
line {
  stroke: #fff;
  stroke-width: 1.5;
  stroke-dasharray: 6 4;
  filter: drop-shadow(0 0 1px #000);
}
button {
  position: absolute;
  width: 20px;
  height: 20px;
  border: 1px solid #10151c;
  border-radius: 50%;
  background: #fff;
  color: #10151c;
  font-size: 11px;
  font-weight: 600;
  translate: -50% -50%;
  cursor: move;
  pointer-events: auto;
  touch-action: none;
}
</style>
