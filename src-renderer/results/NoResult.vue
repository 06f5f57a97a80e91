<script setup lang="ts">
import { ChartSpline, CircleAlert, Hourglass, Play } from '@lucide/vue';
import { computed } from 'vue';
import { isStillToAdd } from '../forms/messages.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { useRuns } from '../runs/runs.ts';
import type { Showing } from '../runs/shown.ts';
import { runCommand } from '../shell/commands.ts';
import { useLayout } from '../shell/layout.ts';
import NextSteps from '../shell/NextSteps.vue';
import { useSession } from '../shell/session.ts';
import EmptyState from '../ui/EmptyState.vue';
import ErrorInTheWay from './ErrorInTheWay.vue';

defineProps<{ showing: Showing<unknown>; studyId?: string }>();
const [project, runs, preview, session, layout] = [useProject(), useRuns(), usePreview(), useSession(), useLayout()];
// On a large screen the scene's pane lists the next steps.
const isUnfinished = computed(() => project.problems.some((problem) => isStillToAdd(project.draft, problem)));
</script>

<template>
  <EmptyState v-if="showing.fault" :icon="CircleAlert" title="This result cannot be read" :text="showing.fault" />
  <EmptyState v-else-if="showing.isLoading" :icon="Hourglass" title="Loading…" text="" />
  <EmptyState
    v-else-if="!project.scenario && layout.isWide && isUnfinished"
    :icon="ChartSpline"
    title="Results appear here"
    text="They follow each edit, once the scenario has a surface and a transmitter."
  />
  <NextSteps v-else-if="!project.scenario || project.problemsOf().length > 0" />
  <EmptyState
    v-else-if="project.problemsOf(studyId).length > 0"
    :icon="CircleAlert"
    title="This study waits for an error to be mended"
    text="The rest of the scenario is previewed without it."
    ><ErrorInTheWay :study-id
  /></EmptyState>
  <EmptyState v-else-if="runs.running || preview.isBusy" :icon="Hourglass" title="Computing…" text="" />
  <EmptyState
    v-else
    :icon="Play"
    title="Not computed yet"
    :text="
      preview.fault ||
      (session.preferences.livePreview ? 'This is too large for the live preview.' : 'The live preview is off.')
    "
  >
    <button class="button primary" @click="runCommand(layout.studyId === undefined ? 'run' : 'runStudy')">
      Run it
    </button>
    <button v-if="!session.preferences.livePreview" class="button" @click="runCommand('togglePreview')">
      Turn the preview on
    </button>
  </EmptyState>
</template>
