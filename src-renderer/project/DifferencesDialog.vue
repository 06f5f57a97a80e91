<script setup lang="ts">
import { computed, reactive } from 'vue';
import { pinned } from '../../src-shared/api/pins.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { differencesBetween } from '../editing/differences.ts';
import { scenarioName } from '../editing/labels.ts';
import { useProject } from './project.ts';

const emit = defineEmits<{ close: [] }>();
const { scenarios, activeKey } = useProject();
const keys = reactive({ First: activeKey, Second: scenarios.find(({ key }) => key !== activeKey)?.key });
function draftOf(wanted: string | undefined): Draft {
  const entry = scenarios.find(({ key }) => key === wanted);
  return entry ? pinned(entry.draft, entry.files) : {};
}
const differences = computed(() => differencesBetween(draftOf(keys.First), draftOf(keys.Second)));
</script>

<template>
  <ModalFrame title="Compare scenarios" :width="820" @dismiss="emit('close')" @submit="emit('close')">
    <table class="table">
      <thead>
        <tr>
          <th>What differs</th>
          <th v-for="(_, side) in keys" :key="side">
            <select v-model="keys[side]" class="input" :aria-label="`${side} scenario`">
              <option v-for="{ key, draft } in scenarios" :key :value="key">{{ scenarioName(draft) }}</option>
            </select>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ what, left, right }, index) in differences" :key="index">
          <th scope="row">{{ what }}</th>
          <td>{{ left }}</td>
          <td>{{ right }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="differences.length === 0" class="muted">They are the same.</p>
    <template #buttons><button class="button primary">Close</button></template>
  </ModalFrame>
</template>

<style scoped>
table {
  table-layout: fixed;
}
th:first-child {
  width: 42%;
}
.table :is(th, td) {
  text-align: left;
  white-space: normal;
  font-variant-numeric: normal;
  overflow-wrap: anywhere;
}
select {
  width: 100%;
  color: var(--text);
  font-weight: 400;
}
</style>
