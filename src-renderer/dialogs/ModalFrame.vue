<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';

const { width = 460 } = defineProps<{ title: string; width?: number }>();
const emit = defineEmits<{ dismiss: []; submit: [] }>();
const dialog = useTemplateRef<HTMLDialogElement>('dialog');
const titleId = useId();

onMounted(() => dialog.value?.showModal());
// Closing, and not just removing it, gives the focus back.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" :aria-labelledby="titleId" :style="{ width: `${width}px` }" @cancel.prevent="emit('dismiss')">
    <form @submit.prevent="emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <div class="body"><slot /></div>
      <footer><slot name="buttons" /></footer>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  margin: auto;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--panel);
  color: inherit;
  box-shadow: var(--shadow);
}
dialog::backdrop {
  background: rgb(8 12 20 / 45%);
}
form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 80px);
}
h2 {
  padding: 18px 20px 8px;
  font-size: 15px;
  overflow-wrap: anywhere;
}
.body {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 4px 20px 18px;
  overflow: auto;
}
footer {
  display: flex;
  justify-content: flex-end;
  gap: 8px;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
  background: var(--raised);
}
</style>
