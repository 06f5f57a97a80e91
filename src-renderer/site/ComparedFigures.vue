<script setup lang="ts">
// A few rows under the charts, which keep the room.
import ResultTable from '../results/ResultTable.vue';

defineProps<{ rows: string[][] }>();
</script>

<template>
  <ResultTable class="beneath" aria-label="Compared figures" :table="{ rows, leftOut: 0 }" />
</template>

<style scoped>
.beneath.beneath {
  flex: none;
  padding-bottom: 0;
}
.beneath :deep(:is(th, td)) {
  padding-block: 3px;
  font-size: 12px;
}
</style>
