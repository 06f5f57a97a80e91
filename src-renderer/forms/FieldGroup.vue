<script setup lang="ts">
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { fieldKey } from '../shell/layout.ts';
import FieldMessages from './FieldMessages.vue';

defineProps<{ path: KeyPath; title: string | undefined; help?: string }>();
</script>

<template>
  <div class="group" role="group" :aria-label="title" :data-field="fieldKey(path)">
    <div>
      <header>
        <slot name="heading"
          ><h3 class="spacer">{{ title }}</h3></slot
        ><slot name="tools" />
      </header>
      <p v-if="help" class="help">{{ help }}</p>
    </div>
    <FieldMessages :path />
    <slot />
  </div>
</template>

<style scoped>
.group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  margin: 0 -8px;
  padding: 8px 7px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--raised);
}
header {
  display: flex;
  align-items: center;
  gap: 2px;
  min-height: 22px;
}
</style>
