<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import type { Warning } from '../../src-shared/results/types.ts';
import { tell } from '../dialogs/dialogs.ts';
import { useLayout } from '../shell/layout.ts';

const { warnings, isCurrent } = defineProps<{ warnings: Warning[]; isCurrent: boolean }>();
const layout = useLayout();

function open(): void {
  // An older result's keys may no longer be there to lead to.
  if (isCurrent) layout.areMessagesOpen = true;
  else void tell('Warnings of this result', warnings.map(({ message }) => message).join('\n\n'));
}
</script>

<template>
  <button v-if="warnings[0] && !(layout.areMessagesOpen && isCurrent)" class="strip" @click="open">
    <TriangleAlert /><span class="message wrap spacer">{{ warnings[0].message }}</span
    ><strong>{{ warnings.length > 1 ? `All ${warnings.length}` : 'More' }}</strong>
  </button>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: 8px;
  padding: 6px 14px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 12px;
  text-align: left;
}
.message {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}
</style>
