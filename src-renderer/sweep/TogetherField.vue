<script setup lang="ts">
// The numbers that a sweep sets along with its parameter.
import { Plus, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { nodeOf } from '../../src-shared/sweep/parameter.ts';
import { type Place, pointerOf } from '../../src-shared/sweep/pointer.ts';
import { listAt } from '../editing/edits.ts';
import type { FieldProps } from '../forms/field.ts';
import FieldRow from '../forms/FieldRow.vue';
import { useProject } from '../project/project.ts';
import { canSweep, placeOf, sweptAt } from './drafts.ts';
import ParameterPicker from './ParameterPicker.vue';

const { path } = defineProps<FieldProps>();
const project = useProject();
const isAdding = ref(false);
const pointers = computed(() => listAt(project.draft, path));
const parameter = computed(() => valueAt(project.draft, path.with(-1, 'parameter')));
const swept = computed(() => sweptAt(project.draft, path));

function allows(place: Place): boolean {
  const chief = placeOf(project.draft, parameter.value);
  const isAlike = chief && (['quantity', 'type'] as const).every((key) => nodeOf(chief)[key] === nodeOf(place)[key]);
  const isTaken = [parameter.value, ...pointers.value].includes(pointerOf(place.path));
  return isAlike === true && !isTaken && canSweep(project.draft, swept.value ?? {}, place.path);
}

function put(index: number, place?: Place): void {
  const next = pointers.value.toSpliced(index, 1, ...(place ? [pointerOf(place.path)] : []));
  isAdding.value = false;
  project.set(path, next.length > 0 ? next : undefined);
}
</script>

<template>
  <FieldRow :path :title="node.title" help="More numbers that take the same value, as a square panel's rows do." wide>
    <div class="stacked spacer rows">
      <div v-for="(pointer, index) in isAdding ? [...pointers, ''] : pointers" :key="index" class="line">
        <ParameterPicker :pointer :label="`Also set ${index + 1}`" :allows @choose="put(index, $event)" />
        <button class="icon-button small" :aria-label="`Remove number ${index + 1}`" @click="put(index)"><X /></button>
      </div>
      <div v-if="!isAdding">
        <button class="button small" @click="isAdding = true"><Plus />Add a number</button>
      </div>
    </div>
  </FieldRow>
</template>

<style scoped>
.rows {
  grid-template-columns: minmax(0, 1fr);
}
.line {
  display: flex;
  align-items: center;
  gap: 4px;
}
</style>
