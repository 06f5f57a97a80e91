<script setup lang="ts">
// `$schema` matters only in an exported scenario, so it is folded away until it is set.
import { nodeAt } from '../../src-shared/scenario/json-schema.ts';
import { useProject } from '../project/project.ts';
import TextField from './TextField.vue';

const path = ['$schema'];
const project = useProject();
</script>

<template>
  <details :open="project.draft.$schema !== undefined">
    <summary class="help">For text editors</summary>
    <TextField :path :node="nodeAt(project.draft, path) ?? {}" :value="project.draft.$schema" />
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}
[open] > summary {
  margin-bottom: 6px;
}
</style>
