<script setup lang="ts">
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { fieldKey } from '../shell/layout.ts';
import SweepButton from '../sweep/SweepButton.vue';
import FieldMessages from './FieldMessages.vue';

defineProps<{
  path: KeyPath;
  title: string | undefined;
  help: string | undefined;
  /** For a control that has no room to show it. */
  unit?: string;
  /** The control takes the whole width, under its title. */
  wide?: boolean;
  /** Other fields show the keys inside it. */
  shallow?: boolean;
}>();
</script>

<template>
  <div class="field" :class="{ wide }" :data-field="fieldKey(path)">
    <span class="title"
      >{{ title }} <span v-if="unit" class="muted">({{ unit }})</span><SweepButton :path
    /></span>
    <div class="control"><slot /></div>
    <div class="below">
      <slot name="findings" />
      <FieldMessages :path :within="!shallow" />
      <p v-if="help" class="help">{{ help }}</p>
    </div>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: 98px minmax(0, 1fr);
  align-items: center;
  gap: 3px 6px;
  border-radius: var(--radius);
}
.field.wide {
  grid-template-columns: minmax(0, 1fr);
}
.title {
  position: relative;
  font-size: 12.5px;
  line-height: 1.2;
}
.control {
  display: flex;
  align-items: center;
  gap: 4px;
}
.control > :deep(:is(select, textarea, input.input)) {
  flex: 1;
}
.below {
  display: grid;
  grid-column: 1 / -1;
  gap: 4px;
}
</style>
