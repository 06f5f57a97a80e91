<script setup lang="ts">
import { computed, defineAsyncComponent, shallowRef, watchEffect } from 'vue';
import type { Heatmap } from '../../src-shared/charts/chart.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { mapHeatmap } from '../../src-shared/studies/map.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { shownStudy } from '../runs/shown.ts';
import NextSteps from './NextSteps.vue';
import { useSession } from './session.ts';

const SceneView = defineAsyncComponent(() => import('../scene/SceneView.vue'));
/** Each is loaded whole, and a project may keep many. */
const MAX_MAPS = 6;

const [project, session, preview] = [useProject(), useSession(), usePreview()];

/** An error in one field should not blank the scene, nor end a drag that passes over a panel. */
const lastValid = shallowRef<{ key: string | undefined; scenario: Scenario }>();
watchEffect(() => {
  if (project.scenario) lastValid.value = { key: project.activeKey, scenario: project.scenario };
});
const scenario = computed(() => (lastValid.value?.key === project.activeKey ? lastValid.value?.scenario : undefined));

const heatmaps = new WeakMap<StudyResult, Heatmap>();
const maps = computed(() =>
  (scenario.value?.studies ?? [])
    .filter((study, index) => study.type === 'map' && (index < MAX_MAPS || project.selection[1] === index))
    .flatMap(({ id }) => {
      const shown = shownStudy(id).value;
      // A map has no badge here, so an outdated one stays only until the preview has caught up.
      const isFollowing = session.preferences.livePreview && preview.isBusy && !shown?.run;
      if (shown?.value.type !== 'map' || (shown.isStale && !isFollowing)) return [];
      const heatmap = heatmaps.get(shown.value) ?? mapHeatmap(shown.value.study, shown.value.data, shown.scenario);
      heatmaps.set(shown.value, heatmap);
      return [{ study: shown.value.study, heatmap }];
    }),
);
const cells = computed(() => Object.fromEntries([...preview.cells].map(([id, { value }]) => [id, value])));

function move(path: KeyPath, pointM: Vec3, isFinal: boolean): void {
  project.set(path, [...pointM], 'drag');
  if (isFinal) project.endGesture();
}
</script>

<template>
  <section class="scene-pane" aria-label="Scene" data-scene>
    <template v-if="scenario">
      <SceneView
        :scenario
        :cells
        :maps
        :selected="project.selection"
        :dark="session.isDark"
        :frame-key="`${project.activeKey}`"
        @select="(path: KeyPath) => project.select(path.slice(0, 2))"
        @move="move"
      />
      <span v-if="!project.scenario" class="badge warning">Out of date: the scenario has errors</span>
    </template>
    <NextSteps v-else />
  </section>
</template>

<style scoped>
.scene-pane {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.badge {
  position: absolute;
  top: 48px;
  left: 50%;
  translate: -50%;
}
</style>
