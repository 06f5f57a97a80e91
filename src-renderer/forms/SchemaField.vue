<script setup lang="ts">
// Forms are made from the schema, so a new key has a field as soon as it has a title.
import { type Component, computed } from 'vue';
import ChecksField from './ChecksField.vue';
import ChoiceField from './ChoiceField.vue';
import type { FieldProps } from './field.ts';
import { type FieldKind, fieldKindOf } from './field-kind.ts';
import GroupField from './GroupField.vue';
import ListField from './ListField.vue';
import NumberField from './NumberField.vue';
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
};
const kind = computed(() => fieldKindOf(props.node));
</script>

<template>
  <component :is="FIELDS[kind]" v-if="kind" v-bind="props" />
</template>
