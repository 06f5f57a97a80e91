<script setup lang="ts">
import { SITE_ACTIONS } from '../site/additions.ts';
import ActionMenu from '../ui/ActionMenu.vue';

defineOptions({ inheritAttrs: false });
</script>

<template>
  <ActionMenu :actions="SITE_ACTIONS"
    ><button v-bind="$attrs"><slot /></button
  ></ActionMenu>
</template>
