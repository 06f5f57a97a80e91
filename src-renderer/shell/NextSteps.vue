<script setup lang="ts">
// What stands in for a view that has nothing to show yet: the way to a first result.
import { Check, CircleAlert, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { plural } from '../../src-shared/format.ts';
import { listAt } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import ErrorInTheWay from '../results/ErrorInTheWay.vue';
import AddButton from '../tree/AddButton.vue';
import AddSiteButton from '../tree/AddSiteButton.vue';
import EmptyState from '../ui/EmptyState.vue';

const STEPS = [
  {
    collection: 'surfaces',
    title: 'A surface',
    text: 'The panel: its cells, and where it sends the wave.',
    action: 'Add a surface',
  },
  {
    collection: 'transmitters',
    title: 'A transmitter',
    text: 'A plane wave, or an antenna aimed at the panel.',
    action: 'Add a transmitter',
  },
  {
    collection: 'studies',
    title: 'A study',
    text: 'What to compute. A field map is a good first one.',
    action: 'Add a study',
  },
] as const;

const project = useProject();
const steps = computed(() =>
  STEPS.map((step) => ({ ...step, isDone: listAt(project.draft, [step.collection]).length > 0 })),
);
const next = computed(() => steps.value.find(({ isDone }) => !isDone));
</script>

<template>
  <div v-if="next" class="next-steps">
    <h2>Three things make a first result</h2>
    <p class="muted">Set the frequency first, on the right. Each new item then starts with values that suit it.</p>
    <ol>
      <li v-for="(step, index) in steps" :key="step.collection">
        <span class="number" :class="{ done: step.isDone }"
          ><Check v-if="step.isDone" /><template v-else>{{ index + 1 }}</template></span
        >
        <div class="spacer">
          <h3>{{ step.title }}</h3>
          <p class="muted">{{ step.text }}</p>
        </div>
        <AddButton v-if="!step.isDone" :collection="step.collection" class="button" :class="{ primary: step === next }"
          ><Plus />{{ step.action }}</AddButton
        >
      </li>
    </ol>
    <p v-if="project.draft.site === undefined" class="site muted">
      In a street or a room? <AddSiteButton class="button">Add a site</AddSiteButton>
    </p>
  </div>
  <EmptyState
    v-else
    :icon="CircleAlert"
    :title="`The scenario has ${plural(project.problems.length, 'error')}`"
    text="Nothing is computed from a scenario with errors."
  >
    <ErrorInTheWay />
  </EmptyState>
</template>

<style scoped>
.next-steps {
  width: min(560px, 100% - 32px);
  margin: auto;
}
h2 {
  margin-bottom: 4px;
  font-size: 17px;
}
ol {
  display: grid;
  gap: 10px;
  margin-top: 18px;
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 14px;
  padding: 14px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--raised);
}
.site {
  display: flex;
  align-items: center;
  gap: 10px;
  margin-top: 16px;
}
.number {
  display: grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.number.done {
  background: var(--good);
  color: var(--panel);
}
</style>
