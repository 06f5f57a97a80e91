<script setup lang="ts">
defineProps<{ figures: string[]; hint: string }>();
</script>

<template>
  <div class="readout" role="status" aria-label="Scene readout">
    <b v-for="(text, index) in figures" :key="index">{{ text }}</b>
    <span>{{ hint }}</span>
  </div>
</template>

<style scoped>
.readout {
  position: absolute;
  bottom: 26px;
  left: 50%;
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 2px 12px;
  box-sizing: border-box;
  width: max-content;
  max-width: calc(100% - 16px);
  padding: 5px 10px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
  background: var(--panel);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  box-shadow: 0 2px 8px rgb(0 0 0 / 15%);
  translate: -50%;
  pointer-events: none;
}
.readout b {
  font-weight: 600;
}
.readout span {
  color: var(--muted);
}
</style>
