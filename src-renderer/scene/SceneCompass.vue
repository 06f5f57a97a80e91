<script setup lang="ts">
import { computed } from 'vue';
import type { View } from './camera.ts';

const props = defineProps<{ view: View }>();

/** The farthest first. */
const axes = computed(() => {
  const { right, up, back } = props.view;
  return ([0, 1, 2] as const)
    .map((axis) => ({ name: 'xyz'.charAt(axis), x: right[axis], y: -up[axis], nearness: back[axis] }))
    .sort((a, b) => a.nearness - b.nearness);
});
</script>

<template>
  <svg class="scene-compass" viewBox="-32 -32 64 64" aria-hidden="true">
    <g v-for="{ name, x, y } in axes" :key="name" :class="name">
      <line :x2="18 * x" :y2="18 * y" />
      <text :x="26 * x" :y="26 * y">{{ name }}</text>
    </g>
  </svg>
</template>

<style scoped>
.scene-compass {
  position: absolute;
  bottom: 2px;
  left: 4px;
  width: 64px;
  height: 64px;
  pointer-events: none;
}
line {
  stroke: currentcolor;
  stroke-width: 2;
  stroke-linecap: round;
}
text {
  font-weight: 600;
  fill: currentcolor;
  stroke: var(--raised);
  stroke-width: 3;
  paint-order: stroke;
  text-anchor: middle;
  dominant-baseline: middle;
}
.x {
  color: var(--error);
}
.y {
  color: var(--good);
}
.z {
  color: var(--accent);
}
</style>
