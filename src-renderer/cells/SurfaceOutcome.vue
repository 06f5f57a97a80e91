<script setup lang="ts">
// What a surface's states cost against an ideal panel, and what its optimiser reached.
import { computed } from 'vue';
import { hardwareHeadlines } from '../../src-shared/results/audit.ts';
import { OPTIMISER_NOTE, optimiserTable } from '../../src-shared/cells/outcome.ts';
import type { SurfaceAudit } from '../../src-shared/results/types.ts';

import FigureList from '../ui/FigureList.vue';
import TextTable from '../ui/TextTable.vue';

const { surface } = defineProps<{ surface: SurfaceAudit; isStale?: boolean }>();
const table = computed(() => optimiserTable(surface));
</script>

<template>
  <div class="outcome" :class="{ stale: isStale }" :title="isStale ? 'Out of date' : undefined">
    <FigureList v-if="surface.stateLoss?.length" :figures="hardwareHeadlines(surface)" />

    <TextTable v-if="table.length > 1" :rows="table" aria-label="Optimised levels" :title="OPTIMISER_NOTE" />
  </div>
</template>

<style scoped>
.outcome {
  display: grid;
  gap: 6px;
}
.stale {
  opacity: 0.5;
}
.table {
  font-size: 12px;
}
.table :deep(:is(th, td)) {
  padding: 3px 0 3px 10px;
  white-space: normal;
}
.table :deep(:is(th, td):first-child) {
  min-width: 7em;
  padding-left: 0;
  overflow-wrap: anywhere;
}
.table :deep(thead th) {
  position: static;
  background: none;
}
.table :deep(tbody tr:last-child td) {
  border-bottom: 0;
}
</style>
