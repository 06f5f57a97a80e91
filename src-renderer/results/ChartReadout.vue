<script setup lang="ts">
import type { Size } from '../../src-shared/charts/chart.ts';

defineProps<{ left: number; top: number; size: Size }>();
</script>

<template>
  <output
    class="readout"
    aria-label="Reading"
    :style="{
      left: `${left}px`,
      top: `${top}px`,
      translate: `${left > size.width / 2 ? 'calc(-100% - 14px)' : '14px'} ${top > size.height / 2 ? 'calc(-100% - 10px)' : '10px'}`,
    }"
    ><slot
  /></output>
</template>

<style scoped>
.readout {
  position: absolute;
  z-index: 2;
  display: grid;
  max-width: 48%;
  padding: 5px 9px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--panel);
  box-shadow: var(--shadow);
  font-size: 12px;
  white-space: nowrap;
  pointer-events: none;
}
</style>
