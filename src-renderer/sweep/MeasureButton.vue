<script setup lang="ts">
// Loads a measurement for the curve in sight.
import { ChartScatter } from '@lucide/vue';
import { computed, inject } from 'vue';
import { itemsOf } from '../../src-shared/scenario/checks/parts.ts';
import { attachFile, chooseFiles } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { useLayout } from '../shell/layout.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import { SWEPT_STEPS } from './steady-scale.ts';

const { studyId, curveKeys = {} } = defineProps<{
  studyId: string;
  /** The keys of `measured` that name that curve. */
  curveKeys?: object;
}>();
const [project, runs, layout] = [useProject(), useRuns(), useLayout()];
const isStepOfSweep = inject(SWEPT_STEPS, undefined) !== undefined;
const study = computed(() => itemsOf(project.draft, 'studies').find(({ value }) => value.id === studyId));
const path = computed(() => [...(study.value?.path ?? []), 'measured']);

async function load(): Promise<void> {
  const [file] = await chooseFiles('measurement');
  if (!file || !study.value) return;
  // Its columns and units are there to be checked, and so is any fault.
  const fileKey = [...path.value, 'file'];
  if (await attachFile(fileKey, file, curveKeys)) await layout.reveal(fileKey);
}

const actions = [
  { label: 'Columns, units and offset…', run: () => layout.reveal([...path.value, 'xColumn']) },
  { label: 'Load another…', run: load },
  { label: 'Remove', run: () => project.set(path.value, undefined) },
];
</script>

<template>
  <template v-if="study && !runs.pinned && !isStepOfSweep">
    <button v-if="study.value.measured === undefined" class="button small" @click="load">
      <ChartScatter />Load a measurement…
    </button>
    <ActionMenu v-else :actions>
      <button class="button small"><ChartScatter />Measurement</button>
    </ActionMenu>
  </template>
</template>
