<script setup lang="ts">
import { useTyping } from '../forms/typing.ts';
import { useProject } from '../project/project.ts';

const project = useProject();
const { text, listeners } = useTyping(
  () => project.active?.notes ?? '',
  (notes) => project.changeActive({ notes }),
);
</script>

<template>
  <div class="stacked">
    <label class="stacked"
      >Notes <textarea v-model="text" class="input" rows="8" maxlength="100000" v-on="listeners" />
    </label>
    <p class="help">For you and your colleagues. They stay in the project, and are printed in its reports.</p>
  </div>
</template>
