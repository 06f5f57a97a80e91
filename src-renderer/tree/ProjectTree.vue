<script setup lang="ts">
import { CircleAlert, Copy, FilePlus2, Plus, TriangleAlert } from '@lucide/vue';
import { ContextMenuContent, ContextMenuItem, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import { computed, nextTick, useTemplateRef } from 'vue';
import { COMMANDS } from '../../src-shared/api/commands.ts';
import { COLLECTIONS } from '../editing/labels.ts';
import { newScenario } from '../editing/starters.ts';
import { addScenarios } from '../project/items.ts';
import { useProject } from '../project/project.ts';
import { isEnabled, runCommand } from '../shell/commands.ts';
import { useMenuCommand } from '../shell/menu-command.ts';
import { shortcutLabel } from '../shell/shortcuts.ts';
import { addExample, EXAMPLES } from '../start/examples.ts';
import type { Action } from '../ui/action.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import AddButton from './AddButton.vue';
import AddSiteButton from './AddSiteButton.vue';
import { treeRows } from './rows.ts';

const project = useProject();
const rows = computed(treeRows);
const tree = useTemplateRef<HTMLElement>('tree');
const menu = useMenuCommand();

const additions = computed((): Action[] => [
  { label: 'Copy of this scenario', icon: Copy, disabled: !project.active, run: () => addScenarios([project.active!]) },
  { label: 'Empty scenario', icon: FilePlus2, run: () => addScenarios([{ draft: newScenario('Scenario') }]) },
  ...EXAMPLES.map(({ name, draft }) => ({ label: `Example: ${name}`, run: () => addExample(draft) })),
  ...(['importScenario', 'importFromProject'] as const).map((id) => ({
    label: COMMANDS[id].label,
    run: () => runCommand(id),
  })),
]);

async function onKey(event: KeyboardEvent): Promise<void> {
  const items = rows.value.filter((row) => 'select' in row);
  const now = items.findIndex((row) => row.isSelected);
  const parent = items.findLastIndex((row, index) => index <= now && row.level === 1);
  const targets: Partial<Record<string, number>> = {
    ArrowDown: now + 1,
    ArrowUp: now - 1,
    ArrowLeft: parent,
    ArrowRight: Math.max(now, parent + 1),
    Home: 0,
    End: items.length - 1,
  };
  const target = targets[event.key];
  if (event.key === 'Delete' || event.key === 'Backspace') runCommand('remove');
  else if (event.key === 'Enter') document.querySelector<HTMLElement>('[data-inspector] :is(input, select)')?.focus();
  else if (target === undefined) return;
  else items[target]?.select();
  event.preventDefault();
  await nextTick();
  if (event.key !== 'Enter') tree.value?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
}
</script>

<template>
  <header class="pane-header">
    <h2 class="caption spacer">Project</h2>
    <ActionMenu :actions="additions"
      ><button class="icon-button small" aria-label="Add scenario" title="Add scenario"><Plus /></button
    ></ActionMenu>
  </header>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as-child>
      <div ref="tree" class="tree" role="tree" aria-label="Project">
        <template v-for="row in rows" :key="row.key">
          <div v-if="'heading' in row" class="heading" role="none">
            <span class="spacer">{{ row.heading }}</span>
            <AddButton
              v-if="row.collection"
              :collection="row.collection"
              class="icon-button small"
              :aria-label="`Add ${COLLECTIONS[row.collection].item.toLowerCase()}`"
              :title="`Add ${COLLECTIONS[row.collection].item.toLowerCase()}`"
              ><Plus
            /></AddButton>
            <AddSiteButton
              v-if="row.isSite"
              class="icon-button small"
              aria-label="Add to the site"
              title="Add to the site"
              ><Plus
            /></AddSiteButton>
          </div>
          <button v-else-if="'more' in row" class="list-row level-2 more" @click="row.show()">
            <component :is="row.icon" />{{ row.more }}
          </button>
          <div
            v-else
            role="treeitem"
            class="list-row"
            :class="[`level-${row.level}`, { chosen: row.isSelected }]"
            :aria-label="row.label"
            :aria-level="row.level"
            :aria-selected="row.isSelected"
            :aria-expanded="row.isExpanded"
            :tabindex="row.isSelected ? 0 : -1"
            :title="row.label"
            @click="row.select()"
            @contextmenu="row.select()"
            @dblclick="runCommand('rename')"
            @keydown="onKey"
          >
            <component :is="row.icon" />
            <span class="ellipsis spacer">{{ row.label }}</span>
            <span v-if="row.detail" class="help">{{ row.detail }}</span>
            <component :is="row.flag === 'error' ? CircleAlert : TriangleAlert" v-if="row.flag" :class="row.flag" />
          </div>
        </template>
      </div>
    </ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="menu" @close-auto-focus="menu.runChosen">
        <ContextMenuItem
          v-for="id in ['rename', 'duplicate', 'remove'] as const"
          :key="id"
          class="menu-item"
          :disabled="!isEnabled(id)"
          @select="menu.choose(id)"
        >
          {{ COMMANDS[id].label }}<kbd>{{ shortcutLabel(id) }}</kbd>
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>

<style scoped>
.tree {
  flex: 1;
  padding: 6px;
  overflow: auto;
  user-select: none;
}
.list-row {
  min-height: 26px;
  cursor: default;
}
.list-row .help {
  flex: none;
}
.level-1 {
  min-height: 30px;
}
.level-1[aria-expanded='true'] {
  font-weight: 600;
}
.level-2 {
  padding-left: 24px;
}
.level-2 + .level-1,
.heading + .level-1 {
  margin-top: 8px;
}
.list-row.more {
  width: 100%;
  color: var(--muted);
  font-size: 12px;
  cursor: pointer;
}
.heading {
  display: flex;
  align-items: center;
  height: 26px;
  margin-top: 3px;
  padding: 0 2px 0 16px;
  color: var(--muted);
  font-size: 12px;
}
</style>
