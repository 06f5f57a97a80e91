<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Warning } from '../../src-shared/results/types.ts';
import { tell } from '../dialogs/dialogs.ts';
import { useLayout } from '../shell/layout.ts';
import { useElementSize } from '../ui/element-size.ts';

const { warnings, isCurrent } = defineProps<{ warnings: Warning[]; isCurrent: boolean }>();
const layout = useLayout();

/** What concerns the study itself comes first, and notes on the site's files last. */
const rankOf = ({ path }: Warning): number => (path[0] === 'studies' ? 0 : path[0] === 'site' ? 2 : 1);
const foremost = computed(() => warnings.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, 2));

const strip = useTemplateRef<HTMLElement>('strip');
const isCutShort = ref(false);
watch(
  [foremost, useElementSize(strip)],
  () => {
    const messages = [...(strip.value?.querySelectorAll('.message') ?? [])];
    isCutShort.value = messages.some(({ scrollHeight, clientHeight }) => scrollHeight > clientHeight + 1);
  },
  { flush: 'post' },
);

function open(): void {
  // An older result's keys may no longer be there to lead to.
  if (isCurrent) layout.areMessagesOpen = true;
  else void tell('Warnings of this result', warnings.map(({ message }) => message).join('\n\n'));
}
</script>

<template>
  <div ref="strip" class="place">
    <button v-if="warnings[0] && !(layout.areMessagesOpen && isCurrent)" class="strip" @click="open">
      <TriangleAlert /><span class="stacked spacer"
        ><span v-for="({ message }, index) in foremost" :key="index" class="message wrap">{{ message }}</span></span
      ><strong v-if="warnings.length > foremost.length">All {{ warnings.length }}</strong
      ><strong v-else-if="isCutShort">More</strong>
    </button>
  </div>
</template>

<style scoped>
.place {
  display: grid;
  flex: none;
}
.strip {
  display: flex;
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
