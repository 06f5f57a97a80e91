<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Warning } from '../../src-shared/results/types.ts';
import { tell } from '../dialogs/dialogs.ts';
import { useLayout } from '../shell/layout.ts';

const { warnings, isCurrent } = defineProps<{ warnings: Warning[]; isCurrent: boolean }>();
const layout = useLayout();

/** What concerns the study itself comes first, and notes on the site's files last. */
const rankOf = ({ path }: Warning): number => (path[0] === 'studies' ? 0 : path[0] === 'site' ? 2 : 1);
const foremost = computed(() => warnings.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, 2));

function open(): void {
  // An older result's keys may no longer be there to lead to.
  if (isCurrent) layout.areMessagesOpen = true;
  else void tell('Warnings of this result', warnings.map(({ message }) => message).join('\n\n'));
}
</script>

<template>
  <button v-if="warnings[0] && !(layout.areMessagesOpen && isCurrent)" class="strip" @click="open">
    <TriangleAlert /><span class="stacked spacer"
      ><span v-for="({ message }, index) in foremost" :key="index" class="message wrap">{{ message }}</span></span
    ><strong>{{ warnings.length > foremost.length ? `All ${warnings.length}` : 'More' }}</strong>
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
