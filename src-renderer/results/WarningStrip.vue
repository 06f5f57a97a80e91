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
    <TriangleAlert /><span class="ellipsis spacer">{{ warnings[0].message }}</span
    ><strong>{{ warnings.length > 1 ? `All ${warnings.length}` : 'More' }}</strong>
  </button>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 28px;
  padding: 0 14px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 12px;
  text-align: left;
  white-space: nowrap;
}
</style>
