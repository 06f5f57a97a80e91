<script setup lang="ts">
import { ref } from 'vue';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { titleOf } from '../../src-shared/studies/present.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { useSession } from '../shell/session.ts';
import type { ReportChoices } from './report.ts';

const props = defineProps<{ studies: { id: string; type: StudyType }[]; title: string; runName?: string }>();
const emit = defineEmits<{ close: [choices?: ReportChoices] }>();
const session = useSession();
const reportTitle = ref(props.title);
const author = ref(session.start?.user ?? '');
const paper = ref(session.preferences.paper);
const ticked = ref(props.studies.map(({ id }) => id));

function submit(): void {
  session.prefer({ paper: paper.value });
  const studyIds = props.studies.map(({ id }) => id).filter((id) => ticked.value.includes(id));
  emit('close', { title: reportTitle.value, author: author.value, paper: paper.value, studyIds });
}
</script>

<template>
  <ModalFrame title="Export PDF report" @dismiss="emit('close')" @submit="submit">
    <p class="muted wrap">
      {{
        runName
          ? `Of “${runName}”, with the inputs that it was made from.`
          : 'Of the scenario as it is now. It is run first, unless its newest run is up to date.'
      }}
    </p>
    <label class="stacked"
      >Title <input v-model="reportTitle" class="input" maxlength="200" required autofocus
    /></label>
    <div class="pair">
      <label class="stacked">Author <input v-model="author" class="input" maxlength="200" /></label>
      <label class="stacked"
        >Paper
        <select v-model="paper" class="input">
          <option>A4</option>
          <option>Letter</option>
        </select></label
      >
    </div>
    <fieldset v-if="studies.length > 0" class="stacked">
      <legend>Studies</legend>
      <label v-for="{ id, type } in studies" :key="id" class="check"
        ><input v-model="ticked" type="checkbox" :value="id" />{{ id }}
        <span class="muted">{{ titleOf(type) }}</span></label
      >
    </fieldset>
    <template #buttons>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Export</button>
    </template>
  </ModalFrame>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 110px;
  gap: 10px;
}
legend {
  margin-bottom: 4px;
  padding: 0;
}
</style>
