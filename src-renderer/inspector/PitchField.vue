<script setup lang="ts">
// A panel's pitch, and under it the panel's size, which sets the columns and rows.
import { computed } from 'vue';
import { heightM, widthM } from '../../src-shared/geometry/panel.ts';
import { toDigits } from '../../src-shared/math/round.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import type { FieldProps } from '../forms/field.ts';
import VectorField from '../forms/VectorField.vue';
import { useProject } from '../project/project.ts';
import RestatedRow from './RestatedRow.vue';

const props = defineProps<FieldProps>();
const project = useProject();
const sides = computed(() => {
  const panel = panelOfDraft(valueAt(project.draft, props.path.slice(0, -1)));
  return (
    panel && [
      { name: 'width', short: 'w', value: toDigits(widthM(panel), 9), key: 'columns', pitchM: panel.pitchUM },
      { name: 'height', short: 'h', value: toDigits(heightM(panel), 9), key: 'rows', pitchM: panel.pitchVM },
    ]
  );
});

function resize(index: number, sizeM: number, isStep: boolean): void {
  const { key, pitchM, value } = sides.value![index]!;
  // A step that is less than a cell still adds or takes one.
  const round = !isStep ? Math.round : sizeM > value ? Math.ceil : Math.floor;
  const cells = Math.max(1, round(toDigits(sizeM / pitchM, 9)));
  project.set(props.path.with(-1, key), cells, isStep ? `panel ${key}` : undefined);
}
</script>

<template>
  <VectorField v-bind="props" />
  <RestatedRow
    v-if="sides"
    :path
    title="Panel size"
    help="Sets the columns and rows to the nearest whole cells."
    quantity="length"
    :parts="sides"
    @change="resize"
  />
</template>
