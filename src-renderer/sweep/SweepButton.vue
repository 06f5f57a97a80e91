<script setup lang="ts">
// "Sweep this…", for the field of a number or of a vector. For any other field it draws nothing.
import { ChartLine } from '@lucide/vue';
import { computed } from 'vue';
import { nodeAt, variantFor } from '../../src-shared/scenario/json-schema.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { isNumberNode } from '../../src-shared/sweep/pointer.ts';
import { freeName, idsOf, insertItem, listAt } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { useLayout } from '../shell/layout.ts';
import type { Action } from '../ui/action.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import { canSweep, sweepableStudies, sweepKeys } from './drafts.ts';

const { path } = defineProps<{ path: KeyPath }>();
const [project, layout] = [useProject(), useLayout()];

const node = computed(() => {
  const allowed = nodeAt(project.draft, path) ?? {};
  return variantFor(allowed, valueAt(project.draft, path)) ?? allowed;
});

/** Each way to sweep it: a vector's parts, or a panel's side alone and with the other. */
const choices = computed((): { name: string; paths: KeyPath[] }[] => {
  const title = node.value.title ?? 'it';
  if (node.value.parts) return node.value.parts.map((part, index) => ({ name: part, paths: [[...path, index]] }));
  if (!isNumberNode(node.value)) return [];
  const isSide = path.length === 3 && path[0] === 'surfaces' && (path[2] === 'columns' || path[2] === 'rows');
  const both = { name: 'Columns and Rows', paths: ['columns', 'rows'].map((key) => [...path.slice(0, 2), key]) };
  return [{ name: title, paths: [path] }, ...(isSide ? [both] : [])];
});

function add(study: Record<string, unknown>, paths: KeyPath[]): void {
  const { draft } = project;
  const index = listAt(draft, ['studies']).length;
  const id = freeName('sweep', idsOf(draft, 'studies'), '-');
  const sweep = { id, type: 'sweep', ...sweepKeys(draft, study, paths, project.statesBandHz) };
  project.changeActive({ draft: insertItem(draft, ['studies'], index, sweep) }, { selection: ['studies', index] });
  layout.show(`study:${id}`);
}

const actions = computed(() =>
  sweepableStudies(project.draft).flatMap((study) =>
    choices.value
      .filter(({ paths }) => paths.every((each) => canSweep(project.draft, study, each)))
      .map(({ name, paths }): Action => ({
        label: `Sweep ${name} in “${String(childOf(study, 'id'))}”`,
        run: () => add(study, paths),
      })),
  ),
);
</script>

<template>
  <ActionMenu v-if="actions.length > 0" :actions>
    <button class="icon-button small sweep-this" tabindex="-1" aria-label="Sweep this…" title="Sweep this…">
      <ChartLine />
    </button>
  </ActionMenu>
</template>

<style>
/* At the end of the field's title, where it takes no room from the numbers. */
.sweep-this {
  position: absolute;
  top: 50%;
  right: -4px;
  background: var(--panel);
  opacity: 0;
  translate: 0 -50%;
}
.field:is(:hover, :focus-within) > .title .sweep-this,
.sweep-this[data-state='open'] {
  color: var(--accent);
  opacity: 1;
}
</style>
