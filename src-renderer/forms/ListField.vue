<script setup lang="ts">
// A list of objects, such as a surface's modes.
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { childNode, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { starterFor } from '../editing/starters.ts';
import { useProject } from '../project/project.ts';
import { fieldKey } from '../shell/layout.ts';
import type { FieldProps } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import FieldMessages from './FieldMessages.vue';
import ObjectFields from './ObjectFields.vue';
import VariantField from './VariantField.vue';

const { path, node, value } = defineProps<FieldProps>();
const project = useProject();
const items = computed(() => (isList(value) ? value : []));
const itemNode = computed(() => childNode(node, 0) ?? {});
const firstKind = computed(() => variantsOf(itemNode.value)?.[0]);
const nameOf = (index: number): string => `${itemNode.value.title ?? ''} ${index + 1}`;
const insert = (index: number, item: unknown): void => project.set(path, items.value.toSpliced(index, 0, item));
</script>

<template>
  <div class="list" :data-field="fieldKey(path)">
    <FieldGroup v-for="(item, index) in items" :key="index" :path="[...path, index]" :title="nameOf(index)">
      <template #tools>
        <button
          class="icon-button small"
          :aria-label="`Duplicate ${nameOf(index)}`"
          title="Duplicate"
          @click="insert(index + 1, item)"
        >
          <Copy />
        </button>
        <button
          class="icon-button small"
          :aria-label="`Delete ${nameOf(index)}`"
          title="Delete"
          :disabled="items.length <= (node.minItems ?? 0)"
          @click="project.set([...path, index], undefined)"
        >
          <Trash2 />
        </button>
      </template>
      <component
        :is="firstKind ? VariantField : ObjectFields"
        :path="[...path, index]"
        :node="itemNode"
        :value="item"
      />
    </FieldGroup>
    <FieldMessages :path />
    <div class="more">
      <button
        class="button small"
        @click="insert(items.length, starterFor(project.draft, [...path, items.length], firstKind ?? itemNode))"
      >
        <Plus />Add {{ itemNode.title?.toLowerCase() }}
      </button>
      <p class="help">{{ node.description }}</p>
    </div>
  </div>
</template>

<style scoped>
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
.more {
  display: flex;
  align-items: center;
  gap: 8px;
}
</style>
