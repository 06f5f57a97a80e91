<script setup lang="ts" generic="Choice extends string">
defineProps<{ label: string; choices: Partial<Record<Choice, string>>; disabled?: boolean }>();
const chosen = defineModel<Choice>({ required: true });
</script>

<template>
  <div class="choices" role="group" :aria-label="label">
    <button
      v-for="(text, choice) in choices"
      :key="choice"
      class="button small"
      :aria-pressed="choice === chosen"
      :disabled
      @click="chosen = choice as Choice"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
}
.button:not(:first-child) {
  margin-left: -1px;
  border-top-left-radius: 0;
  border-bottom-left-radius: 0;
}
.button:not(:last-child) {
  border-top-right-radius: 0;
  border-bottom-right-radius: 0;
}
.button[aria-pressed='true'] {
  z-index: 1;
}
</style>
