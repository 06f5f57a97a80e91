<script setup lang="ts">
// Where a plane wave comes from: the vector, and under it the same as angles from the first surface.
import { computed } from 'vue';
import { anglesOfDirection, directionOfAngles, worldVector } from '../../src-shared/geometry/panel.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { sightingOf } from '../editing/beam.ts';
import { itemName } from '../editing/labels.ts';
import { rounded } from '../editing/starters.ts';
import type { FieldProps } from '../forms/field.ts';
import VectorField from '../forms/VectorField.vue';
import { useProject } from '../project/project.ts';
import RestatedRow from './RestatedRow.vue';

const props = defineProps<FieldProps>();
const project = useProject();
const surface = computed(() => valueAt(project.draft, ['surfaces', 0]));
const panel = computed(() => panelOfDraft(surface.value));
const angles = computed(() => {
  const source = panel.value && sightingOf(panel.value, { from: props.value });
  if (!source) return undefined;
  const { azimuthDeg, elevationDeg } = anglesOfDirection(source.direction);
  return [
    { name: 'azimuth', short: 'az', value: toDecimals(azimuthDeg, 6) },
    { name: 'elevation', short: 'el', value: toDecimals(elevationDeg, 6) },
  ];
});

function turn(index: number, angleDeg: number, isStep: boolean): void {
  const [azimuthDeg = 0, elevationDeg = 0] = angles.value!.map(({ value }) => value).with(index, angleDeg);
  const from = worldVector(panel.value!, directionOfAngles(azimuthDeg, elevationDeg));
  project.set(props.path, rounded(from), isStep ? `arrival ${index}` : undefined);
}
</script>

<template>
  <VectorField v-bind="props" />
  <RestatedRow
    v-if="angles"
    :path
    title="Angles"
    :help="`The same direction, as azimuth and elevation from the normal of ${itemName(surface, 0)}.`"
    quantity="angle"
    :parts="angles"
    @change="turn"
  />
</template>
