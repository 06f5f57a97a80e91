<script setup lang="ts">
// Shows a file's name. A press chooses another, and one may be dropped on it.
import { FileCheck, FileUp, FileWarning } from '@lucide/vue';
import { computed, ref } from 'vue';
import { baseName } from '../../src-shared/api/file-names.ts';
import type { FileKind } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { chooseFiles, readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';

const { path, value } = defineProps<{ path: KeyPath; value: unknown; kind: FileKind; label: string }>();
const emit = defineEmits<{ choose: [file: File] }>();
const project = useProject();
const isOver = ref(false);
const name = computed(() => (typeof value === 'string' ? value : ''));
const isFaulty = computed(() => readingAt(path).fault !== undefined || project.hasProblemAt(path));

function take([file]: File[]): void {
  isOver.value = false;
  if (file) emit('choose', file);
}
</script>

<template>
  <button
    class="input file"
    :class="{ empty: !name, over: isOver }"
    :aria-label="name ? `${label}: ${name}` : `${label}: choose`"
    :aria-invalid="isFaulty && name !== ''"
    :aria-busy="readingAt(path).isLoading"
    :title="name ? `${name}\nChoose or drop a file to replace it` : undefined"
    @click="chooseFiles(kind).then(take)"
    @dragenter="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent.stop="take([...($event.dataTransfer?.files ?? [])])"
  >
    <component :is="!name ? FileUp : isFaulty ? FileWarning : FileCheck" />
    <span class="ellipsis">{{ name ? baseName(name) : 'Choose or drop a file…' }}</span>
  </button>
</template>

<style scoped>
.file {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 6px;
  padding: 0 6px;
  text-align: left;
}
.file > * {
  pointer-events: none;
}
.file > svg {
  flex: none;
  color: var(--muted);
}
.file[aria-invalid='true'] > svg {
  color: var(--error);
}
.empty {
  border-style: dashed;
  color: var(--accent);
}
.file:hover,
.over {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
