<script setup lang="ts">
import { CircleAlert, CircleCheck, CircleDashed, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { plural } from '../../src-shared/format.ts';
import { describeTimeLeft } from '../../src-shared/results/time-left.ts';
import { isStillToAdd } from '../forms/messages.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { useRuns } from '../runs/runs.ts';
import { findings } from '../runs/shown.ts';
import { useLayout } from './layout.ts';

const [project, runs, preview, layout] = [useProject(), useRuns(), usePreview(), useLayout()];

const warningCount = computed(() => findings.value.warnings.length);
const isUnfinished = computed(
  () => project.problems.length > 0 && project.problems.every((problem) => isStillToAdd(project.draft, problem)),
);

const timeLeft = computed(
  () => runs.running && describeTimeLeft((performance.now() - runs.running.startMs) / 1000, runs.running.fraction),
);
</script>

<template>
  <footer class="status-bar">
    <button
      v-if="project.active"
      class="messages"
      :aria-expanded="layout.areMessagesOpen"
      @click="layout.areMessagesOpen = !layout.areMessagesOpen"
    >
      <span v-if="isUnfinished"><CircleDashed />Not finished yet</span>
      <span v-else-if="project.problems.length > 0" class="error"
        ><CircleAlert />{{ plural(project.problems.length, 'error') }}</span
      >
      <span v-else-if="warningCount > 0" class="warning"><TriangleAlert />{{ plural(warningCount, 'warning') }}</span>
      <span v-else
        ><CircleCheck />{{ findings.isComplete ? 'No warnings' : 'No errors; not all is computed yet' }}</span
      >
    </button>
    <span class="spacer" />
    <template v-if="runs.running">
      <span class="ellipsis">Running: {{ runs.running.step }}</span>
      <progress :value="runs.running.fraction" aria-label="Run" />
      <span class="percent">{{ Math.floor(100 * runs.running.fraction) }}%</span>
      <span class="time-left">{{ timeLeft }}</span>
    </template>
    <span v-else-if="preview.fault && project.problems.length === 0" class="error ellipsis" role="alert"
      >The preview failed: {{ preview.fault }}</span
    >
    <template v-else-if="preview.isBusy">
      <span>Updating the preview…</span>
      <progress v-if="preview.fraction !== undefined" :value="preview.fraction" aria-label="Preview" />
    </template>
  </footer>
</template>

<style scoped>
.status-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  height: 26px;
  padding: 0 12px 0 4px;
  border-top: 1px solid var(--border);
  background: var(--panel);
  color: var(--muted);
  font-size: 12px;
}
.messages {
  height: 100%;
  padding: 0 8px;
}
.messages:hover {
  background: var(--hover);
}
.messages span {
  display: flex;
  align-items: center;
  gap: 5px;
}
.error {
  color: var(--error);
}
.warning {
  color: var(--warning);
}
progress {
  width: 180px;
  accent-color: var(--accent);
}
.percent {
  width: 30px;
  text-align: right;
}
.time-left {
  min-width: 70px;
}
</style>
