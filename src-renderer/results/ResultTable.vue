<script setup lang="ts">
import { plural } from '../../src-shared/format.ts';
import type { ReadableTable } from './readable-table.ts';

defineProps<{ table: ReadableTable }>();
</script>

<template>
  <div class="scroll" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          <th v-for="(title, column) in table.rows[0]" :key="column">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, row) in table.rows.slice(1)" :key="row">
          <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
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
thead th {
  white-space: normal;
}
.scroll > :deep(p) {
  margin: 10px;
}
</style>
