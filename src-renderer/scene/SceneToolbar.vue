<script setup lang="ts">
import { Focus, Layers, Maximize } from '@lucide/vue';

defineProps<{ canFitSelection: boolean; hasMaps: boolean }>();
defineEmits<{ fitAll: []; fitSelection: [] }>();
const isPlan = defineModel<boolean>('isPlan', { required: true });
const showsMaps = defineModel<boolean>('showsMaps', { required: true });
</script>

<template>
  <div class="scene-toolbar" role="group" aria-label="Scene controls">
    <button
      type="button"
      aria-label="3D view"
      title="3D view: drag to orbit, right-drag to pan"
      :aria-pressed="!isPlan"
      @click="isPlan = false"
    >
      3D
    </button>
    <button
      type="button"
      aria-label="Top view"
      title="Top view: drag to pan"
      :aria-pressed="isPlan"
      @click="isPlan = true"
    >
      Top
    </button>
    <hr />
    <button
      type="button"
      aria-label="Fit all"
      title="Fit all (Home). Press again to include what is far away."
      @click="$emit('fitAll')"
    >
      <Maximize :size="15" />
    </button>
    <button
      type="button"
      aria-label="Fit selection"
      title="Fit the selection"
      :disabled="!canFitSelection"
      @click="$emit('fitSelection')"
    >
      <Focus :size="15" />
    </button>
    <hr />
    <button
      type="button"
      aria-label="Show maps"
      :title="showsMaps ? 'Hide the maps' : 'Show the maps'"
      :aria-pressed="showsMaps && hasMaps"
      :disabled="!hasMaps"
      @click="showsMaps = !showsMaps"
    >
      <Layers :size="15" />
    </button>
  </div>
</template>

<style scoped>
.scene-toolbar {
  position: absolute;
  top: 8px;
  left: 8px;
  display: flex;
  gap: 2px;
  padding: 2px;
  background: var(--panel);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  box-shadow: 0 1px 3px rgb(0 0 0 / 8%);
}
button {
  display: grid;
  place-items: center;
  min-width: 28px;
  height: 24px;
  padding: 0 6px;
  font: inherit;
  font-weight: 600;
  color: var(--muted);
  background: none;
  border: 0;
  border-radius: 4px;
  cursor: pointer;
}
button:hover:enabled {
  color: var(--text);
  background: var(--hover);
}
button[aria-pressed='true']:enabled {
  color: var(--accent);
  background: var(--accent-soft);
}
button:disabled {
  opacity: 0.4;
  cursor: default;
}
button:focus-visible {
  outline: 2px solid var(--accent);
}
hr {
  width: 1px;
  margin: 3px 2px;
  background: var(--border);
  border: 0;
}
</style>
