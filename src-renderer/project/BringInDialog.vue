<script setup lang="ts">
import { ref } from 'vue';
import type { ScenarioEntry } from '../../src-shared/api/project.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { scenarioName } from '../editing/labels.ts';

const { scenarios } = defineProps<{ path: string; scenarios: ScenarioEntry[] }>();
const emit = defineEmits<{ close: [chosen?: ScenarioEntry[]] }>();
const chosenKeys = ref(scenarios.map(({ key }) => key));
const submit = (): void =>
  emit(
    'close',
    scenarios.filter(({ key }) => chosenKeys.value.includes(key)),
  );
</script>

<template>
  <ModalFrame title="Bring in scenarios" @dismiss="emit('close')" @submit="submit">
    <p class="muted wrap">From {{ path }}. They come as copies, with their notes and without their runs.</p>
    <label v-for="{ key, draft } in scenarios" :key class="check"
      ><input v-model="chosenKeys" type="checkbox" :value="key" />{{ scenarioName(draft) }}</label
    >
    <p v-if="scenarios.length === 0">That project has no scenarios.</p>
    <template #buttons>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="chosenKeys.length === 0">Bring in</button>
    </template>
  </ModalFrame>
</template>
