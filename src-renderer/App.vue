<script setup lang="ts">
import { Unplug } from '@lucide/vue';
import { watchEffect } from 'vue';
import DialogHost from './dialogs/DialogHost.vue';
import { useProject } from './project/project.ts';
import { useSession } from './shell/session.ts';
import TopBar from './shell/TopBar.vue';
import WorkBench from './shell/WorkBench.vue';
import StartScreen from './start/StartScreen.vue';
import EmptyState from './ui/EmptyState.vue';

const [session, project] = [useSession(), useProject()];

watchEffect(() => {
  document.title = project.status ? `${project.isUnsaved ? '• ' : ''}${project.status.name} – Reradia` : 'Reradia';
});
</script>

<template>
  <EmptyState v-if="session.farewell" :icon="Unplug" title="Disconnected" :text="session.farewell" />
  <template v-else-if="session.start">
    <TopBar />
    <WorkBench v-if="project.status" :key="project.opening" />
    <StartScreen v-else />
  </template>
  <DialogHost />
</template>
