<script setup lang="ts">
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import PartPicker from './PartPicker.vue';

defineProps<FieldProps>();
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description"><PartPicker :path :node :value /></FieldRow>
</template>
