<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value } = defineProps<FieldProps>();
const project = useProject();
const isOn = computed({
  get: () => (value ?? node.default) === true,
  set: (on) => project.set(path, on),
});
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description">
    <input v-model="isOn" type="checkbox" :aria-label="node.title" />
  </FieldRow>
</template>
