<script setup lang="ts">
import { computed } from 'vue';
import { childOf } from '../../src-shared/scenario/problem.ts';
import type { FieldProps } from './field.ts';
import SchemaField from './SchemaField.vue';

const { node, value, except = [] } = defineProps<FieldProps & { except?: string[] }>();

const fields = computed(() =>
  Object.entries(node.properties ?? {}).filter(([key, child]) => {
    const isOfDipole =
      key === 'polarization' &&
      childOf(value, key) === undefined &&
      childOf(childOf(value, 'antenna'), 'pattern') === 'dipole';
    return child.const === undefined && !except.includes(key) && !isOfDipole;
  }),
);
</script>

<template>
  <SchemaField
    v-for="[key, child] in fields"
    :key
    :path="[...path, key]"
    :node="child"
    :value="childOf(value, key)"
    :optional="!node.required?.includes(key)"
  />
</template>
