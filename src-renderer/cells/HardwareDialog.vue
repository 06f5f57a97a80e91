<script setup lang="ts">
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import HardwarePlots from './HardwarePlots.vue';

defineProps<{ path: KeyPath; title: string }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <ModalFrame :title :width="1100" @dismiss="$emit('close')" @submit="$emit('close')">
    <HardwarePlots :path is-large />
    <template #buttons><button class="button primary" autofocus>Close</button></template>
  </ModalFrame>
</template>
