<script setup lang="ts">
// Charts side by side where there is width for that, and otherwise one above the other.
import { useTemplateRef } from 'vue';
import type { Chart } from '../../src-shared/charts/chart.ts';
import { useElementSize } from '../ui/element-size.ts';
import CurveChart from './CurveChart.vue';
import HeatmapChart from './HeatmapChart.vue';

defineProps<{ charts: Chart[] }>();
const size = useElementSize(useTemplateRef('row'));
</script>

<template>
  <div ref="row" class="row" :style="{ flexDirection: size.width > 1.7 * size.height ? 'row' : 'column' }">
    <template v-for="(chart, index) in charts" :key="index">
      <HeatmapChart v-if="chart.kind === 'heatmap'" :chart />
      <CurveChart v-else :chart />
    </template>
  </div>
</template>

<style scoped>
.row {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
