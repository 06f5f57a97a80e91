<script setup lang="ts">
import { plural } from '../../src-shared/format.ts';
import TextTable from '../ui/TextTable.vue';
import type { ReadableTable } from './readable-table.ts';

defineProps<{ table: ReadableTable }>();
</script>

<template>
  <div class="scroll" tabindex="0">
    <TextTable :rows="table.rows" />
    <p v-if="table.leftOut > 0" class="help">The CSV has {{ plural(table.leftOut, 'more row') }}.</p>
    <slot />
  </div>
</template>

<style scoped>
.scroll {
  flex: 1;
  min-height: 0;
  padding: 0 12px 12px;
  overflow: auto;
}
.table :deep(thead th) {
  white-space: normal;
}
.scroll > :deep(p) {
  margin: 10px;
}
</style>
