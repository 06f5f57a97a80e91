<script setup lang="ts">
// A sweep's `parameter`. Choosing another gives it values to match.
import { computed } from 'vue';
import { pointerOf, type Place } from '../../src-shared/sweep/pointer.ts';
import { samePath, setValue } from '../editing/edits.ts';
import type { FieldProps } from '../forms/field.ts';
import FieldRow from '../forms/FieldRow.vue';
import { useProject } from '../project/project.ts';
import { canSweep, startingValues, sweptAt } from './drafts.ts';
import ParameterPicker from './ParameterPicker.vue';

const { path, value } = defineProps<FieldProps>();
const project = useProject();
const swept = computed(() => sweptAt(project.draft, path));
const invalid = computed(() => project.problems.some((problem) => samePath(problem.path, path)));
const allows = (place: Place): boolean => !swept.value || canSweep(project.draft, swept.value, place.path);

function choose(place: Place): void {
  const parameter = pointerOf(place.path);
  // The same key of another item keeps the values that were typed for it.
  const kindOf = (pointer: unknown): string => String(pointer).replace(/\/(?:\d+|-)(?=\/)/g, '');
  const keepsValues = kindOf(parameter) === kindOf(value);
  const keys = keepsValues
    ? { parameter }
    : {
        parameter,
        together: undefined,
        values: startingValues(project.draft, [place], swept.value, { bandHz: project.statesBandHz }),
      };
  const draft = Object.entries(keys).reduce(
    (next, [key, given]) => setValue(next, path.with(-1, key), given),
    project.draft,
  );
  if (draft !== project.draft) project.changeActive({ draft });
}
</script>

<template>
  <FieldRow :path :title="node.title" help="The number that changes from step to step." wide>
    <ParameterPicker :pointer="value" label="Parameter" :invalid :allows @choose="choose" />
  </FieldRow>
</template>
