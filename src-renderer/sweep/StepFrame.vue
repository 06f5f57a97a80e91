<script setup lang="ts">
// Tells the view inside it of all the steps, for `useSteadyScale`.
import { provide } from 'vue';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { Shown } from '../runs/shown.ts';
import { SWEPT_STEPS } from './steady-scale.ts';

const { stepAt, count } = defineProps<{ stepAt: (place: number) => Shown<StudyResult>; count: number }>();

provide(SWEPT_STEPS, function* () {
  for (let place = 0; place < count; place++) yield stepAt(place);
});
</script>

<template>
  <slot />
</template>
