<script setup lang="ts">
// Picks a part of the file that stands beside this key: a column, a pattern or an S-parameter.
import { computed, shallowRef, watchEffect } from 'vue';
import { readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';

const { path, node, value } = defineProps<FieldProps>();
const project = useProject();
const reading = computed(() => readingAt([...path.slice(0, -1), 'file']));
const isFaulty = computed(() => reading.value.fault !== undefined);
const offered = shallowRef<string[]>([]);
// Each pick has the file read again, and the list should not blink meanwhile.
watchEffect(() => {
  if (!reading.value.isLoading) offered.value = reading.value.choices;
});
const chosen = computed({
  get: () => [value, node.default].find((text) => typeof text === 'string') ?? '',
  set: (choice) => project.set(path, choice || undefined),
});
const choices = computed(() => [...new Set([...offered.value, chosen.value])].filter(Boolean));
</script>

<template>
  <select v-model="chosen" class="input" :aria-label="node.title">
    <option v-if="node.default === undefined" value="">{{ isFaulty ? 'Choose…' : 'Automatic' }}</option>
    <option v-for="choice in choices" :key="choice" :value="choice">{{ choice }}</option>
  </select>
</template>
