<script setup lang="ts">
// One state of a cell, on one line: a varactor has dozens.
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { variantFor } from '../../src-shared/scenario/json-schema.ts';
import { childOf } from '../../src-shared/scenario/problem.ts';
import { attachFile, readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import { fieldKey } from '../shell/layout.ts';
import type { FieldProps } from './field.ts';
import FieldMessages from './FieldMessages.vue';
import FileButton from './FileButton.vue';
import FileFindings from './FileFindings.vue';
import PartPicker from './PartPicker.vue';
import QuantityInput from './QuantityInput.vue';

const { path, node, value } = defineProps<FieldProps & { isLast: boolean }>();
const PARTS = { magnitude: '|Γ|', phaseDeg: '∠' };
const project = useProject();
const name = computed(() => `State ${String(path.at(-1))}`);
const keys = computed(() => variantFor(node, value)?.properties ?? {});
const filePath = computed(() => [...path, 'file']);
const hasChoice = computed(() => readingAt(filePath.value).choices.length > 1 || childOf(value, 'parameter'));
</script>

<template>
  <div class="state" role="group" :aria-label="name" :data-field="fieldKey(path)">
    <div class="line">
      <span class="index muted">{{ path.at(-1) }}</span>
      <template v-if="keys.parameter">
        <span class="file" :data-field="fieldKey(filePath)">
          <FileButton
            :path="filePath"
            :value="childOf(value, 'file')"
            kind="touchstone"
            :label="name"
            @choose="attachFile(filePath, $event)"
          />
        </span>
        <span v-if="hasChoice" :data-field="fieldKey([...path, 'parameter'])">
          <PartPicker :path="[...path, 'parameter']" :node="keys.parameter" :value="childOf(value, 'parameter')" />
        </span>
      </template>
      <QuantityInput
        v-for="(part, key) in PARTS"
        v-else
        :key
        :data-field="fieldKey([...path, key])"
        :part
        :value="childOf(value, key)"
        :label="`${name} ${keys[key]?.title ?? key}`"
        :quantity="keys[key]?.quantity"
        :bounds="[keys[key]?.minimum, keys[key]?.maximum]"
        :invalid="project.hasProblemAt([...path, key])"
        @change="(typed, isStep) => project.set([...path, key], typed ?? '', isStep ? fieldKey(path) : undefined)"
      />
      <button
        class="icon-button small"
        :aria-label="`Delete ${name}`"
        title="Delete"
        :disabled="isLast"
        @click="project.set(path, undefined)"
      >
        <Trash2 />
      </button>
    </div>
    <FieldMessages :path within />
    <FileFindings :path="filePath" />
  </div>
</template>

<style scoped>
.state {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.line {
  display: flex;
  align-items: center;
  gap: 4px;
}
span.file {
  display: flex;
  flex: 1;
  min-width: 0;
}
.index {
  flex: none;
  min-width: 16px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
</style>
