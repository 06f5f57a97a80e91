<script setup lang="ts">
// Gives the scenario one of a sweep's values, in every number that the sweep sets.
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import { childOf } from '../../src-shared/scenario/problem.ts';
import { formatValue, type Parameter, parameterOf } from '../../src-shared/sweep/parameter.ts';
import { withValue } from '../../src-shared/sweep/steps.ts';
import { listAt } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { placeOf } from './drafts.ts';

const { sweepId, parameter, value } = defineProps<{ sweepId: string; parameter: Parameter; value: number }>();
const [project, runs] = [useProject(), useRuns()];

/** None where the sweep has been pointed at other numbers since this result. */
const places = computed(() => {
  const sweep = listAt(project.draft, ['studies']).find((study) => childOf(study, 'id') === sweepId);
  const pointers = [childOf(sweep, 'parameter'), childOf(sweep, 'together')].flat();
  const found = pointers.flatMap((pointer) => placeOf(project.draft, pointer) ?? []);
  return parameterOf(found).title === parameter.title ? found : [];
});
const isInUse = computed(() => places.value.every(({ stops }) => stops.at(-1)?.value === value));
const text = computed(() => formatValue(value, parameter.unit));
</script>

<template>
  <button
    v-if="places.length > 0 && !runs.pinned"
    class="button small"
    :disabled="isInUse"
    :title="`Set ${parameter.title} to ${text}`"
    @click="project.changeActive({ draft: withValue(project.draft, places, value) })"
  >
    <template v-if="isInUse"><Check />{{ text }} is in use</template>
    <template v-else>Use {{ text }}</template>
  </button>
</template>
