<script setup lang="ts">
// What a surface's states cost against an ideal panel, and what its optimiser reached.
import { computed } from 'vue';
import { hardwareHeadlines } from '../../src-shared/results/audit.ts';
import { OPTIMISER_NOTE, optimiserTable } from '../../src-shared/cells/outcome.ts';
import type { SurfaceAudit } from '../../src-shared/results/types.ts';

import FigureList from '../ui/FigureList.vue';

const { surface } = defineProps<{ surface: SurfaceAudit; isStale?: boolean }>();
const table = computed(() => optimiserTable(surface));
</script>

<template>
  <div class="outcome" :class="{ stale: isStale }" :title="isStale ? 'Out of date' : undefined">
    <FigureList v-if="surface.stateLoss?.length" :figures="hardwareHeadlines(surface)" />

    <table v-if="table.length > 1" class="table" aria-label="Optimised levels" :title="OPTIMISER_NOTE">
      <thead>
        <tr>
          <th v-for="title in table[0]" :key="title">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in table.slice(1)" :key="row">
          <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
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
.table :is(th, td) {
  padding: 3px 0 3px 10px;
  white-space: normal;
}
.table :is(th, td):first-child {
  padding-left: 0;
  overflow-wrap: anywhere;
}
.table thead th {
  position: static;
  background: none;
}
.table tbody tr:last-child td {
  border-bottom: 0;
}
</style>
