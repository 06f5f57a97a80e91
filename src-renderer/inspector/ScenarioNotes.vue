<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/project.ts';

const project = useProject();
const text = computed({
  get: () => project.active?.notes ?? '',
  set: (notes) => project.changeActive({ notes }, { gesture: 'notes' }),
});
</script>

<template>
  <div class="stacked">
    <label class="stacked"
      >Notes <textarea v-model="text" class="input" rows="8" maxlength="100000" @blur="project.endGesture()" />
    </label>
    <p class="help">For you and your colleagues. They stay in the project, and are printed in its reports.</p>
  </div>
</template>
