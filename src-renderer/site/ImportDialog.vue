<script setup lang="ts">
import { computed } from 'vue';
import { finiteExtent } from '../../src-shared/math/arrays.ts';
import { formatCount, formatFixed, formatLength, plural } from '../../src-shared/format.ts';
import type { Footprints } from '../../src-shared/scenario/contents.ts';
import { spanAlong } from '../../src-shared/site/outlines.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { underFile } from '../forms/messages.ts';
import type { Reading } from '../project/readings.ts';
import FigureList from '../ui/FigureList.vue';
import { keptOriginDeg } from './kept-origin.ts';

/** `old` is what the `replaced` file holds. */
const { reading, old } = defineProps<{ name: string; reading: Reading; replaced?: string; old?: Footprints }>();
const emit = defineEmits<{ close: [isWanted?: boolean] }>();

const figures = computed(() => {
  const footprints = reading.content as Footprints | undefined;
  if (!footprints) return undefined;
  const { buildings } = footprints;
  const originDeg = keptOriginDeg(old, footprints) ?? footprints.originDeg;
  const corners = buildings.flatMap(({ rings }) => rings[0] ?? []);
  const side = (axis: 0 | 1): string => formatLength(spanAlong(corners, axis), 3);
  const heightsM = buildings.flatMap(({ heightM }) => heightM ?? []);
  const range = [...new Set(finiteExtent(heightsM))].map((heightM) => formatLength(heightM, 3)).join(' to ');
  const unknown = buildings.length - heightsM.length;
  const heights = [
    heightsM.length > 0 && `${formatCount(heightsM.length)} from the file, ${range}`,
    unknown > 0 && `${formatCount(unknown)} with the default height, which you can set next`,
  ];
  return [
    {
      label: 'Buildings',
      value: `${formatCount(buildings.length)}, with ${plural(buildings.flatMap(({ rings }) => rings.flat()).length, 'wall')}`,
    },
    { label: 'Extent', value: `${side(0)} west to east (x), ${side(1)} south to north (y)` },
    { label: 'Heights', value: heights.filter(Boolean).join('; ') },
    {
      label: 'x = y = 0',
      value: `longitude ${formatFixed(originDeg[0], 6)}°, latitude ${formatFixed(originDeg[1], 6)}°`,
    },
  ];
});
</script>

<template>
  <ModalFrame
    :title="`Footprints in ${name}`"
    :width="600"
    @dismiss="emit('close')"
    @submit="reading.isLoading || emit('close', figures !== undefined)"
  >
    <p v-if="reading.isLoading" class="muted" role="status">Reading…</p>
    <p v-else-if="!figures" class="error-text wrap" role="alert">
      Nothing was imported. {{ underFile(reading.fault ?? '') }}
    </p>
    <template v-else>
      <FigureList :figures />
      <section v-if="reading.notes.length > 0" aria-label="Skipped or assumed">
        <h3>Skipped or assumed</h3>
        <ul>
          <li v-for="note in reading.notes" :key="note" class="wrap">{{ underFile(note) }}</li>
        </ul>
      </section>
      <p v-else class="muted">Nothing was skipped or assumed.</p>
      <p v-if="replaced" class="warning-text wrap">
        These take the place of the buildings of {{ replaced }}. Devices keep their coordinates.
      </p>
    </template>
    <template #buttons>
      <button v-if="figures || reading.isLoading" type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" autofocus>
        {{ figures || reading.isLoading ? 'Import' : 'OK' }}
      </button>
    </template>
  </ModalFrame>
</template>

<style scoped>
li {
  margin: 4px 0 0 18px;
  font-size: 12px;
  list-style: disc;
}
</style>
