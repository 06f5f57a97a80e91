<script setup lang="ts">
import { openDialogs, toasts } from './dialogs.ts';
</script>

<template>
  <component
    :is="dialog.component"
    v-for="dialog in openDialogs"
    :key="dialog.id"
    v-bind="dialog.props"
    @close="dialog.onClose"
  />
  <div class="toasts" role="status">
    <p v-for="{ id, text } in toasts" :key="id">{{ text }}</p>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: 44px;
  left: 50%;
  z-index: 50;
  display: grid;
  justify-items: center;
  gap: 6px;
  translate: -50%;
  pointer-events: none;
}
p {
  max-width: 70vw;
  padding: 8px 14px;
  border-radius: var(--radius);
  background: var(--text);
  color: var(--panel);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
</style>
