<script setup lang="ts">
import type { Headline } from '../../src-shared/studies/presenter.ts';

defineProps<{ figures: Headline[] }>();
</script>

<template>
  <dl class="figures">
    <template v-for="({ label, value }, index) in figures" :key="index">
      <dt>{{ label }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>
