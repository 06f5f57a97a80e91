<script setup lang="ts">
// What the files of a surface's cell or of a device's antenna hold.
import { Download, Maximize2 } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { antennaPicture, statesPicture } from '../../src-shared/cells/pictures.ts';
import { statesVerdict } from '../../src-shared/cells/state-verdict.ts';
import { formatLength, formatSi } from '../../src-shared/format.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';

import { itemName } from '../editing/labels.ts';
import { startsWith } from '../editing/edits.ts';
import { readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import CurveChart from '../results/CurveChart.vue';
import { pictureActions } from '../results/export.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import FigureList from '../ui/FigureList.vue';
import { antennaAt, carrierOf, cellAt } from './hardware.ts';
import StatesTable from './StatesTable.vue';

const { path, isLarge } = defineProps<{ path: KeyPath; isLarge?: boolean }>();
defineEmits<{ enlarge: [title: string] }>();
const project = useProject();
const name = computed(() => itemName(valueAt(project.draft, path), Number(path[1])));
const carrierHz = computed(() => carrierOf(project.draft));
const cell = computed(() => {
  const found = cellAt(project.draft, path);
  return found && 'states' in found ? found : undefined;
});
const picture = computed(() => {
  if (cell.value) return statesPicture(name.value, cell.value, carrierHz.value);
  const antenna = antennaAt(project.draft, path);
  return antenna && antennaPicture(name.value, antenna.file, antenna.cuts);
});
const charts = computed(() =>
  (picture.value?.charts ?? []).flatMap((chart) => (chart.kind === 'lines' ? [{ ...chart, noLegend: true }] : [])),
);
const verdict = computed(() =>
  cell.value && carrierHz.value !== undefined ? statesVerdict(cell.value, carrierHz.value) : undefined,
);
const radiationPath = computed(() => [...path, 'radiation']);
const hasFiles = computed(() => cell.value?.states.some((state) => 'file' in state));
/** Measured states stand for a real board. Nothing is said where the model was chosen. */
const hasModelByDefault = computed(() => hasFiles.value && valueAt(project.draft, radiationPath.value) === undefined);
const pitchText = computed(() => {
  const panel = panelOfDraft(valueAt(project.draft, path));
  return panel && `${formatLength(panel.pitchUM)} × ${formatLength(panel.pitchVM)}`;
});
const title = computed(() => (cell.value ? 'The states' : 'The antenna’s cuts'));

// The form above is long, so the plots come into sight once a file that was just chosen has been read.
const section = useTemplateRef<HTMLElement>('section');
const ownFiles = computed(() =>
  project.references.filter((file) => file.kind !== 'matrix' && startsWith(file.path, path)),
);
const known = new Set(ownFiles.value.map((file) => file.name));
watch(
  charts,
  () => {
    const fresh = ownFiles.value.filter((file) => !known.has(file.name) && readingAt(file.path).content);
    for (const file of fresh) known.add(file.name);
    if (fresh.length > 0) section.value?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  },
  { flush: 'post' },
);
</script>

<template>
  <section v-if="picture" ref="section" :class="{ large: isLarge }" :aria-label="title">
    <header v-if="!isLarge">
      <h3 class="spacer">{{ title }}</h3>
      <template v-if="charts.length > 0">
        <ActionMenu :actions="pictureActions(`${name}-${cell ? 'states' : 'antenna'}`, () => picture!)">
          <button class="icon-button small" aria-label="Export the plots" title="Export the plots"><Download /></button>
        </ActionMenu>
        <button class="button small" @click="$emit('enlarge', picture.title)"><Maximize2 />Enlarge</button>
      </template>
    </header>
    <div v-if="verdict" class="verdict" :class="{ poor: verdict.isPoor }" role="note">
      <p>{{ verdict.text }}</p>
      <button
        v-if="verdict.betterHz"
        type="button"
        class="button small"
        title="Lengths stay as they are, so check the cell pitch afterwards."
        @click="project.set(['frequencyHz'], verdict.betterHz)"
      >
        Set the frequency to {{ formatSi(verdict.betterHz, 'Hz', 7) }}
      </button>
    </div>
    <p v-if="hasFiles && pitchText && !isLarge" class="help">
      The files do not give the cell's size. Check that they were made for this pitch, {{ pitchText }}.
    </p>
    <div v-if="hasModelByDefault && !isLarge" class="verdict poor" role="note">
      <p>
        The radiation model is Huygens, which gains or loses power when it steers. Reciprocal is closer to real boards.
      </p>
      <button type="button" class="button small" @click="project.set(radiationPath, 'reciprocal')">
        Use Reciprocal
      </button>
    </div>
    <div v-if="charts.length > 0" class="charts" :class="{ polar: !cell }">
      <CurveChart v-for="(chart, index) in charts" :key="index" :chart />
    </div>
    <template v-if="cell">
      <StatesTable :cell :carrier-hz :has-keys="charts.length > 0" />
      <p class="help">{{ picture.subtitle }}</p>
    </template>
    <FigureList v-else :figures="picture.headlines" />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
header {
  display: flex;
  align-items: center;
  gap: 4px;
}
.verdict {
  display: grid;
  justify-items: start;
  gap: 6px;
  font-size: 12px;
}
.verdict.poor {
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--warning-soft);
}
.verdict.poor p {
  color: var(--warning);
}
.charts {
  display: grid;
  grid-auto-rows: 190px;
  margin: 0 -14px;
}
.charts.polar {
  grid-auto-rows: 300px;
}
.large .charts {
  grid-template: clamp(260px, 50vh, 480px) / 1fr 1fr;
  margin: 0;
}
.large .charts.polar {
  grid-template-rows: clamp(260px, 100vh - 330px, 540px);
}
</style>
