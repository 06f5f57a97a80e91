<script setup lang="ts">
// The states at the carrier. It is the legend of their plots too.
import { computed } from 'vue';
import { drawnStates, statesTable } from '../../src-shared/cells/state-charts.ts';
import type { Cell } from '../../src-shared/scenario/cell.ts';
import { useSession } from '../shell/session.ts';

const { cell, carrierHz } = defineProps<{ cell: Cell; carrierHz?: number; hasKeys: boolean }>();
const session = useSession();
const table = computed(() => statesTable(cell, carrierHz));

function keyStyle(state: number): Record<string, string> {
  const { curves } = session.chartTheme;
  const place = drawnStates(table.value.length - 1).indexOf(state);
  const line = place < curves.length ? 'solid' : 'dashed';
  return place < 0 ? {} : { borderTop: `3px ${line} ${curves[place % curves.length]}` };
}
</script>

<template>
  <table class="table" aria-label="States at the frequency">
    <thead>
      <tr>
        <th v-for="title in table[0]" :key="title">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="([name, level, phase, file], state) in table.slice(1)" :key="state">
        <th scope="row"><i v-if="hasKeys" :style="keyStyle(state)" />{{ name }}</th>
        <td>{{ level }}</td>
        <td>{{ phase }}</td>
        <td v-if="file" class="file" :title="file">
          <bdi>{{ file }}</bdi>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  font-size: 12px;
}
.table :is(th, td) {
  padding: 3px 6px;
}
.table thead th {
  position: static;
  background: none;
}
i {
  display: inline-block;
  width: 14px;
  margin-right: 6px;
  vertical-align: middle;
}
/* Names differ at their ends, so it is the start that gives way. */
.file {
  width: 45%;
  max-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  direction: rtl;
}
</style>
