<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/project.ts';
import { fieldKey } from '../shell/layout.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import QuantityInput from './QuantityInput.vue';

const { path, optional } = defineProps<FieldProps>();
const project = useProject();
const invalid = computed(() => project.hasProblemAt(path));
const change = (value: number | string | undefined, isStep: boolean): void =>
  project.set(path, value ?? (optional ? undefined : ''), isStep ? fieldKey(path) : undefined);
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description">
    <QuantityInput
      :value="value ?? node.default"
      :label="node.title ?? ''"
      :quantity="node.quantity"
      :wavelength-m="project.wavelengthM"
      :is-whole="node.type === 'integer'"
      :bounds="[node.minimum, node.maximum]"
      :invalid
      @change="change"
    />
  </FieldRow>
</template>
