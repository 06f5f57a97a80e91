<script setup lang="ts">
import { computed } from 'vue';
import { idsOf } from '../editing/edits.ts';
import { isCollection } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import { useTyping } from './typing.ts';

const { path, value } = defineProps<FieldProps>();
const project = useProject();

/** Such an id is held back here. In the draft it would take over another item's references, or lose its own. */
function faultOf(typed: string): string {
  const [collection] = path;
  if (path.at(-1) !== 'id' || !isCollection(collection) || typed === value) return '';
  if (typed === '') return 'Type an id.';
  return idsOf(project.draft, collection).includes(typed) ? 'Another item has this id. Type a different one.' : '';
}

const { text, listeners } = useTyping(
  () => (typeof value === 'string' ? value : ''),
  (typed) => faultOf(typed.trim()) === '' && project.set(path, typed.trim() || undefined),
);
const fault = computed(() => faultOf(text.value.trim()));
const invalid = computed(() => fault.value !== '' || project.hasProblemAt(path));
</script>

<template>
  <FieldRow :path :title="node.title" :help="fault ? undefined : node.description">
    <input
      v-model="text"
      class="input"
      :aria-label="node.title"
      :aria-invalid="invalid"
      spellcheck="false"
      autocomplete="off"
      v-on="listeners"
    />
  </FieldRow>
  <p v-if="fault" class="error-text" role="alert">{{ fault }}</p>
</template>

<style scoped>
.error-text {
  margin-top: -9px;
}
</style>
