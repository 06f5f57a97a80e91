<script setup lang="ts">
import { Check, CircleDashed } from '@lucide/vue';
import { computed, ref, shallowReactive } from 'vue';
import { plural } from '../../src-shared/format.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import { matchByName } from '../editing/held-files.ts';
import { chooseFiles } from './uploads.ts';

const { names } = defineProps<{ fileName: string; names: string[] }>();
const emit = defineEmits<{ close: [chosen?: Map<string, File>] }>();
const chosen = shallowReactive(new Map<string, File>());
const missingCount = computed(() => names.length - chosen.size);
const unmatchedCount = ref(0);

function take(files: File[]): void {
  const matched = matchByName(names, files);
  for (const [name, file] of matched) chosen.set(name, file);
  unmatchedCount.value = missingCount.value > 0 ? files.length - matched.size : 0;
}

async function chooseFor(name: string): Promise<void> {
  const [file] = await chooseFiles('any');
  if (file) chosen.set(name, file);
}
</script>

<template>
  <ModalFrame
    title="The scenario needs its files"
    :width="520"
    @dismiss="emit('close')"
    @submit="emit('close', chosen)"
    @drop.prevent.stop="take([...($event.dataTransfer?.files ?? [])])"
  >
    <p class="muted wrap">
      {{ fileName }} names {{ plural(names.length, 'file') }}. Choose or drop them here, several at once if you like.
      The project keeps its own copy of each.
    </p>
    <ul class="stacked" aria-label="Files">
      <li v-for="name in names" :key="name" class="check">
        <Check v-if="chosen.has(name)" class="found" role="img" aria-label="Chosen" />
        <CircleDashed v-else class="muted" role="img" aria-label="Missing" />
        <span class="spacer wrap">{{ name }}</span>
        <button type="button" class="button small" :aria-label="`Choose ${name}`" @click="chooseFor(name)">
          Choose…
        </button>
      </li>
    </ul>
    <p v-if="unmatchedCount > 0" class="warning-text" role="status">
      {{ plural(unmatchedCount, 'file') }} could not be placed by name. Use the button beside a name.
    </p>
    <template #buttons>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button" :class="{ primary: missingCount === 0 }">
        {{ missingCount > 0 ? `Import without ${plural(missingCount, 'file')}` : 'Import' }}
      </button>
      <button
        v-if="missingCount > 0"
        type="button"
        class="button primary"
        autofocus
        @click="chooseFiles('any', true).then(take)"
      >
        Choose files…
      </button>
    </template>
  </ModalFrame>
</template>

<style scoped>
.found {
  color: var(--good);
}
</style>
