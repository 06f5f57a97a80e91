<script setup lang="ts">
import { tagOf } from '../../src-shared/scenario/json-schema.ts';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { kindsOf, missingFor } from '../editing/starters.ts';
import { addItem } from '../project/items.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import type { Action } from '../ui/action.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import { iconOf } from '../ui/icons.ts';

defineOptions({ inheritAttrs: false });
const { collection } = defineProps<{ collection: Collection }>();
const runs = useRuns();

const actions = kindsOf(collection).map((kind): Action => ({
  label: kind.title ?? '',
  help: kind.description,
  icon: iconOf(tagOf(kind)?.value, collection),
  run() {
    runs.pinnedId = null;
    for (const missing of missingFor(useProject().draft, kind)) addItem(...missing);
    addItem(collection, kind);
  },
}));
</script>

<template>
  <ActionMenu v-if="actions.length > 1" :actions
    ><button v-bind="$attrs"><slot /></button
  ></ActionMenu>
  <button v-else v-bind="$attrs" @click="actions[0]?.run()"><slot /></button>
</template>
