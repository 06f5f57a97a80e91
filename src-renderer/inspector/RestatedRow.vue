<script setup lang="ts">
// Says what other keys say, in the terms that people think in. It has no key of its own.
import { nextTick, ref } from 'vue';
import { quoted } from '../../src-shared/format.ts';
import { wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import type { Quantity } from '../../src-shared/scenario/primitives.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import FieldRow from '../forms/FieldRow.vue';
import { unitSymbol } from '../forms/quantity.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProject } from '../project/project.ts';

defineProps<{
  /** Of the field that it stands under. */
  path: KeyPath;
  title: string;
  help: string;
  quantity: Quantity;
  parts: { name: string; short: string; value: number }[];
}>();
const emit = defineEmits<{ change: [index: number, value: number, isStep: boolean] }>();
const project = useProject();
const fault = ref('');

/** Shown for an instant, so that the text then goes to the value that was taken, though that may be the old one. */
const entry = ref<{ index: number; value: number }>();

async function take(index: number, typed: number | string | undefined, isStep: boolean): Promise<void> {
  fault.value = typeof typed === 'string' ? `${quoted(typed)} cannot be read as one number, so nothing changed.` : '';
  if (typeof typed !== 'number') return;
  entry.value = { index, value: typed };
  emit('change', index, typed, isStep);
  await nextTick();
  entry.value = undefined;
}
</script>

<template>
  <FieldRow :path="path.with(-1, title)" :title :help :unit="unitSymbol(quantity)">
    <QuantityInput
      v-for="({ name, short, value }, index) in parts"
      :key="name"
      :value="entry?.index === index ? entry.value : value"
      :part="short"
      :label="`${title} ${name}`"
      :quantity
      :wavelength-m="wavelengthOf(project.draft)"
      @change="(typed, isStep) => take(index, typed, isStep)"
    />
    <template #findings
      ><p v-if="fault" class="error-text" role="alert">{{ fault }}</p></template
    >
  </FieldRow>
</template>
