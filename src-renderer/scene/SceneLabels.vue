<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import type { Rectangle, Size } from '../../src-shared/charts/chart.ts';
import { FONT_FAMILY } from '../../src-shared/charts/theme.ts';
import { type LabelWish, placeLabels } from './labels.ts';

const props = defineProps<{ wishes: LabelWish[]; obstacles: Rectangle[]; size: Size }>();

const FONT = `500 12px ${FONT_FAMILY}`;

function ruler(): (text: string) => number {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.font = FONT;
  return (text) => context.measureText(text).width;
}

const textWidth = shallowRef(ruler());
// Until the font has loaded, its stand-in is what is measured.
onMounted(() => void document.fonts.ready.then(() => (textWidth.value = ruler())));

const labels = computed(() => placeLabels(props.wishes, props.obstacles, props.size, textWidth.value));
</script>

<template>
  <div class="scene-labels" aria-hidden="true" :style="{ font: FONT }">
    <span
      v-for="{ key, kind, text, left, top, width } in labels"
      :key="key"
      :class="kind"
      :style="{ translate: `${left}px ${top}px`, width: `${width}px` }"
      >{{ text }}</span
    >
  </div>
</template>

<style scoped>
span {
  z-index: 1;
  position: absolute;
  top: 0;
  left: 0;
  box-sizing: border-box;
  padding: 0 4px;
  overflow: hidden;
  line-height: 18px;
  text-align: center;
  text-overflow: ellipsis;
  white-space: pre;
  border-radius: 4px;
}
.name,
.quiet {
  background: color-mix(in srgb, var(--panel) 88%, transparent);
}
.name {
  box-shadow: 0 0 0 1px var(--border);
}
.selected {
  color: var(--panel);
  background: var(--accent);
}
.quiet,
.tick,
.axis {
  color: var(--muted);
}
.tick {
  font-size: 11px;
  font-weight: 400;
}
.tick,
.axis {
  text-shadow:
    0 0 2px var(--raised),
    0 0 2px var(--raised),
    0 0 3px var(--raised),
    0 0 3px var(--raised);
}
</style>
