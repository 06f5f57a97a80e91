<script setup lang="ts">
import ModalFrame from '../dialogs/ModalFrame.vue';

defineProps<{ src: string; title: string }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <ModalFrame :title :width="1200" @dismiss="emit('close')" @submit="emit('close')">
    <img :src alt="" />
    <template #buttons><button class="button primary" autofocus>Close</button></template>
  </ModalFrame>
</template>

<style scoped>
img {
  min-height: 0;
  object-fit: scale-down;
}
</style>
