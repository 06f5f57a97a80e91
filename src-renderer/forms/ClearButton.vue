<script setup lang="ts">
import { X } from '@lucide/vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { useProject } from '../project/project.ts';

defineProps<{ path: KeyPath; name: string | undefined }>();
const project = useProject();
</script>

<template>
  <button
    class="icon-button small"
    :aria-label="`Clear ${name}`"
    title="Leave it out"
    @click="project.set(path, undefined)"
  >
    <X />
  </button>
</template>
