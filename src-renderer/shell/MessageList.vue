<script setup lang="ts">
import { CircleAlert, TriangleAlert, X } from '@lucide/vue';
import { computed } from 'vue';
import { describePath } from '../editing/labels.ts';
import { problemSentence } from '../forms/messages.ts';
import { useProject } from '../project/project.ts';
import { currentWarnings } from '../runs/shown.ts';
import { useLayout } from './layout.ts';

const [project, layout] = [useProject(), useLayout()];
const messages = computed(() => [
  ...project.problems.map((problem) => ({
    path: problem.path,
    text: problemSentence(project.draft, problem),
    isError: true,
  })),
  ...currentWarnings().map(({ path, message }) => ({ path, text: message, isError: false })),
]);
</script>

<template>
  <section class="message-list" aria-label="Errors and warnings">
    <header>
      <h3 class="caption spacer">Errors and warnings</h3>
      <button class="icon-button small" aria-label="Hide errors and warnings" @click="layout.areMessagesOpen = false">
        <X />
      </button>
    </header>
    <ul>
      <li v-for="({ path, text, isError }, index) in messages" :key="index">
        <button class="list-row" @click="layout.reveal(path)">
          <component :is="isError ? CircleAlert : TriangleAlert" :class="isError ? 'error' : 'warning'" />
          <span class="wrap"
            ><span class="where">{{ describePath(project.draft, path) }}</span> {{ text }}</span
          >
        </button>
      </li>
      <li v-if="messages.length === 0" class="none muted">
        There are none. Warnings come with the results, from the live preview or a run.
      </li>
    </ul>
  </section>
</template>

<style scoped>
.message-list {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 30%;
  border-top: 1px solid var(--border);
  background: var(--panel);
  font-size: 12px;
}
header {
  display: flex;
  align-items: center;
  padding: 4px 6px 0 12px;
}
ul {
  padding: 0 4px 6px;
  overflow: auto;
}
.list-row {
  align-items: flex-start;
  padding: 5px 8px;
}
.list-row > svg {
  margin-top: 1px;
}
.where {
  margin-right: 4px;
  color: var(--accent);
}
.none {
  padding: 5px 8px;
}
</style>
