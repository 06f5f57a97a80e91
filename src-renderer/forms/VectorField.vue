<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { childOf } from '../../src-shared/scenario/problem.ts';

import { starterFor } from '../editing/starters.ts';
import { useProject } from '../project/project.ts';
import { fieldKey, useLayout } from '../shell/layout.ts';
import ClearButton from './ClearButton.vue';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import { unitSymbol } from './quantity.ts';
import QuantityInput from './QuantityInput.vue';

const { path, node, value, starter, take } = defineProps<
  FieldProps & {
    starter?: number[];
    /** Makes the edit, where more than this key changes with it. */
    take?: (parts: unknown[], index: number, gesture?: string) => void;
  }
>();
const SHORT_NAMES: Record<string, string> = { width: 'w', height: 'h', longitude: 'E', latitude: 'N' };
const project = useProject();
const shown = computed(() => value ?? node.default);
const part = computed(() => childNode(node, 0) ?? {});

const isInvalid = (index: number): boolean => project.hasProblemAt(path) || project.hasProblemAt([...path, index]);

function begin(): void {
  project.set(path, starter ?? starterFor(project.draft, path, node));
  void useLayout().reveal(path);
}

function change(index: number, typed: number | string | undefined, isStep: boolean): void {
  const parts = (node.parts ?? []).map((_, other) => (other === index ? typed : childOf(shown.value, other)) ?? '');
  const gesture = isStep ? fieldKey([...path, index]) : undefined;
  if (take) take(parts, index, gesture);
  else project.set(path, parts, gesture);
}
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description" :unit="unitSymbol(part.quantity)">
    <button
      v-if="optional && shown === undefined"
      class="button small"
      :aria-label="`Set ${node.title}`"
      @click="begin"
    >
      <Plus />Set
    </button>
    <template v-else>
      <QuantityInput
        v-for="(name, index) in node.parts"
        :key="name"
        :value="childOf(shown, index)"
        :part="SHORT_NAMES[name] ?? name"
        :label="`${node.title} ${name}`"
        :quantity="part.quantity"
        :wavelength-m="project.wavelengthM"
        :is-whole="part.type === 'integer'"
        :bounds="[part.minimum, part.maximum]"
        :invalid="isInvalid(index)"
        @change="(typed, isStep) => change(index, typed, isStep)"
      />
      <ClearButton v-if="optional && node.default === undefined" :path :name="node.title" />
    </template>
  </FieldRow>
</template>
