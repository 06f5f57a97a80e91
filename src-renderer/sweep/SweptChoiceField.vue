<script setup lang="ts">
// The keys of a sweep whose choices depend on the study that it repeats. One that does not apply is left out.
import { computed } from 'vue';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { studySchema } from '../../src-shared/scenario/studies.ts';
import { CURVE_KEYS, CURVES } from '../../src-shared/sweep/curves.ts';
import { curveKeysOf } from '../../src-shared/sweep/readings.ts';
import { isSweep } from '../../src-shared/sweep/steps.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import type { FieldProps } from '../forms/field.ts';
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
  const hasNoise = project.draft.noise !== undefined;
  const keys = study && !isSweep(study) ? curveKeysOf(study, { isHeld, hasNoise }) : CURVE_KEYS;
  return keys.map((curve) => ({ label: CURVES[curve].title, value: curve }));
});
</script>

<template>
  <template v-if="key === 'receiver'"><ChoiceField v-if="appliesTo('link')" v-bind="props" /></template>
  <template v-else-if="key === 'point'"><NumberField v-if="appliesTo('points')" v-bind="props" /></template>
  <ChoiceField v-else v-bind="props" :options="choices" />
</template>
