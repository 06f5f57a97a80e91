<script setup lang="ts">
import ModalFrame from './ModalFrame.vue';

const { choices } = defineProps<{ title: string; message: string; choices: Record<string, string> }>();
const emit = defineEmits<{ close: [choice?: string] }>();
const [preferred, ...others] = Object.keys(choices);
</script>

<template>
  <ModalFrame
    :title
    :width="message.length > 300 ? 680 : 460"
    @dismiss="emit('close')"
    @submit="emit('close', preferred)"
  >
    <p class="message">{{ message }}</p>
    <template #buttons>
      <button v-if="preferred" type="button" class="button" @click="emit('close')">Cancel</button>
      <button v-for="choice in others" :key="choice" type="button" class="button" @click="emit('close', choice)">
        {{ choices[choice] }}
      </button>
      <button class="button primary" autofocus>{{ preferred ? choices[preferred] : 'OK' }}</button>
    </template>
  </ModalFrame>
</template>

<style scoped>
.message {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  line-height: 1.5;
}
</style>
