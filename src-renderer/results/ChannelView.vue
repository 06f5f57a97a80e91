<script setup lang="ts">
import { CircleOff, Route } from '@lucide/vue';
import { computed, watch } from 'vue';
import { channelCharts } from '../../src-shared/studies/channel-charts.ts';
import { isDiffuse, MOST_DRAWN_RAYS, pathsOf, strongestPaths } from '../../src-shared/studies/channel-statistics.ts';
import { comparedChannels, pathRows } from '../../src-shared/studies/channel.ts';
import { idsOf } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { showScene } from '../site/actions.ts';
import ChoiceButtons from '../site/ChoiceButtons.vue';
import ComparedFigures from '../site/ComparedFigures.vue';
import { sceneRequests } from '../site/requests.ts';
import { channelSettings } from '../site/result-settings.ts';
import { useLayout } from '../shell/layout.ts';
import { useSteadyScale } from '../sweep/steady-scale.ts';
import EmptyState from '../ui/EmptyState.vue';
import ChartRow from './ChartRow.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'channel'>>();
const [project, layout] = [useProject(), useLayout()];
const settings = channelSettings(shown.value.study.id);

const hasDiffuse = computed(() =>
  [shown, other].some(
    (result) => result && pathsOf(result.value.data, (path) => isDiffuse(result.value.data, path)).length > 0,
  ),
);
const isSilent = computed(() => !other && !shown.value.data.powerW.some((powerW) => powerW > 0));
const sight = computed({
  get: () => (settings.showsPaths ? 'paths' : 'profiles'),
  set: (choice) => (settings.showsPaths = choice === 'paths'),
});

const steady = useSteadyScale(({ value }: typeof shown) => channelCharts([value], settings.withDiffuse)[0]!);
const charts = computed(() =>
  other
    ? channelCharts(
        [shown, other].map(({ value }, side) => ({ data: value.data, name: names[side] })),
        settings.withDiffuse,
      )
    : channelCharts([shown.value], settings.withDiffuse).map(steady),
);
const paths = computed(() => strongestPaths(shown.value.data, 'rays', MOST_DRAWN_RAYS));
const rows = computed(() => pathRows(shown.value.data, paths.value));
const compared = computed(
  () => other && comparedChannels([shown.value.data, other.value.data], names, settings.withDiffuse),
);

// A path is known by its place, which another result gives to another path.
watch(
  () => shown.value.data,
  () => (settings.markedPath = undefined),
);

function showRays(): void {
  const index = idsOf(project.draft, 'receivers').indexOf(shown.value.study.receiver);
  if (index >= 0) project.select(['receivers', index]);
  showScene();
  sceneRequests.showsRays = true;
}

defineExpose({
  sight: (): Sight =>
    settings.showsPaths ? { charts: [], table: rows.value } : { charts: charts.value, table: compared.value },
});
</script>

<template>
  <div class="toolbar">
    <ChoiceButtons v-model="sight" label="Show" :choices="{ profiles: 'Profiles', paths: 'Strongest paths' }" />
    <label v-if="hasDiffuse" class="check"><input v-model="settings.withDiffuse" type="checkbox" />Diffuse part</label>
    <span class="spacer" />
    <button v-if="!layout.isSceneShown" class="button small" @click="showRays"><Route />Rays in the scene</button>
  </div>
  <EmptyState
    v-if="isSilent"
    :icon="CircleOff"
    title="No path reaches this receiver"
    text="Allow more reflections or diffraction in the site, or move the receiver."
  />
  <div v-else-if="settings.showsPaths" class="paths" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          <th v-for="title in rows[0]" :key="title">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(path, row) in paths"
          :key="path"
          :class="{ marked: path === settings.markedPath }"
          @click="settings.markedPath = path === settings.markedPath ? undefined : path"
        >
          <td>
            <button :aria-pressed="path === settings.markedPath">{{ rows[row + 1]![0] }}</button>
          </td>
          <td v-for="(cell, column) in rows[row + 1]!.slice(1)" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p class="help">
      Click a path to mark it in the scene. Shares are of all power, diffuse included. The CSV has every path and tile.
    </p>
  </div>
  <template v-else>
    <ChartRow :charts />
    <ComparedFigures v-if="compared" :rows="compared" />
    <p v-else class="help definition">
      An angle spread is √(−2 ln R), where R = |Σ P·e<sup>jφ</sup>| / Σ P over the paths' powers P and angles φ.
    </p>
  </template>
</template>

<style scoped>
.paths {
  flex: 1;
  min-height: 0;
  padding: 0 12px 12px;
  overflow: auto;
}
.paths p {
  margin: 10px;
}
.paths :is(th, td):first-child,
.paths button {
  text-align: left;
  white-space: normal;
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--hover);
}
tbody tr.marked {
  background: var(--accent-soft);
}
.definition {
  padding: 0 14px 6px;
}
</style>
