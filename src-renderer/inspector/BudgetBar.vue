<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../src-shared/format.ts';
import type { PowerShares } from '../../src-shared/scenario/budget.ts';

const { shares } = defineProps<{ shares: PowerShares }>();
const PARTS = [
  ['reradiated', 'To the cells', 'var(--accent)'],
  ['specular', 'Specular', 'var(--specular)'],
  ['diffuse', 'Diffuse', 'var(--diffuse)'],
  ['dissipated', 'Heat', '#8a94a6'],
] as const;
const parts = computed(() =>
  PARTS.map(([key, label, colour]) => ({
    share: shares[key],
    colour,
    text: `${label} ${formatNumber(100 * shares[key], 3)}%`,
  })).filter(({ share }) => share > 0),
);
</script>

<template>
  <div
    title="The budget as it is set. The cells may lose part of their share: the audit has what is really reradiated."
    role="img"
    :aria-label="`Power budget: ${parts.map(({ text }) => text).join(', ')}`"
  >
    <div class="bar">
      <span v-for="{ share, colour } in parts" :key="colour" :style="{ flexGrow: share, background: colour }" />
    </div>
    <div class="key help">
      <span>Budget:</span>
      <span v-for="{ text, colour } in parts" :key="colour"><i :style="{ background: colour }" />{{ text }}</span>
    </div>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 1px;
  height: 9px;
  overflow: hidden;
  border-radius: 5px;
}
.key {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  margin-top: 4px;
}
i {
  display: inline-block;
  width: 7px;
  height: 7px;
  margin-right: 4px;
  border-radius: 50%;
}
</style>
