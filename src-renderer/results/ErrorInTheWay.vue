<script setup lang="ts">
// Why a view does not follow the edits.
import { computed } from 'vue';
import { describePath } from '../editing/labels.ts';
import { problemSentence } from '../forms/messages.ts';
import { useProject } from '../project/project.ts';
import { useLayout } from '../shell/layout.ts';

const { studyId } = defineProps<{ studyId?: string }>();
const [project, layout] = [useProject(), useLayout()];
const problem = computed(() => project.problemsOf(studyId)[0]);
</script>

<template>
  <button v-if="problem" class="strip error-text wrap" title="Go to the error" @click="layout.reveal(problem.path)">
    <strong>{{ describePath(project.draft, problem.path) }}:</strong> {{ problemSentence(project.draft, problem) }}
  </button>
</template>

<style scoped>
.strip {
  flex: none;
  padding: 6px 14px;
  background: var(--error-soft);
  text-align: left;
}
</style>
