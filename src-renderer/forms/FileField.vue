<script setup lang="ts">
import { computed } from 'vue';
import { attachFile, readingAt } from '../project/attachments.ts';
import { describeContent } from './describe-content.ts';
import ClearButton from './ClearButton.vue';
import type { FieldProps } from './field.ts';
import FieldRow from './FieldRow.vue';
import FileButton from './FileButton.vue';
import FileFindings from './FileFindings.vue';

const { path, node } = defineProps<FieldProps>();
const summary = computed(() => {
  const { content, isLoading } = readingAt(path);
  return isLoading ? 'Reading…' : content && describeContent(content);
});
</script>

<template>
  <FieldRow :path :title="node.title" :help="node.description">
    <FileButton :path :value :kind="node.fileKind!" :label="node.title ?? ''" @choose="attachFile(path, $event)" />
    <ClearButton v-if="optional && value !== undefined && node.fileKind !== 'matrix'" :path :name="node.title" />
    <template #findings>
      <p v-if="summary" class="summary wrap">{{ summary }}</p>
      <FileFindings :path />
    </template>
  </FieldRow>
</template>

<style scoped>
.summary {
  font-size: 12px;
}
</style>
