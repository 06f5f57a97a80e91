<script setup lang="ts">
// Forms are made from the schema, so a new key has a field as soon as it has a title.
import { type Component, computed } from 'vue';
import BooleanField from './BooleanField.vue';
import ChecksField from './ChecksField.vue';
import ChoiceField from './ChoiceField.vue';
import type { FieldProps } from './field.ts';
import { type FieldKind, fieldKindOf } from './field-kind.ts';
import FileField from './FileField.vue';
import GroupField from './GroupField.vue';

import ListField from './ListField.vue';
import NumberField from './NumberField.vue';
import { specialFieldAt } from './special-fields.ts';
import TableField from './TableField.vue';
import TextField from './TextField.vue';
import VariantField from './VariantField.vue';
import VectorField from './VectorField.vue';

const props = defineProps<FieldProps>();
const FIELDS: Record<FieldKind, Component> = {
  variant: VariantField,
  group: GroupField,
  list: ListField,
  vector: VectorField,
  table: TableField,
  checks: ChecksField,
  choice: ChoiceField,
  number: NumberField,
  text: TextField,

  boolean: BooleanField,
  file: FileField,
};
const field = computed(() => {
  const kind = fieldKindOf(props.node);
  return specialFieldAt(props.path) ?? (kind && FIELDS[kind]);
});
</script>

<template>
  <component :is="field" v-if="field" v-bind="props" />
</template>
