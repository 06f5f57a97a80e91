<script setup lang="ts">
// One of a few names, or the id of another item.
import { computed } from 'vue';
import { idsOf } from '../editing/edits.ts';
import { choiceLabel } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value, optional } = defineProps<FieldProps>();
const project = useProject();

const choices = computed((): { label: string; value: unknown }[] => {
  if (!node.refersTo) {
    const unset = optional && node.default === undefined ? [{ label: 'Not given', value: undefined }] : [];
    return [...unset, ...(node.enum ?? []).map((name) => ({ label: choiceLabel(name), value: name }))];
  }
  const ids = idsOf(project.draft, node.refersTo);
  const first = { label: ids[0] === undefined ? 'The first' : `The first (${ids[0]})`, value: undefined };
  return [...(optional ? [first] : []), ...ids.map((id) => ({ label: id, value: id }))];
});
const chosen = computed({
  get: () => choices.value.findIndex((choice) => choice.value === (value ?? node.default)),
  set: (index) => project.set(path, choices.value[index]?.value),
});
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description">
    <select v-model="chosen" class="input" :aria-label="node.title" :aria-invalid="chosen < 0">
      <option v-if="chosen < 0" :value="-1" disabled>{{ value || 'Choose…' }}</option>
      <option v-for="({ label }, index) in choices" :key="index" :value="index">{{ label }}</option>
    </select>
  </FieldRow>
</template>
