<script setup lang="ts">
// Any of a few names, or of the ids of other items.
import { computed } from 'vue';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { idsOf } from '../editing/edits.ts';
import { choiceLabel } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value } = defineProps<FieldProps>();
const project = useProject();
const refersTo = computed(() => childNode(node, 0)?.refersTo);
// An id whose item is gone stays listed, so that it can be unticked.
const names = computed((): string[] => {
  const known = refersTo.value ? idsOf(project.draft, refersTo.value) : (childNode(node, 0)?.enum ?? []);
  return [...new Set([...known, ...(isList(value) ? value.filter((name) => typeof name === 'string') : [])])];
});
const chosen = computed({
  get: () => [value, node.default].find(isList) ?? [],
  set: (ticked) =>
    project.set(
      path,
      names.value.filter((name) => ticked.includes(name)),
    ),
});
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description">
    <div class="stacked" role="group" :aria-label="node.title">
      <label v-for="name in names" :key="name" class="check"
        ><input v-model="chosen" type="checkbox" :value="name" />{{ refersTo ? name : choiceLabel(name) }}</label
      >
      <span v-if="names.length === 0" class="muted">There are no {{ refersTo }} yet.</span>
    </div>
  </FieldRow>
</template>
