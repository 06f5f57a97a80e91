<script setup lang="ts">
// The browser host's file dialog. Projects lie on the machine that computes, which may not be the browser's.
import { ArrowUp, FileBox, Folder } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import type { FolderListing } from '../../src-shared/api/methods.ts';
import { call, messageOf } from '../service/client.ts';
import ModalFrame from './ModalFrame.vue';

const { suggestedName } = defineProps<{ purpose: 'open' | 'save'; suggestedName: string }>();
const emit = defineEmits<{ close: [path?: string] }>();
const listing = shallowRef<FolderListing>();
const name = ref(suggestedName);
const fault = ref('');

async function enter(path?: string): Promise<void> {
  try {
    listing.value = await call('listFolder', path === undefined ? {} : { path });
    fault.value = '';
  } catch (error) {
    fault.value = messageOf(error);
  }
}

const firstListing = enter();

async function submit(): Promise<void> {
  await firstListing;
  const typed = name.value.trim().replace(/^"(.*)"$/, '$1');
  if (typed === '') return;
  const { path = '', separator = '/' } = listing.value ?? {};
  const chosen = /^([/\\]|[a-z]:)/i.test(typed) ? typed : `${path.replace(/[/\\]$/, '')}${separator}${typed}`;
  const folder = await call('listFolder', { path: chosen }).catch(() => undefined);
  if (!folder) emit('close', chosen);
  else [listing.value, name.value] = [folder, suggestedName];
}
</script>

<template>
  <ModalFrame
    :title="purpose === 'open' ? 'Open a project' : 'Save the project'"
    :width="600"
    @dismiss="emit('close')"
    @submit="submit"
  >
    <div class="place">
      <button
        type="button"
        class="icon-button"
        aria-label="Up one folder"
        title="Up one folder"
        :disabled="!listing?.parent"
        @click="enter(listing?.parent ?? undefined)"
      >
        <ArrowUp />
      </button>
      <span class="ellipsis" :title="listing?.path">{{ listing?.path }}</span>
    </div>
    <ul class="entries">
      <li v-for="entry in listing?.entries" :key="entry.path">
        <button
          type="button"
          class="list-row"
          :class="{ chosen: entry.name === name }"
          @click="entry.isFolder ? enter(entry.path) : (name = entry.name)"
          @dblclick="entry.isFolder || submit()"
        >
          <component :is="entry.isFolder ? Folder : FileBox" />
          <span class="ellipsis">{{ entry.name }}</span>
        </button>
      </li>
      <li v-if="listing?.entries.length === 0" class="none muted">No folders or projects here.</li>
    </ul>
    <p v-if="fault" class="error-text" role="alert">{{ fault }}</p>
    <label class="stacked"
      >File name <input v-model="name" class="input" autofocus spellcheck="false" placeholder="A name, or a whole path"
    /></label>
    <template #buttons>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="name.trim() === ''">{{ purpose === 'open' ? 'Open' : 'Save' }}</button>
    </template>
  </ModalFrame>
</template>

<style scoped>
.place {
  display: flex;
  align-items: center;
  gap: 8px;
}
.entries {
  height: 260px;
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.none {
  padding: 110px 0;
  text-align: center;
}
</style>
