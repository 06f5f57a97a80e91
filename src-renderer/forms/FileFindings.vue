<script setup lang="ts">
// A file's fault and notes, while the scenario is too unfinished to raise them itself.
import { computed } from 'vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import { currentWarnings } from '../runs/shown.ts';
import { underFile } from './messages.ts';

const { path } = defineProps<{ path: KeyPath }>();
const project = useProject();
const reading = computed(() => readingAt(path));
const isRaised = computed(() => project.hasProblemAt(path));
const notes = computed(() => reading.value.notes.filter((note) => !currentWarnings().some((w) => w.message === note)));
</script>

<template>
  <p v-if="reading.fault && !isRaised" class="error-text" role="alert">{{ underFile(reading.fault) }}</p>
  <p v-for="note in notes" :key="note" class="warning-text field-note">{{ underFile(note) }}</p>
</template>
