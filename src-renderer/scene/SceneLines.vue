<script setup lang="ts">
import type { StrokePaths } from './strokes.ts';

defineProps<{ paths: StrokePaths[]; leaders: string }>();
</script>

<template>
  <svg class="scene-lines" aria-hidden="true">
    <g v-for="{ style, lines, shapes } in paths" :key="style" :class="style">
      <path class="halo" :d="lines" />
      <path class="halo shapes" :d="shapes" />
      <path class="line" :d="lines" />
      <path class="shapes" :d="shapes" />
    </g>
    <g class="leader">
      <path class="halo" :d="leaders" />
      <path class="line" :d="leaders" />
    </g>
  </svg>
</template>

<style scoped>
.scene-lines {
  --width: 1.75px;
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.line {
  stroke: currentcolor;
  stroke-width: var(--width);
}
.shapes {
  fill: currentcolor;
}
/* Keeps a line clear on a map of any colour. */
.halo {
  stroke: var(--panel);
  stroke-width: calc(var(--width) + 1.75px);
  opacity: 0.7;
}
.halo.shapes {
  stroke-width: 2px;
}
.incident,
.sends,
.wavefront {
  color: var(--scene-sends);
}
.beam,
.weak-beam {
  color: var(--scene-beam);
}
.hears {
  color: var(--good);
}
.null {
  --width: 1.25px;
  color: var(--scene-beam);
}
.wall {
  --width: 3px;
  color: var(--muted);
}
.ray,
.weak-ray {
  color: var(--scene-ray);
}
.weak-ray,
.weak-beam {
  --width: 1px;
  opacity: 0.75;
}
.diffuse {
  --width: 0.75px;
  color: var(--diffuse);
}
.diffuse .line {
  opacity: 0.4;
}
.marked {
  --width: 3.5px;
  color: var(--accent);
}
.corner .shapes:not(.halo),
.middle .shapes:not(.halo),
.snap .shapes:not(.halo) {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 2px;
}
.middle {
  opacity: 0.6;
}
.snap .shapes:not(.halo) {
  fill: none;
}
.selected,
.study {
  color: var(--accent);
}
.panel,
.leader {
  color: var(--text);
}
.drop {
  color: var(--muted);
}
/* Shows on the floor of either theme, and on another map. */
.map {
  color: #8a94a6;
}
.sends,
.hears,
.selected {
  --width: 2.25px;
}
.map,
.drop,
.wavefront,
.leader {
  --width: 1px;
}
.incident .halo,
.beam .halo,
.sends .halo,
.hears .halo {
  opacity: 0.55;
}
.wavefront .halo,
.drop .halo {
  opacity: 0.3;
}
.map .halo,
.diffuse .halo,
.weak-ray .halo,
.weak-beam .halo,
.snap .halo {
  display: none;
}
.map path,
.study path:not(.shapes) {
  stroke-dasharray: 5 5;
}
.null path,
.drop path:not(.shapes) {
  stroke-dasharray: 2 4;
}
</style>
