<script setup lang="ts">
// A value that is one of several kinds: a choice, and then the fields of the chosen kind.
import { computed } from 'vue';
import { type SchemaNode, variantFor, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { choiceLabel } from '../editing/labels.ts';
import { starterFor } from '../editing/starters.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import ObjectFields from './ObjectFields.vue';
import VectorField from './VectorField.vue';

const { path, node, value } = defineProps<FieldProps & { except?: string[] }>();
const project = useProject();

const kinds = computed(() =>
  (variantsOf(node) ?? []).flatMap((variant): { label: string; variant: SchemaNode; name?: string }[] =>
    variant.enum
      ? variant.enum.map((name) => ({ label: choiceLabel(name), variant, name }))
      : [{ label: variant.title ?? '', variant }],
  ),
);
const shown = computed(() => value ?? node.default ?? kinds.value[0]?.name);
const variant = computed(() => variantFor(node, shown.value));
const chosen = computed({
  get: () =>
    kinds.value.findIndex((kind) => kind.variant === variant.value && (kind.name ?? shown.value) === shown.value),
  set(index) {
    const kind = kinds.value[index];
    if (kind) project.set(path, kind.name ?? starterFor(project.draft, path, kind.variant, shown.value));
  },
});
// Most variants describe themselves; the others share their parent's line.
const help = computed(() => variant.value?.description ?? node.description);
</script>

<template>
  <FieldRow :path :title="node.title ?? 'Type'" :help :shallow="variant !== undefined">
    <select v-model="chosen" class="input" :aria-label="node.title ?? 'Type'" :aria-invalid="chosen < 0">
      <option v-for="({ label }, index) in kinds" :key="label" :value="index">{{ label }}</option>
    </select>
  </FieldRow>
  <ObjectFields v-if="variant?.type === 'object'" :key="chosen" :path :node="variant" :value="shown" :except />
  <VectorField
    v-else-if="variant?.parts"
    :path
    :node="{ ...variant, title: 'Direction', description: 'It may have any length.' }"
    :value="shown"
  />
</template>
