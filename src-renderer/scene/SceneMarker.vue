<script setup lang="ts">
import { Crosshair, Grid2x2, RadioTower, Smartphone, Waves } from '@lucide/vue';
import { computed } from 'vue';
import { formatPoint } from '../../src-shared/format.ts';
import type { ShownHandle } from './handles.ts';

const props = defineProps<{ handle: ShownHandle; isSelected: boolean }>();

const ICONS = { surface: Grid2x2, transmitter: RadioTower, wave: Waves, receiver: Smartphone, focus: Crosshair };

/** A panel that is large enough to be seen needs no marker over its pattern, only a grip. */
const isGrip = computed(() => props.handle.radiusPx > 15 || props.handle.isDot);
const isMovable = computed(() => props.handle.pointPath !== null && !props.handle.isOutside);
const hint = computed(() => {
  const { name, pointPath, pointM, isOutside } = props.handle;
  if (!pointPath) return `${name}, a plane wave`;
  return `${name} at ${formatPoint(pointM)}${isOutside ? ', out of view' : ''}`;
});
</script>

<template>
  <button
    type="button"
    class="scene-marker"
    :class="[handle.kind, { grip: isGrip, movable: isMovable, outside: handle.isOutside }]"
    :style="{ translate: `${handle.at[0]}px ${handle.at[1]}px` }"
    :aria-label="handle.name"
    :aria-pressed="isSelected"
    :title="hint"
  >
    <component :is="ICONS[handle.kind]" v-if="!isGrip" :size="13" :stroke-width="2.2" />
  </button>
</template>

<style scoped>
.scene-marker {
  z-index: 1;
  position: absolute;
  top: -11px;
  left: -11px;
  display: grid;
  place-items: center;
  box-sizing: border-box;
  width: 22px;
  height: 22px;
  padding: 0;
  color: var(--panel);
  background: var(--text);
  border: 1.5px solid var(--panel);
  border-radius: 50%;
  box-shadow: 0 1px 3px rgb(0 0 0 / 35%);
  cursor: pointer;
}
.movable {
  cursor: move;
}
.surface {
  border-radius: 5px;
}
.transmitter,
.wave {
  background: var(--scene-sends);
}
.receiver {
  background: var(--good);
}
.focus {
  background: var(--scene-beam);
}
.grip {
  top: -5px;
  left: -5px;
  width: 10px;
  height: 10px;
  border-radius: 3px;
}
.grip::before {
  position: absolute;
  inset: -7px;
  content: '';
}
.grip.receiver {
  z-index: 0;
  border-radius: 50%;
  box-shadow: none;
}
.grip.receiver::before {
  inset: -3px;
}
.outside {
  border-style: dashed;
  opacity: 0.75;
}
.scene-marker:hover {
  filter: brightness(1.15);
}
.scene-marker[aria-pressed='true'].grip,
.scene-marker[aria-pressed='true'] {
  z-index: 2;
  box-shadow:
    0 0 0 2px var(--accent),
    0 0 0 3px var(--panel);
}
.scene-marker:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: 4px;
}
</style>
