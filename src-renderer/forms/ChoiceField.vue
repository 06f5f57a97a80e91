<script setup lang="ts">
// One of a few names, or the id of another item.
import { computed } from 'vue';
import { idsOf } from '../editing/edits.ts';
import { choiceLabel } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value, optional, options } = defineProps<
  FieldProps & {
    /** In place of those that the schema gives. Where the key is left out, the first holds. */
    options?: { label: string; value: unknown }[];
  }
>();
const project = useProject();

/** The schema may leave it optional where another key asks for it. */
const isWanted = computed(() => value === undefined && project.hasProblemAt(path));
const choices = computed((): { label: string; value: unknown }[] => {
  if (options) return options;
  if (!node.refersTo) {
    const unset =
      optional && node.default === undefined && !isWanted.value ? [{ label: 'Automatic', value: undefined }] : [];
    return [...unset, ...(node.enum ?? []).map((name) => ({ label: choiceLabel(name), value: name }))];
  }
  const ids = idsOf(project.draft, node.refersTo);
  const first = { label: ids[0] === undefined ? 'The first' : `The first (${ids[0]})`, value: undefined };
  return [...(optional ? [first] : []), ...ids.map((id) => ({ label: id, value: id }))];
});
const chosen = computed({
  get: () =>
    options && optional && value === undefined
      ? 0
      : choices.value.findIndex((choice) => choice.value === (value ?? node.default)),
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
