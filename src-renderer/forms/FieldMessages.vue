<script setup lang="ts">
import { computed } from 'vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { samePath, startsWith } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { currentWarnings } from '../runs/shown.ts';
import { useLayout } from '../shell/layout.ts';
import { problemSentence, questionAt, underFile } from './messages.ts';

const { path, within } = defineProps<{
  path: KeyPath;
  /** Also those of the keys inside it, which have no field of their own. */
  within?: boolean;
}>();
const MAX_ERRORS = 3;
/** Most fields have no message. While the list stays the same one, an edit does not draw them again. */
const NONE: never[] = [];
const orNone = <T,>(list: T[]): T[] => (list.length > 0 ? list : NONE);
const project = useProject();
const concerns = (other: { path: KeyPath }): boolean =>
  within ? startsWith(other.path, path) : samePath(other.path, path);

/** In a table, the row and the column. */
function placeOf(inner: KeyPath): string {
  const [row, column] = inner.slice(path.length).map((index) => Number(index) + 1);
  return !row || !column ? '' : `Row ${row}, column ${column}: `;
}

const problems = computed(() => orNone(project.problems.filter(concerns)));
const errors = computed(() =>
  problems.value.slice(0, MAX_ERRORS).map((problem) => ({
    path: problem.path,
    text: placeOf(problem.path) + underFile(problemSentence(project.draft, problem)),
    choices: questionAt(project.draft, problem.path)?.choices ?? [],
  })),
);
function answer(at: KeyPath, value: unknown): void {
  project.set(at, value);
  void useLayout().reveal(at);
}
const warnings = computed(() => orNone(currentWarnings().filter(concerns)));
</script>

<template>
  <div v-for="(error, index) in errors" :key="index" class="error" role="alert">
    <p class="error-text">{{ error.text }}</p>
    <button
      v-for="{ label, value } in error.choices"
      :key="label"
      class="button small"
      @click="answer(error.path, value)"
    >
      {{ label }}
    </button>
  </div>
  <p v-for="{ message } in warnings" :key="message" class="warning-text field-note">{{ underFile(message) }}</p>
</template>

<style scoped>
.error {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.error p {
  width: 100%;
}
</style>

<style>
.field-note {
  padding: 6px 8px;
  border-radius: var(--radius);
  background: var(--warning-soft);
}
</style>
