<script setup lang="ts">
// Any of a few names.
import { computed } from 'vue';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { choiceLabel } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value } = defineProps<FieldProps>();
const project = useProject();
const names = computed(() => childNode(node, 0)?.enum ?? []);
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
        ><input v-model="chosen" type="checkbox" :value="name" />{{ choiceLabel(name) }}</label
      >
    </div>
  </FieldRow>
</template>
