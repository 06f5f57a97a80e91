<script setup lang="ts">
import { FilePlus2, FileText } from '@lucide/vue';
import { computed } from 'vue';
import type { RunInfo } from '../../src-shared/api/project.ts';
import { capitalised, formatFixed, formatSi, plural } from '../../src-shared/format.ts';
import { differencesBetween } from '../editing/differences.ts';

import { useTyping } from '../forms/typing.ts';
import { addScenarios } from '../project/items.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { runCommand } from '../shell/commands.ts';
import FigureList from '../ui/FigureList.vue';
import { formatWhen } from '../ui/when.ts';

const { run } = defineProps<{ run: RunInfo }>();
const [project, runs] = [useProject(), useRuns()];
const { text, listeners } = useTyping(
  () => run.label,
  (label) => void runs.relabel(run.id, label.trim()),
);

const facts = computed(() => [
  { label: 'Made', value: formatWhen(run.createdAt) },
  { label: 'By', value: run.author },
  { label: 'With', value: `Reradia ${run.productVersion}` },
  ...(run.tolerance !== undefined && run.studies.some(({ method }) => method === 'fast')
    ? [{ label: 'Tolerance', value: run.tolerance.toExponential() }]
    : []),
  { label: 'Size', value: formatSi(run.sizeBytes, 'B', 3) },
]);
const studies = computed(() =>
  run.studies.map(({ id, method, seconds, warnings }) => ({
    label: id,
    value: `${capitalised(method)}, ${formatFixed(seconds, 2)} s${warnings.length > 0 ? `, ${plural(warnings.length, 'warning')}` : ''}`,
  })),
);
const detail = computed(() => runs.detailOf(run.id));
const changes = computed(
  () => detail.value.value && differencesBetween(detail.value.value.scenario, project.pinnedDraft),
);
</script>

<template>
  <label class="stacked"
    >Name
    <input v-model="text" class="input" maxlength="200" :placeholder="runs.nameOf(run)" data-run-label v-on="listeners"
  /></label>
  <FigureList :figures="facts" />
  <h3>Studies</h3>
  <FigureList :figures="studies" />
  <h3>Changed in the scenario since</h3>
  <p v-if="detail.fault" class="error-text">{{ detail.fault }}</p>
  <p v-else-if="changes?.length === 0" class="muted">Nothing.</p>
  <div v-for="({ what, left, right }, index) in changes" :key="index" class="wrap">
    <p class="help">{{ what }}</p>
    {{ left }} → {{ right }}
  </div>
  <button class="button" @click="runCommand('exportReport')"><FileText />Export PDF report…</button>
  <button
    class="button"
    :disabled="!detail.value"
    @click="detail.value && addScenarios([{ draft: detail.value.scenario }])"
  >
    <FilePlus2 />Make a scenario of its inputs
  </button>
</template>
