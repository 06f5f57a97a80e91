<script setup lang="ts">
// A list of texts.
import { isList } from '../../src-shared/scenario/problem.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import { useTyping } from './typing.ts';

const { path, value, optional } = defineProps<FieldProps>();
const project = useProject();
const { text, listeners } = useTyping(
  () => (isList(value) ? value.join('\n') : ''),
  (typed) => {
    const lines = typed.split('\n').flatMap((line) => line.trim() || []);
    project.set(path, optional && lines.length === 0 ? undefined : lines);
  },
);
</script>

<template>
  <FieldRow :path :title="node.title" :help="`${node.description} One to a line.`" wide>
    <textarea v-model="text" class="input" rows="2" :aria-label="node.title" spellcheck="false" v-on="listeners" />
  </FieldRow>
</template>
