<script setup lang="ts">
// A matrix has one of three sources, and each has keys of its own.
import { computed, ref } from 'vue';
import { childOf, valueAt } from '../../src-shared/scenario/problem.ts';
import { setValue } from '../editing/edits.ts';
import { withFile } from '../editing/held-files.ts';
import { stageOf } from '../editing/stage.ts';
import { zeroMatrix } from '../editing/starters.ts';
import { attachFiles, readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import ObjectFields from './ObjectFields.vue';

const { path, node, value } = defineProps<FieldProps>();
const SOURCES = {
  phaseDeg: { label: 'Typed phases', keys: ['phaseDeg', 'magnitude'] },
  states: { label: 'Typed states', keys: ['states'] },
  file: { label: 'A file or hex string', keys: ['file', 'values', 'entry'] },
};
type Source = keyof typeof SOURCES;

const project = useProject();
const has = (key: string): boolean => childOf(value, key) !== undefined;
const cellPath = computed(() => [...path.slice(0, 2), 'cell']);
/** States need discrete cells. */
const withCell = (draft: typeof project.draft) =>
  valueAt(draft, cellPath.value) === undefined ? setValue(draft, cellPath.value, { phaseBits: 1 }) : draft;

const source = computed({
  get: (): Source => (has('file') ? 'file' : has('states') ? 'states' : 'phaseDeg'),
  set(key) {
    const start = key === 'file' ? '' : zeroMatrix(stageOf(project.draft, path));
    const draft = setValue(project.draft, path, { type: 'matrix', [key]: start });
    project.changeActive({ draft: key === 'states' ? withCell(draft) : draft });
  },
});

/** A stray key stays in sight, so that it can be cleared. */
const except = computed(() => {
  const hasPatterns = readingAt([...path, 'file']).choices.length > 1;
  const wanted = SOURCES[source.value].keys.filter((key) => key !== 'entry' || hasPatterns);
  return Object.keys(node.properties ?? {}).filter((key) => !wanted.includes(key) && !has(key));
});

const hex = ref('');
async function takeHex(): Promise<void> {
  if (hex.value.trim() === '') return;
  const file = { name: 'pasted hex.txt', bytes: new TextEncoder().encode(hex.value) };
  hex.value = '';
  await attachFiles([file], ({ draft, files }, [held]) => {
    const fresh = withCell(setValue(draft, path, { type: 'matrix', values: 'states' }));
    return withFile({ draft: fresh, files }, [...path, 'file'], held!);
  });
}
</script>

<template>
  <FieldRow :path="[...path, 'type']" title="Given as" :help="undefined">
    <select v-model="source" class="input" aria-label="Given as">
      <option v-for="({ label }, key) in SOURCES" :key :value="key">{{ label }}</option>
    </select>
  </FieldRow>
  <ObjectFields :path :node :value :except />
  <FieldRow
    v-if="source === 'file'"
    :path="[...path, 'hex']"
    title="Or hex"
    help="One bit for each cell, the top left first, as an OpenSourceRIS board takes it."
  >
    <input
      v-model="hex"
      class="input"
      aria-label="Hex string"
      placeholder="Paste, then Enter"
      spellcheck="false"
      autocomplete="off"
      @blur="takeHex"
      @keydown.enter="takeHex"
    />
  </FieldRow>
</template>
