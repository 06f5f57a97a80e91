<script setup lang="ts">
import { PaintBucket } from '@lucide/vue';
import { range } from 'd3-array';
import { computed, watchEffect } from 'vue';
import { quantitiesOf, STATE_COLOURS, stateCountOf, stateName } from '../../src-shared/cells/heatmap.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import { type Tool, useBrush } from './use-painting.ts';

const { settings } = defineProps<{ settings: CellSettings }>();
defineEmits<{ fill: [] }>();

const TOOLS: Record<Tool, string> = { cells: 'Cells', row: 'Rows', column: 'Columns' };
const WIDTHS = [1, 3, 9, 27, 81];
const brush = useBrush();
const stateCount = computed(() => stateCountOf(settings));
const widths = computed(() =>
  WIDTHS.filter((width) => width === 1 || 2 * width < Math.max(settings.columns, settings.rows)),
);
watchEffect(() => {
  if (brush.state >= stateCount.value) brush.state = 0;
  if (!widths.value.includes(brush.width)) brush.width = 1;
});

/** A number that the field does not allow gives way to the one before. */
function take(key: 'state' | 'phaseDeg' | 'magnitude', event: Event): void {
  const field = event.target as HTMLInputElement;
  if (field.validity.valid) brush[key] = field.valueAsNumber;
  field.valueAsNumber = brush[key];
}
</script>

<template>
  <div class="toolbar paint" role="group" aria-label="Painting">
    <template v-if="settings.discrete && quantitiesOf(settings)[0] === 'states'">
      State
      <button
        v-for="state in range(stateCount)"
        :key="state"
        class="button small"
        :aria-label="`State ${state}`"
        :aria-pressed="brush.state === state"
        :title="stateName(settings.discrete.values, state)"
        @click="brush.state = state"
      >
        <i :style="{ background: STATE_COLOURS[state] }" />{{ state }}
      </button>
    </template>
    <label v-else-if="settings.discrete" :title="stateName(settings.discrete.values, brush.state)">
      State
      <input
        class="input small"
        type="number"
        required
        min="0"
        :max="stateCount - 1"
        :value="brush.state"
        @change="take('state', $event)"
      />
    </label>
    <template v-else>
      <label>
        Phase (°)
        <input
          class="input small"
          type="number"
          required
          min="-360"
          max="360"
          step="any"
          :value="brush.phaseDeg"
          @change="take('phaseDeg', $event)"
        />
      </label>
      <label>
        Magnitude
        <input
          class="input small"
          type="number"
          required
          min="0"
          max="1000"
          step="any"
          :value="brush.magnitude"
          @change="take('magnitude', $event)"
        />
      </label>
    </template>
    <span class="spacer" />
    <select v-model="brush.tool" class="input small" aria-label="What a stroke paints">
      <option v-for="(label, tool) in TOOLS" :key="tool" :value="tool">{{ label }}</option>
    </select>
    <select v-if="widths.length > 1" v-model="brush.width" class="input small" aria-label="Width of the stroke">
      <option v-for="width in widths" :key="width" :value="width">{{ width }} wide</option>
    </select>
    <button class="button small" @click="$emit('fill')"><PaintBucket />Fill all</button>
  </div>
</template>

<style scoped>
.paint {
  border-block: 1px solid var(--border);
  background: var(--raised);
}
input {
  width: 72px;
}
i {
  width: 11px;
  height: 11px;
  border-radius: 2px;
}
</style>
