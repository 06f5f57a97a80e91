<script setup lang="ts">
// An object. One that may be left out has a tick box.
import { computed } from 'vue';
import { starterFor } from '../editing/starters.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import ObjectFields from './ObjectFields.vue';

const { path, node, value, optional } = defineProps<FieldProps>();
const project = useProject();
const canBeOff = computed(() => optional && node.default === undefined);
const isOn = computed({
  get: () => !canBeOff.value || value !== undefined,
  set: (on) => project.set(path, on ? starterFor(project.draft, path, node) : undefined),
});
</script>

<template>
  <FieldGroup :path :title="node.title" :help="node.description">
    <template v-if="canBeOff" #heading>
      <label class="check"
        ><input v-model="isOn" type="checkbox" /><strong>{{ node.title }}</strong></label
      >
    </template>
    <ObjectFields v-if="isOn" :path :node :value />
  </FieldGroup>
</template>
