<script setup lang="ts">
import { BrickWall, Building, Focus, Layers, Magnet, Maximize } from '@lucide/vue';
import type { SiteList } from '../site/parts.ts';

defineProps<{ canFitSelection: boolean; hasMaps: boolean; hasSite: boolean; canMount: boolean }>();
defineEmits<{ fitAll: []; fitSelection: []; mount: [] }>();
const isPlan = defineModel<boolean>('isPlan', { required: true });
const showsMaps = defineModel<boolean>('showsMaps', { required: true });
const tool = defineModel<SiteList | null>('tool', { required: true });

const TOOLS = [
  { list: 'walls', label: 'Draw walls', icon: BrickWall },
  { list: 'buildings', label: 'Draw a building', icon: Building },
] as const;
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
  <div v-if="hasSite" class="scene-toolbar site" role="group" aria-label="Site tools">
    <button
      v-for="{ list, label, icon } in TOOLS"
      :key="list"
      type="button"
      :aria-label="label"
      :title="label"
      :aria-pressed="tool === list"
      @click="tool = tool === list ? null : list"
    >
      <component :is="icon" :size="15" />
    </button>
    <button
      type="button"
      aria-label="Snap to the nearest wall"
      title="Snap the selected panel to the nearest wall. Dragging it there does the same."
      :disabled="!canMount"
      @click="$emit('mount')"
    >
      <Magnet :size="15" />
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
.site {
  top: 64px;
  flex-direction: column;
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
