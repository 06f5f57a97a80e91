<script setup lang="ts">
// It starts where the file's own middle put it, so that setting it moves no building.
import { computed } from 'vue';
import { readingAt } from '../project/attachments.ts';
import type { FieldProps } from './field.ts';
import VectorField from './VectorField.vue';

const props = defineProps<FieldProps>();
const starter = computed(() => {
  const { content } = readingAt([...props.path.slice(0, -1), 'file']);
  return content && 'originDeg' in content ? [...content.originDeg] : undefined;
});
</script>

<template>
  <VectorField v-bind="props" :starter wide />
</template>
