<script setup lang="ts">
// A list of numbers or points, or a matrix.
import { computed, shallowRef } from 'vue';
import { plural } from '../../src-shared/format.ts';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { isList, valueAt } from '../../src-shared/scenario/problem.ts';
import { startsWith } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import { tableShapeAt } from './messages.ts';
import { unitSymbol } from './quantity.ts';
import { readTable, showTable } from './table-text.ts';
import { useTyping } from './typing.ts';

/** A text area stalls the page beyond this. */
const MAX_SHOWN_VALUES = 10_000;

const { path, node, value, optional } = defineProps<FieldProps>();
const project = useProject();
const shape = computed(() => tableShapeAt(project.draft, path, node) ?? { hasRows: false });
const valueCount = computed(() => (isList(value) ? value.length * (isList(value[0]) ? value[0].length : 1) : 0));
const isTooLarge = computed(() => valueCount.value > MAX_SHOWN_VALUES);
const stored = computed(() =>
  typeof value === 'string' ? value : isList(value) && !isTooLarge.value ? showTable(value, shape.value) : '',
);

/** What was skipped or assumed in the last paste. It is shown for as long as that is the value. */
const pasted = shallowRef<{ value: unknown; notes: string[] }>();
const { text, listeners } = useTyping(
  () => stored.value,
  (typed) => {
    const notes: string[] = [];
    const table = readTable(typed, shape.value, project.wavelengthM, notes);
    if (typed.trim() !== '') project.set(path, table.ok ? table.value : typed);
    else if (!isTooLarge.value) project.set(path, optional ? undefined : []);
    pasted.value = { value: valueAt(project.draft, path), notes };
  },
);

const how = computed(() => {
  const parts = childNode(node, 0)?.parts;
  if (!shape.value.hasRows) return 'Part them with commas, or give from:step:to.';
  return `${parts ? `One to a line, as ${parts.join(', ')}` : 'A row to a line'}; or paste from a spreadsheet.`;
});
const invalid = computed(() => project.problems.some((problem) => startsWith(problem.path, path)));
</script>

<template>
  <FieldRow :path :title="node.title" :help="`${node.description} ${how}`" :unit="unitSymbol(shape.quantity)" wide>
    <textarea
      v-model="text"
      class="input"
      :rows="value === undefined ? 1 : 4"
      :wrap="shape.hasRows ? 'off' : 'soft'"
      :aria-label="node.title"
      :aria-invalid="invalid"
      :placeholder="isTooLarge ? `${plural(valueCount, 'value')}: too many to show. Paste to replace them.` : ''"
      spellcheck="false"
      v-on="listeners"
    />
    <template v-if="pasted && pasted.value === value" #findings>
      <p v-for="note in pasted.notes" :key="note" class="warning-text field-note" role="status">{{ note }}</p>
    </template>
  </FieldRow>
</template>
