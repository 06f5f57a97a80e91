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
.beam {
  color: var(--scene-beam);
}
.hears {
  color: var(--good);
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
.map .halo {
  display: none;
}
.map path,
.study path:not(.shapes) {
  stroke-dasharray: 5 5;
}
.drop path:not(.shapes) {
  stroke-dasharray: 2 4;
}
</style>
