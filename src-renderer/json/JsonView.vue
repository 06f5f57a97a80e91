<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { draftText } from '../../src-shared/api/draft-text.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { parseJson, withLines } from '../../src-shared/scenario/json-text.ts';
import { formatProblem, isRecord } from '../../src-shared/scenario/problem.ts';
import { sameValue } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { createEditor, type JsonEditor } from './editor.ts';

const PAUSE_MS = 250;
const project = useProject();
const key = project.activeKey ?? '';
const host = useTemplateRef('host');
const broken = computed(() => project.brokenJson.get(key));
let editor: JsonEditor | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The draft that the text stands for. While it is the project's, the text keeps the layout that it was typed in. */
let shownDraft: Draft = project.draft;

function take(): void {
  if (timer === undefined || !editor || project.activeKey !== key) return;
  clearTimeout(timer);
  timer = undefined;
  const text = editor.text();
  const { value, syntaxProblems, repeatedKeys } = parseJson(text);
  const [fault] = [...syntaxProblems, ...repeatedKeys];
  if (fault || !isRecord(value)) {
    const message = fault ? formatProblem(fault) : 'A scenario must be a JSON object.';
    project.brokenJson.set(key, { text, problem: { path: [], message, line: fault?.line } });
    return;
  }
  project.brokenJson.delete(key);
  if (!sameValue(value, project.draft)) project.changeActive({ draft: (shownDraft = value) });
}

function follow(): void {
  if (!editor || project.activeKey !== key) return;
  if (!broken.value && project.draft !== shownDraft) editor.show(draftText((shownDraft = project.draft)));
  editor.mark(broken.value ? [broken.value.problem] : withLines(editor.text(), project.problems));
}

function discard(): void {
  project.brokenJson.delete(key);
  editor?.show(draftText((shownDraft = project.draft)));
}

onMounted(() => {
  if (!host.value) return;
  editor = createEditor(host.value, broken.value?.text ?? draftText(project.draft), () => {
    clearTimeout(timer);
    timer = setTimeout(take, PAUSE_MS);
  });
  follow();
});
watch(() => [project.draft, project.problems], follow);
onBeforeUnmount(() => {
  take();
  editor?.destroy();
});
</script>

<template>
  <div ref="host" class="editor" @commit="take" @focusout="take" />
  <div v-if="broken" class="broken" role="alert">
    <p class="spacer wrap">{{ broken.problem.message }} Once mended, this text replaces the scenario.</p>
    <button class="button small" @click="discard">Discard this text</button>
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
