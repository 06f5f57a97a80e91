<script setup lang="ts">
// Any of a few names, or of the ids of other items.
import { computed } from 'vue';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { idsOf, listAt, setValue } from '../editing/edits.ts';
import { choiceLabel } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';

const { path, node, value } = defineProps<FieldProps>();
const RIVALS: Partial<Record<string, string>> = { maximize: 'suppress', suppress: 'maximize' };
const project = useProject();
const refersTo = computed(() => childNode(node, 0)?.refersTo);
// An id whose item is gone stays listed, so that it can be unticked.
const names = computed((): string[] => {
  const known = refersTo.value ? idsOf(project.draft, refersTo.value) : (childNode(node, 0)?.enum ?? []);
  return [...new Set([...known, ...(isList(value) ? value.filter((name) => typeof name === 'string') : [])])];
});
/** An optimised mode's only transmitter is the wanted one, so there is nothing to cancel. */
const isMoot = computed(() => path.at(-1) === 'interferers' && names.value.length < 2 && !chosen.value.length);
const chosen = computed({
  get: () => [value, node.default].find(isList) ?? [],
  set(ticked) {
    const ordered = names.value.filter((name) => ticked.includes(name));
    // A receiver is served or suppressed, so a tick in one list takes it from the other.
    const rivalKey = RIVALS[String(path.at(-1))];
    const rivals = rivalKey ? listAt(project.draft, path.with(-1, rivalKey)) : [];
    const left = rivals.filter((name) => !ticked.includes(name));
    const draft = setValue(project.draft, path, ordered);
    project.changeActive({
      draft: left.length < rivals.length ? setValue(draft, path.with(-1, rivalKey!), left) : draft,
    });
  },
});
</script>

<template>
  <FieldRow v-if="!isMoot" :path :title="node.title" :help="node.description">
    <div class="stacked" role="group" :aria-label="node.title">
      <label v-for="name in names" :key="name" class="check"
        ><input v-model="chosen" type="checkbox" :value="name" />{{ refersTo ? name : choiceLabel(name) }}</label
      >
      <span v-if="names.length === 0" class="muted">There are no {{ refersTo }} yet.</span>
    </div>
  </FieldRow>
</template>
