<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, defineAsyncComponent, shallowRef, watchEffect } from 'vue';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { toast } from '../dialogs/dialogs.ts';
import { listAt } from '../editing/edits.ts';
import { COLLECTIONS } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useSceneResults } from '../scene/use-results.ts';
import { addDrawn, removeSitePart } from '../site/actions.ts';
import { withEdits } from '../site/carrying.ts';
import { drawableScenario, siteOfDraft, withEveryStudy } from '../site/drafted.ts';
import type { Edit } from '../site/mounting.ts';
import { sitePartOf } from '../site/parts.ts';
import AddButton from '../tree/AddButton.vue';
import NextSteps from './NextSteps.vue';
import { useSession } from './session.ts';

const SceneView = defineAsyncComponent(() => import('../scene/SceneView.vue'));

/** Each edit checks every listed wall and building. Among more than this, a drag takes effect when it is let go. */
const MOST_LIVE_PARTS = 300;

const [project, session] = [useProject(), useSession()];

const present = computed(() => {
  const { scenario, draft } = project;
  if (!scenario) return drawableScenario(draft);
  const whole = withEveryStudy(scenario, draft);
  return scenario.site ? { ...whole, site: siteOfDraft(draft) } : whole;
});
/** An error in one field should not blank the scene, nor end a drag that passes over a panel. */
const last = shallowRef<{ key: string | undefined; scenario: Scenario }>();
watchEffect(() => {
  if (present.value) last.value = { key: project.activeKey, scenario: present.value };
  // As after undoing the site that a new scenario began with.
  else if (last.value?.scenario.site && project.draft.site === undefined) last.value = undefined;
});
const scenario = computed(() => (last.value?.key === project.activeKey ? last.value?.scenario : undefined));
const { maps, cells, rays, markedPath } = useSceneResults(scenario);

/** A site can be seen before there is anything in it, so the steps to a first result stand over it. */
const missing = computed(() =>
  present.value?.site && present.value.transmitters.length * present.value.studies.length === 0
    ? (['transmitters', 'surfaces'] as const).filter((key) => listAt(project.draft, [key]).length === 0)
    : [],
);

/** By path, in the order of their last change. */
const waiting = new Map<string, Edit>();

function edit(edits: Edit[], isFinal: boolean): void {
  for (const change of edits) {
    waiting.delete(String(change[0]));
    waiting.set(String(change[0]), change);
  }
  const { walls = [], buildings = [] } = scenario.value?.site ?? {};
  if (!isFinal && walls.length + buildings.length > MOST_LIVE_PARTS) return;
  const draft = withEdits(project.draft, waiting.values());
  if (draft !== project.draft) project.changeActive({ draft }, { gesture: 'drag' });
  waiting.clear();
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
        :rays
        :marked-path
        :selected="project.selection"
        :dark="session.isDark"
        :frame-key="`${project.activeKey}`"
        @select="(path: KeyPath) => project.select(path[0] === 'site' ? sitePartOf(path) : path.slice(0, 2))"
        @move="(path: KeyPath, pointM: Vec3, isFinal: boolean) => edit([[path, [...pointM]]], isFinal)"
        @edit="edit"
        @add="addDrawn"
        @remove="removeSitePart"
        @notice="toast"
      />
      <div v-if="missing.length > 0" class="over steps">
        <AddButton
          v-for="(collection, index) in missing"
          :key="collection"
          :collection
          class="button small"
          :class="{ primary: index === 0 }"
          ><Plus />Add a {{ COLLECTIONS[collection].item.toLowerCase() }}</AddButton
        >
      </div>
      <span v-else-if="!project.scenario" class="over badge warning"
        >{{ present ? 'The' : 'Out of date: the' }} scenario has errors</span
      >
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
.steps {
  display: flex;
  gap: 6px;
}
.over {
  position: absolute;
  top: 48px;
  left: 50%;
  translate: -50%;
}
</style>
