<script setup lang="ts">
// A value that is one of several kinds: a choice, and then the fields of the chosen kind.
import { computed } from 'vue';
import { type SchemaNode, tagOf, variantFor, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { choiceLabel } from '../editing/labels.ts';
import { starterFor } from '../editing/starters.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import MatrixFields from './MatrixFields.vue';
import ObjectFields from './ObjectFields.vue';
import VectorField from './VectorField.vue';

const { path, node, value, optional } = defineProps<FieldProps & { except?: string[] }>();
const project = useProject();

/** What leaving it out means, where that is none of its kinds. */
const unsetLabel = computed(() => {
  if (!optional || node.default !== undefined) return undefined;
  if (path.at(-1) === 'polarization') return path[0] === 'studies' ? 'As the transmitter' : undefined;
  return path.at(-1) === 'cell' ? 'None: continuous' : 'Not given';
});
const kinds = computed((): { label: string; variant?: SchemaNode; name?: string }[] => [
  ...(unsetLabel.value ? [{ label: unsetLabel.value }] : []),
  ...(variantsOf(node) ?? []).flatMap((variant) =>
    variant.enum
      ? variant.enum.map((name) => ({ label: choiceLabel(name), variant, name }))
      : [{ label: variant.title ?? '', variant }],
  ),
]);
const shown = computed(() => value ?? node.default ?? (optional ? kinds.value[0]?.name : undefined));
const variant = computed(() => variantFor(node, shown.value));
const chosen = computed({
  get: () =>
    kinds.value.findIndex((kind) =>
      kind.variant ? kind.variant === variant.value && (kind.name ?? shown.value) === shown.value : value === undefined,
    ),
  set(index) {
    const { name, variant: wanted } = kinds.value[index] ?? {};
    project.set(path, name ?? (wanted && starterFor(project.draft, path, wanted, shown.value, project.statesBandHz)));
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
  <MatrixFields v-if="variant && tagOf(variant)?.value === 'matrix'" :path :node="variant" :value="shown" />
  <ObjectFields v-else-if="variant?.type === 'object'" :key="chosen" :path :node="variant" :value="shown" :except />
  <VectorField
    v-else-if="variant?.parts"
    :path
    :node="{ ...variant, title: 'Direction', description: 'It may have any length.' }"
    :value="shown"
  />
</template>
