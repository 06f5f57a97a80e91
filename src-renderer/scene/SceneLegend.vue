<script setup lang="ts">
import { computed } from 'vue';
import type { ColourScale } from '../../src-shared/charts/chart.ts';
import { paletteStops } from '../../src-shared/charts/palette.ts';
import { formatNumber } from '../../src-shared/format.ts';

const props = defineProps<{ name: string; scale: ColourScale }>();

const gradient = computed(() => {
  const colours = paletteStops(props.scale.palette).map(({ color }) => color);
  return `linear-gradient(to right, ${colours.join(', ')})`;
});
</script>

<template>
  <div class="scene-legend">
    <div class="title">
      <b>{{ name }}</b><span>{{ scale.label }}</span>
    </div>
    <div class="scale">
      {{ formatNumber(scale.from) }}
      <i :style="{ background: gradient }" />
      {{ formatNumber(scale.to) }}
    </div>
  </div>
</template>

<style scoped>
.scene-legend {
  position: absolute;
  top: 8px;
  right: 8px;
  box-sizing: border-box;
  min-width: 160px;
  max-width: min(280px, 100% - 210px);
  padding: 3px 8px;
  font-size: 11px;
  line-height: 15px;
  color: var(--muted);
  white-space: nowrap;
  background: var(--panel);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  box-shadow: 0 1px 3px rgb(0 0 0 / 8%);
  pointer-events: none;
}
.title,
.scale {
  display: flex;
  gap: 6px;
  align-items: center;
}
b {
  overflow: hidden;
  font-weight: 600;
  color: var(--text);
  text-overflow: ellipsis;
}
i {
  flex: 1;
  height: 7px;
  border-radius: 2px;
}
</style>
