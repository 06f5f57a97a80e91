<script setup lang="ts">
// The keys of a sweep whose choices depend on the study that it repeats. One that does not apply is left out.
import { computed } from 'vue';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { studySchema } from '../../src-shared/scenario/studies.ts';
import { CURVE_KEYS, curveKeysOf, CURVES } from '../../src-shared/sweep/curves.ts';
import { isSweep } from '../../src-shared/sweep/steps.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import type { FieldProps } from '../forms/field.ts';
import FieldRow from '../forms/FieldRow.vue';
import NumberField from '../forms/NumberField.vue';
import { useProject } from '../project/project.ts';
import { sweepableStudies, sweptAt } from './drafts.ts';

const props = defineProps<FieldProps>();
const project = useProject();
const key = computed(() => props.path.at(-1));
const swept = computed(() => sweptAt(project.draft, props.path));
const appliesTo = (type: string): boolean => swept.value?.type === type || props.value !== undefined;

const choices = computed((): { label: string; value: unknown }[] => {
  if (key.value === 'study') return sweepableStudies(project.draft).map(({ id }) => ({ label: String(id), value: id }));
  const study = wellFormed(studySchema, swept.value);
  const isHeld = valueAt(project.draft, [...props.path.slice(0, 2), 'type']) === 'frequencySweep';
  const keys = study && !isSweep(study) ? curveKeysOf(study, isHeld, project.draft.noise !== undefined) : CURVE_KEYS;
  return keys.map((curve) => ({ label: CURVES[curve].title, value: curve }));
});
const chosen = computed({
  get: () =>
    props.optional && props.value === undefined ? 0 : choices.value.findIndex(({ value }) => value === props.value),
  set: (index) => project.set(props.path, choices.value[index]?.value),
});
</script>

<template>
  <template v-if="key === 'receiver'"><ChoiceField v-if="appliesTo('link')" v-bind="props" /></template>
  <template v-else-if="key === 'point'"><NumberField v-if="appliesTo('points')" v-bind="props" /></template>
  <FieldRow v-else :path :title="node.title" :help="node.description">
    <select v-model="chosen" class="input" :aria-label="node.title" :aria-invalid="chosen < 0">
      <option v-if="chosen < 0" :value="-1" disabled>{{ value || 'Choose…' }}</option>
      <option v-for="({ label }, index) in choices" :key="index" :value="index">{{ label }}</option>
    </select>
  </FieldRow>
</template>
