<script setup lang="ts">
// Where a result comes from, whether it still matches the scenario, and its exports.
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import { ask } from '../dialogs/dialogs.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { useRuns } from '../runs/runs.ts';
import type { Shown } from '../runs/shown.ts';
import { useSession } from '../shell/session.ts';
import type { Action } from '../ui/action.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import ErrorInTheWay from './ErrorInTheWay.vue';

const { shown, exports, studyId } = defineProps<{ shown: Shown<unknown>; exports: Action[]; studyId?: string }>();
const [project, runs, preview, session] = [useProject(), useRuns(), usePreview(), useSession()];

async function unlessOutdated(exportIt: Action['run']): Promise<void> {
  const message = 'The scenario has changed since it was computed.';
  if (!shown.isStale || runs.pinned || (await ask('This result is out of date', message, { yes: 'Export it anyway' })))
    exportIt();
}
const actions = computed(() => exports.map((action) => ({ ...action, run: () => unlessOutdated(action.run) })));

const state = computed(() => {
  const isHeldUp = project.problemsOf(studyId).length > 0;
  const isFollowing = preview.isBusy && session.preferences.livePreview && !runs.pinned && !isHeldUp;
  if (shown.isStale) {
    const why = isHeldUp ? 'The scenario has errors.' : 'The scenario has changed since this was computed.';
    return isFollowing ? { text: 'Updating…', kind: '', why } : { text: 'Out of date', kind: 'warning', why };
  }
  if (!shown.isCoarse) return { text: 'Up to date', kind: 'good', why: 'This matches the scenario as it is now.' };
  return {
    text: isFollowing ? 'Refining…' : 'Coarse: run it for every pixel',
    kind: isFollowing ? '' : 'warning',
    why: 'This has fewer pixels than the study asks for.',
  };
});
</script>

<template>
  <div class="toolbar bar">
    <strong class="ellipsis source">{{ shown.run ? runs.nameOf(shown.run) : 'Preview' }}</strong>
    <span class="badge" :class="state.kind" :title="state.why" role="status" aria-label="State of the result">{{
      state.text
    }}</span>
    <button v-if="runs.pinned" class="button small" @click="runs.pinnedId = null">Back to the newest</button>
    <span class="spacer" />
    <slot />
    <ActionMenu :actions
      ><button class="button small"><Download />Export</button></ActionMenu
    >
  </div>
  <ErrorInTheWay v-if="shown.isStale && !runs.pinned" :study-id />
</template>

<style scoped>
.bar {
  flex-wrap: nowrap;
  border-bottom: 1px solid var(--border);
}
.source {
  max-width: 160px;
  padding-left: 2px;
}
</style>
