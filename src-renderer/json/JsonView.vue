<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { draftText } from '../../src-shared/api/draft-text.ts';
import { unpinned } from '../../src-shared/api/pins.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { parseJson, withLines } from '../../src-shared/scenario/json-text.ts';
import { formatProblem, isRecord } from '../../src-shared/scenario/problem.ts';
import { sameValue } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { createEditor, type JsonEditor } from './editor.ts';

const { ofRun } = defineProps<{
  /** A run's scenario, to be read only. */
  ofRun?: Draft;
}>();
const PAUSE_MS = 250;
const project = useProject();
const key = project.activeKey;
const host = useTemplateRef('host');
let editor: JsonEditor | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The draft that the text stands for. While it is the project's, the text keeps the layout that it was typed in. */
let shownDraft: Draft | undefined;

function take(): void {
  if (timer === undefined || !editor || project.activeKey !== key) return;
  clearTimeout(timer);
  timer = undefined;
  const text = editor.text();
  const { value, syntaxProblems, repeatedKeys } = parseJson(text);
  const [fault] = [...syntaxProblems, ...repeatedKeys];
  if (fault || !isRecord(value)) {
    const message = fault ? formatProblem(fault) : 'A scenario must be a JSON object.';
    project.takeJson({ broken: { text, problem: { path: [], message, line: fault?.line } } });
    return;
  }
  shownDraft = sameValue(value, project.draft) ? project.draft : value;
  if (shownDraft !== project.draft || project.brokenJson) project.takeJson({ draft: shownDraft });
}

function follow(): void {
  if (!editor || project.activeKey !== key || ofRun) return;
  const { brokenJson, draft, problems } = project;
  if (brokenJson) editor.show(brokenJson.text);
  else if (draft !== shownDraft) editor.show(draftText(draft));
  shownDraft = brokenJson ? undefined : draft;
  editor.mark(brokenJson ? [brokenJson.problem] : withLines(editor.text(), problems));
}

function typed(): void {
  clearTimeout(timer);
  timer = setTimeout(take, PAUSE_MS);
}

onMounted(() => {
  if (host.value)
    editor = createEditor(host.value, ofRun ? draftText(unpinned(ofRun).draft) : '', ofRun ? undefined : typed);
  follow();
});
watch(() => [project.draft, project.brokenJson], follow);
// The faults of files arrive later, when the text may have been typed on.
watch(
  () => project.problems,
  () => timer === undefined && follow(),
);
onBeforeUnmount(() => {
  take();
  editor?.destroy();
});
</script>

<template>
  <p v-if="ofRun" class="toolbar muted">As it was for this run, with the defaults filled in. It cannot be edited.</p>
  <div ref="host" class="editor" @commit="take" @focusout="take" />
  <div v-if="project.brokenJson && !ofRun" class="broken" role="alert">
    <p class="spacer wrap">{{ project.brokenJson.problem.message }}</p>
    <button class="button small" @click="project.takeJson({})">Discard this text</button>
  </div>
</template>

<style scoped>
.editor {
  flex: 1;
  min-height: 0;
}
.broken {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 12px;
  background: var(--error-soft);
  color: var(--error);
  font-size: 12px;
}
.broken button {
  color: var(--text);
}
</style>
