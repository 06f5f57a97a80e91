<script setup lang="ts">
import { Maximize } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import type { Heatmap } from '../../src-shared/charts/chart.ts';
import { heatmapLayout } from '../../src-shared/charts/heatmap-option.ts';
import { rasterize } from '../../src-shared/charts/raster.ts';
import { type Point2, sampleAt } from '../../src-shared/charts/sampling.ts';
import { useElementSize } from '../ui/element-size.ts';
import ChartReadout from './ChartReadout.vue';
import CutHandles from './CutHandles.vue';
import { ARROWS, panned, pointIn, sharesIn, WHOLE, withZoom, type Zoom, zoomed } from './zoom.ts';
import type { Pen } from './pen.ts';
import { positionOn, readingOn } from './readout.ts';
import { useChart } from './use-chart.ts';

const { chart, pen } = defineProps<{
  chart: Heatmap;
  /** With it a drag draws, as does Space with the arrow keys, and a drag with Shift or another button pans. */
  pen?: Pen;
}>();
const zoom = defineModel<Zoom>('zoom', { default: () => WHOLE });
const cut = defineModel<[Point2, Point2]>('cut');

/** Past this many screen pixels, colouring them would hold up a pan. */
const MAX_IMAGE_PIXELS = 2e6;
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5, '0': 1e-9 };

const size = useElementSize(useTemplateRef('frame'));
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const seen = computed(() => withZoom(chart, zoom.value));
const view = computed(() => seen.value.view ?? chart);
const plot = computed(() => heatmapLayout(seen.value, size.value).plot);
useChart(useTemplateRef('drawing'), () => seen.value, size);

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || size.value.width === 0) return;
  const ratio = Math.min(devicePixelRatio, Math.sqrt(MAX_IMAGE_PIXELS / (plot.value.width * plot.value.height)));
  const pixels = { width: Math.ceil(ratio * plot.value.width), height: Math.ceil(ratio * plot.value.height) };
  Object.assign(context.canvas, pixels);
  context.putImageData(new ImageData(rasterize(chart, view.value, pixels), pixels.width, pixels.height), 0, 0);
});

const cursor = shallowRef<Point2>();
const reading = computed(() => {
  const sample = cursor.value && sampleAt(chart, cursor.value);
  if (!sample || !cursor.value) return undefined;
  const [across, up] = sharesIn(view.value, cursor.value);
  return {
    ...sample,
    left: plot.value.left + across * plot.value.width,
    top: plot.value.top + (1 - up) * plot.value.height,
  };
});

function sharesOf({ clientX, clientY }: MouseEvent): Point2 {
  const box = canvas.value?.getBoundingClientRect() ?? new DOMRect();
  return [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
}

let held: { shares: Point2; zoom: Zoom } | undefined;

/** The reading would hide the cells that are being painted. */
const isDrawing = shallowRef(false);

function press(event: PointerEvent): void {
  if (pen && event.button === 0 && !event.shiftKey) pen.down(pointIn(view.value, sharesOf(event)), event.altKey);
  else if (pen || event.button === 0) held = { shares: sharesOf(event), zoom: zoom.value };
  else return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

function move(event: PointerEvent): void {
  const shares = sharesOf(event);
  if (held) zoom.value = panned(held.zoom, held.shares[0] - shares[0], held.shares[1] - shares[1]);
  cursor.value = held ? undefined : pointIn(view.value, shares);
  isDrawing.value = !!pen && event.buttons > 0;
  if (cursor.value && isDrawing.value) pen?.move(cursor.value);
}

function release(): void {
  held = undefined;
  isDrawing.value = false;
  pen?.up();
}

function penKey(event: KeyboardEvent): void {
  if (!pen || event.target !== event.currentTarget) return;
  event.preventDefault();
  cursor.value ??= pointIn(view.value, [0.5, 0.5]);
  if (!event.repeat) pen.down(cursor.value, event.key === 'Enter');
}

function wheel(event: WheelEvent): void {
  const turn = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom.value = zoomed(zoom.value, chart, Math.exp(-turn / 400), sharesOf(event));
}

function key(event: KeyboardEvent): void {
  const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
  if (event.ctrlKey || event.metaKey || (!arrow && !factor)) return;
  event.preventDefault();
  if (factor)
    zoom.value = zoomed(zoom.value, chart, factor, cursor.value ? sharesIn(view.value, cursor.value) : [0.5, 0.5]);
  else if (arrow && event.shiftKey) zoom.value = panned(zoom.value, arrow[0] / 10, arrow[1] / 10);
  else if (arrow) {
    const [across, up] = sharesIn(chart, reading.value?.at ?? pointIn(view.value, [0.5, 0.5]));
    cursor.value =
      sampleAt(chart, pointIn(chart, [across + arrow[0] / chart.columns, up + arrow[1] / chart.rows]))?.at ??
      cursor.value;
    if (cursor.value) pen?.move(cursor.value);
  }
}
</script>

<template>
  <div ref="frame" class="chart">
    <div
      class="plot"
      :class="{ zoomed: zoom.size < 1 && !pen, drawn: pen }"
      :style="{ left: `${plot.left}px`, top: `${plot.top}px`, width: `${plot.width}px`, height: `${plot.height}px` }"
      role="figure"
      :aria-label="`Heatmap: ${chart.scale.label}`"
      tabindex="0"
      @pointerdown="press"
      @pointermove="move"
      @lostpointercapture="release"
      @pointerleave="cursor = undefined"
      @blur="((cursor = undefined), release())"
      @wheel.prevent="wheel"
      @dblclick="zoom = pen ? zoom : WHOLE"
      @contextmenu="pen && $event.preventDefault()"
      @keydown="key"
      @keydown.space.enter="penKey"
      @keyup.space="pen?.up()"
      @keydown.esc="pen?.cancel()"
    >
      <canvas ref="canvas" />
      <CutHandles v-if="cut" v-model="cut" class="over" :chart="seen" />
      <button v-if="zoom.size < 1" class="button small over" @pointerdown.stop @click="zoom = WHOLE">
        <Maximize />Whole map
      </button>
    </div>
    <div ref="drawing" class="layer" />
    <template v-if="reading">
      <i class="ring" :style="{ left: `${reading.left}px`, top: `${reading.top}px` }" />
      <ChartReadout v-if="!isDrawing" :left="reading.left" :top="reading.top" :size>
        <slot :at="reading.at"
          ><span class="muted"
            >{{ positionOn(chart.x, reading.at[0], chart.columns) }},
            {{ positionOn(chart.y, reading.at[1], chart.rows) }}</span
          >
          <strong>{{ readingOn(chart.scale, reading.value) }}</strong></slot
        >
      </ChartReadout>
    </template>
  </div>
</template>

<style scoped>
.plot {
  position: absolute;
  outline-offset: 2px;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
.plot.drawn {
  cursor: cell;
}
.plot.zoomed:active {
  cursor: grabbing;
}
canvas {
  display: block;
  width: 100%;
  height: 100%;
  image-rendering: pixelated;
}
.over {
  z-index: 1;
}
button.over {
  position: absolute;
  top: 6px;
  right: 6px;
}
.ring {
  position: absolute;
  width: 9px;
  height: 9px;
  border: 1.5px solid #fff;
  border-radius: 50%;
  box-shadow: 0 0 0 1px #10151c;
  translate: -50% -50%;
  pointer-events: none;
}
</style>
