<script setup lang="ts">
import { computed } from 'vue';
import { nodeAt } from '../../src-shared/scenario/json-schema.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import FieldMessages from '../forms/FieldMessages.vue';
import ObjectFields from '../forms/ObjectFields.vue';
import { useProject } from '../project/project.ts';
import { SITE_ACTIONS } from './additions.ts';
import { SITE_LISTS, SITE_PARTS } from './parts.ts';

const { path } = defineProps<{ path: KeyPath }>();
const project = useProject();
const node = computed(() => nodeAt(project.draft, path) ?? {});
const isWhole = computed(() => path.length === 1);
</script>

<template>
  <p class="help">{{ node.description }}</p>
  <FieldMessages :path />
  <template v-if="isWhole">
    <FieldMessages v-for="list in SITE_LISTS" :key="list" :path="[...path, list]" />
  </template>
  <!-- Each part has a row in the tree, and a form of its own. -->
  <ObjectFields :path :node :value="valueAt(project.draft, path)" :except="isWhole ? Object.keys(SITE_PARTS) : []" />
  <div v-if="isWhole" class="additions">
    <button v-for="{ label, icon, run } in SITE_ACTIONS" :key="label" class="button small" @click="run">
      <component :is="icon" />{{ label }}
    </button>
  </div>
</template>

<style scoped>
.additions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
</style>
