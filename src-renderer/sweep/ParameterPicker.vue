<script setup lang="ts">
// One of the scenario's numbers, found by any words of its title.
import { ChevronDown } from '@lucide/vue';
import {
  ComboboxAnchor,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  ComboboxPortal,
  ComboboxRoot,
  ComboboxTrigger,
} from 'reka-ui';
import { computed, ref } from 'vue';
import { formatValue, numbersOf, parameterOf } from '../../src-shared/sweep/parameter.ts';
import { type Place, pointerOf } from '../../src-shared/sweep/pointer.ts';
import { useProject } from '../project/project.ts';
import { placeOf } from './drafts.ts';

const { pointer, allows } = defineProps<{
  pointer: unknown;
  label: string;
  invalid?: boolean;
  allows: (place: Place) => boolean;
}>();
const emit = defineEmits<{ choose: [place: Place] }>();
const MOST_SHOWN = 100;
const project = useProject();
const isOpen = ref(false);
const query = ref('');

function entryOf(place: Place) {
  const { title, unit } = parameterOf([place]);
  const value = place.stops.at(-1)?.value;
  const now = typeof value === 'number' ? formatValue(value, unit, 5) : 'not set';
  return { pointer: pointerOf(place.path), title, now };
}

const chosen = computed(() => {
  const place = placeOf(project.draft, pointer);
  return place ? entryOf(place).title : typeof pointer === 'string' ? pointer : '';
});
const all = computed(() => (isOpen.value ? numbersOf(project.draft).filter(allows).map(entryOf) : []));
const found = computed(() => {
  const typed = placeOf(project.draft, query.value.trim());
  if (typed) return [entryOf(typed)];
  const words = query.value.toLowerCase().split(/[\s›]+/);
  // A single letter, as in "rx position x", is a word of its own.
  const holds = (title: string, word: string): boolean =>
    word.length === 1 ? title.split(' ').some((part) => part.startsWith(word)) : title.includes(word);
  return all.value.filter(({ title }) => words.every((word) => holds(title.toLowerCase(), word)));
});

function choose(picked: unknown): void {
  const place = placeOf(project.draft, picked);
  if (place) emit('choose', place);
}
</script>

<template>
  <div class="picker">
    <ComboboxRoot
      v-model:open="isOpen"
      :model-value="typeof pointer === 'string' ? pointer : ''"
      ignore-filter
      open-on-click
      :reset-search-term-on-blur="false"
      :reset-search-term-on-select="false"
      @update:model-value="choose"
      @update:open="$event || (query = '')"
    >
      <ComboboxAnchor class="anchor" :title="chosen">
        <ComboboxInput
          v-model="query"
          class="input"
          :class="{ closed: !isOpen && chosen !== '' }"
          :aria-label="label"
          :aria-invalid="invalid"
          :placeholder="isOpen || chosen === '' ? 'Type to search…' : chosen"
          spellcheck="false"
        />
        <ComboboxTrigger class="icon-button small more" aria-label="Show all numbers"><ChevronDown /></ComboboxTrigger>
      </ComboboxAnchor>
      <ComboboxPortal>
        <ComboboxContent class="menu numbers" position="popper" align="end" :side-offset="4" :collision-padding="8">
          <ComboboxItem
            v-for="entry in found.slice(0, MOST_SHOWN)"
            :key="entry.pointer"
            class="menu-item"
            :value="entry.pointer"
          >
            <span class="spacer">{{ entry.title }}</span>
            <span class="muted">{{ entry.now }}</span>
          </ComboboxItem>
          <p v-if="found.length === 0" class="help menu-item">No number of that name bears on this study.</p>
          <p v-if="found.length > MOST_SHOWN" class="help menu-item">There are more. Type to narrow them down.</p>
        </ComboboxContent>
      </ComboboxPortal>
    </ComboboxRoot>
  </div>
</template>

<style scoped>
.picker {
  flex: 1;
  min-width: 0;
}
.anchor {
  position: relative;
  display: flex;
  align-items: center;
}
.anchor > :deep(input) {
  width: 100%;
  padding-right: 26px;
  text-overflow: ellipsis;
}
.anchor > :deep(.closed::placeholder) {
  color: var(--text);
  opacity: 1;
}
.anchor > :deep(.more) {
  position: absolute;
  right: 3px;
}
</style>

<style>
.menu.numbers {
  width: 360px;
  max-height: min(420px, var(--reka-combobox-content-available-height));
}
.menu.numbers .muted {
  white-space: nowrap;
}
</style>
