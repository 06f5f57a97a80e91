<script setup lang="ts">
import { Download, X } from '@lucide/vue';
import { computed } from 'vue';
import { showDialog } from '../dialogs/dialogs.ts';
import { pageHtml, saveData } from './content.ts';
import PictureDialog from './PictureDialog.vue';
import { openTutorial, type Tutorial, type TutorialId, TUTORIALS } from './tutorials.ts';

const { id } = defineProps<{ id: TutorialId }>();
const tutorial = computed((): Tutorial => TUTORIALS[id]);

function enlarge({ target }: MouseEvent): void {
  if (target instanceof HTMLImageElement) void showDialog(PictureDialog, { src: target.src, title: target.alt });
}
</script>

<template>
  <aside class="tutorial" aria-label="Tutorial">
    <header class="pane-header">
      <h2 class="caption spacer">Tutorial</h2>
      <button v-if="tutorial.data" class="button small" @click="saveData(tutorial.data)">
        <Download />Save the data files
      </button>
      <button class="icon-button small" aria-label="Close the tutorial" title="Close" @click="openTutorial = undefined">
        <X />
      </button>
    </header>
    <!-- eslint-disable-next-line vue/no-v-html -- Our own pages, which hold no user's text. -->
    <article :key="id" tabindex="0" @click="enlarge" v-html="pageHtml(tutorial.page)" />
  </aside>
</template>

<style scoped>
.tutorial {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(280px, 22vw, 400px);
  border-left: 1px solid var(--field-border);
  background: var(--panel);
}
article {
  padding: 2px 16px 24px;
  overflow: auto;
  line-height: 1.5;
  overflow-wrap: break-word;
}
article :deep(:is(h1, h2, p, li, table)) {
  margin-top: 10px;
}
article :deep(h1) {
  font-size: 19px;
}
article :deep(h2) {
  margin-top: 22px;
  font-size: 15px;
}
article :deep(:is(ol, ul)) {
  padding-left: 24px;
  list-style: revert;
}
article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  cursor: zoom-in;
}
article :deep(code) {
  padding: 1px 4px;
  border-radius: 4px;
  background: var(--hover);
  font-family: inherit;
  white-space: nowrap;
}
article :deep(table) {
  display: block;
  overflow-x: auto;
  border-collapse: collapse;
  font-size: 12px;
}
article :deep(:is(th, td)) {
  padding: 4px 8px 4px 0;
  border-bottom: 1px solid var(--border);
  text-align: left;
}
</style>
