<script setup lang="ts">
import { Unplug } from '@lucide/vue';
import { defineAsyncComponent, watchEffect } from 'vue';
import DialogHost from './dialogs/DialogHost.vue';
import { useProject } from './project/project.ts';
import { useSession } from './shell/session.ts';
import TopBar from './shell/TopBar.vue';
import WorkBench from './shell/WorkBench.vue';
import StartScreen from './start/StartScreen.vue';
import { openTutorial } from './tutorials/tutorials.ts';
import EmptyState from './ui/EmptyState.vue';

const TutorialPane = defineAsyncComponent(() => import('./tutorials/TutorialPane.vue'));
const [session, project] = [useSession(), useProject()];

watchEffect(() => {
  document.title = project.status ? `${project.isUnsaved ? '• ' : ''}${project.status.name} – Reradia` : 'Reradia';
});
</script>

<template>
  <EmptyState v-if="session.farewell" :icon="Unplug" title="Disconnected" :text="session.farewell" />
  <template v-else-if="session.start">
    <TopBar />
    <div class="beside">
      <div class="work">
        <WorkBench v-if="project.status" :key="project.opening" />
        <StartScreen v-else />
      </div>
      <TutorialPane v-if="openTutorial" :id="openTutorial" />
    </div>
  </template>
  <DialogHost />
</template>

<style scoped>
.beside,
.work {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}
.work {
  flex-direction: column;
}
</style>
