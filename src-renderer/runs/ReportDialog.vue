<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { listOf } from '../../src-shared/format.ts';
import { titleOf } from '../../src-shared/studies/present.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { useSession } from '../shell/session.ts';
import type { Chapter, ReportChoices } from './report.ts';

const props = defineProps<{ chapters: Chapter[]; activeKey: string; runName?: string; runAuthor?: string }>();
const emit = defineEmits<{ close: [choices?: ReportChoices] }>();
const MAX_TEXT = 200;
const session = useSession();
const author = ref(props.runAuthor ?? session.start?.user ?? '');
const paper = ref(session.preferences.paper);
const rows = reactive(
  props.chapters.map((chapter) => ({
    ...chapter,
    isTicked: chapter.key === props.activeKey,
    tickedIds: chapter.studies?.map(({ id }) => id) ?? [],
  })),
);
const ticked = computed(() => rows.filter(({ isTicked }) => isTicked));

const typedTitle = ref<string>();
const title = computed({
  get: () =>
    typedTitle.value ??
    listOf(
      ticked.value.map(({ name }) => name),
      'and',
    ).slice(0, MAX_TEXT),
  set: (text) => (typedTitle.value = text),
});

function submit(): void {
  session.prefer({ paper: paper.value });
  const chapters = ticked.value.map(({ key, studies = [], tickedIds }) => ({
    key,
    studyIds: studies.map(({ id }) => id).filter((id) => tickedIds.includes(id)),
  }));
  emit('close', { title: title.value, author: author.value, paper: paper.value, chapters });
}
</script>

<template>
  <ModalFrame title="Export PDF report" @dismiss="emit('close')" @submit="submit">
    <p class="muted wrap">
      {{
        runName
          ? `Of “${runName}”, with the inputs that it was made from.`
          : 'A scenario is reported as it is now. It is run first, unless its newest run is up to date.'
      }}
    </p>
    <label class="stacked"
      >Title <input v-model="title" class="input" :maxlength="MAX_TEXT" required autofocus
    /></label>
    <div class="pair">
      <label class="stacked">Author <input v-model="author" class="input" :maxlength="MAX_TEXT" /></label>
      <label class="stacked"
        >Paper
        <select v-model="paper" class="input">
          <option>A4</option>
          <option>Letter</option>
        </select></label
      >
    </div>
    <fieldset v-for="row in rows" :key="row.key" class="stacked" :aria-label="row.name">
      <label v-if="rows.length > 1" class="check"
        ><input v-model="row.isTicked" type="checkbox" :disabled="!row.studies" /><strong>{{ row.name }}</strong>
        <span v-if="!row.studies" class="muted">has errors</span></label
      >
      <p v-else-if="row.studies?.length">Studies</p>
      <label
        v-for="{ id, type } in row.isTicked ? row.studies : []"
        :key="id"
        class="check"
        :class="{ nested: rows.length > 1 }"
        ><input v-model="row.tickedIds" type="checkbox" :value="id" />{{ id }}
        <span class="muted">{{ titleOf(type) }}</span></label
      >
    </fieldset>
    <template #buttons>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="ticked.length === 0">Export</button>
    </template>
  </ModalFrame>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 110px;
  gap: 10px;
}
.nested {
  margin-left: 21px;
}
</style>
