<script setup lang="ts">
import { Files, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { toast } from '../dialogs/dialogs.ts';
import { metalAmong, withStateFiles } from '../editing/state-files.ts';
import { attachFiles, chooseFiles } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import type { FieldProps } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import StateRow from './StateRow.vue';

const { path, value } = defineProps<FieldProps>();
const project = useProject();
const states = computed(() => (isList(value) ? value : []));

const take = (files: File[]): Promise<boolean> =>
  attachFiles(files, (holding, held) => {
    const metal = metalAmong(held);
    if (metal) toast(`${metal.name} is taken as the metal reference.`);
    return withStateFiles(holding, path, held);
  });
</script>

<template>
  <FieldGroup :path :title="node.title" @drop.prevent.stop="take([...($event.dataTransfer?.files ?? [])])">
    <div class="rows">
      <StateRow
        v-for="(state, index) in states"
        :key="index"
        :path="[...path, index]"
        :node="childNode(node, 0) ?? {}"
        :value="state"
        :is-last="states.length === 1"
      />
    </div>
    <div class="more">
      <button class="button small" @click="chooseFiles('touchstone', true).then(take)">
        <Files />Touchstone files…
      </button>
      <button class="button small" @click="project.set(path, [...states, { magnitude: 1, phaseDeg: 0 }])">
        <Plus />Typed state
      </button>
      <p class="help">
        Type |Γ| as a ratio of fields and its phase in degrees, or choose or drop one file for each state, all at once.
      </p>
    </div>
  </FieldGroup>
</template>

<style scoped>
.rows {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
.more {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
</style>
