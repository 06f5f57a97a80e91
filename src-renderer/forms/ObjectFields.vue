<script setup lang="ts">
import { computed } from 'vue';
import { childOf } from '../../src-shared/scenario/problem.ts';
import type { FieldProps } from './field.ts';
import SchemaField from './SchemaField.vue';

const { path, node, value, except = [] } = defineProps<FieldProps & { except?: string[] }>();

/** Kept from edit to edit, so that only the field that changed is drawn again. */
const paths = computed(() => new Map(Object.keys(node.properties ?? {}).map((key) => [key, [...path, key]])));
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
    :path="paths.get(key)!"
    :node="child"
    :value="childOf(value, key)"
    :optional="!node.required?.includes(key)"
  />
</template>
