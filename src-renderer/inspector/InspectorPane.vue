<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { childNode, nodeAt, variantFor, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { childOf, valueAt } from '../../src-shared/scenario/problem.ts';
import { budgetSchema } from '../../src-shared/scenario/surface.ts';
import HardwareDialog from '../cells/HardwareDialog.vue';
import HardwarePlots from '../cells/HardwarePlots.vue';
import { showDialog } from '../dialogs/dialogs.ts';
import { COLLECTIONS, isCollection } from '../editing/labels.ts';
import FieldMessages from '../forms/FieldMessages.vue';
import ObjectFields from '../forms/ObjectFields.vue';
import SchemaLinkField from '../forms/SchemaLinkField.vue';
import TextField from '../forms/TextField.vue';
import VariantField from '../forms/VariantField.vue';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { shownAudit } from '../runs/shown.ts';
import { runCommand } from '../shell/commands.ts';
import { fieldKey, useLayout } from '../shell/layout.ts';
import { withShortcut } from '../shell/shortcuts.ts';
import { sitePartTitle } from '../site/parts.ts';
import SiteInspector from '../site/SiteInspector.vue';
import FigureList from '../ui/FigureList.vue';
import BudgetBar from './BudgetBar.vue';
import { derivedFigures } from './derived.ts';
import { outcomeFigures } from './outcome.ts';
import RunDetails from './RunDetails.vue';
import ScenarioNotes from './ScenarioNotes.vue';

const [project, runs, layout] = [useProject(), useRuns(), useLayout()];
const path = computed(() => project.selection);
const value = computed(() => valueAt(project.draft, path.value));
const node = computed(() => nodeAt(project.draft, path.value) ?? {});
const idNode = computed(() => childNode(variantFor(node.value, value.value) ?? {}, 'id'));
const isSite = computed(() => path.value[0] === 'site');
const title = computed(() => {
  if (runs.pinned) return 'Run';
  if (isSite.value) return sitePartTitle(path.value);
  return isCollection(path.value[0]) ? COLLECTIONS[path.value[0]].item : 'Scenario';
});
const figures = computed(() => derivedFigures(project.draft, path.value));
const outcome = computed(() => {
  const audit = shownAudit().value;
  return audit ? outcomeFigures(audit, path.value[0], childOf(value.value, 'id')) : [];
});
const shares = computed(() => {
  const budget =
    path.value[0] === 'surfaces' ? wellFormed(budgetSchema, childOf(value.value, 'budget') ?? {}) : undefined;
  return budget && budget.reflectivity + budget.dissipation <= 1 + 1e-12 ? powerShares(budget) : undefined;
});
</script>

<template>
  <section v-if="project.active" class="inspector" aria-label="Inspector" data-inspector>
    <header class="pane-header">
      <h2 class="caption spacer">{{ title }}</h2>
      <button
        v-if="!runs.pinned && (!isSite || path.length === 3)"
        class="icon-button small"
        :aria-label="`Duplicate ${title.toLowerCase()}`"
        :title="withShortcut('duplicate')"
        @click="runCommand('duplicate')"
      >
        <Copy />
      </button>
      <button
        class="icon-button small"
        :aria-label="`Delete ${title.toLowerCase()}`"
        title="Delete"
        @click="runCommand('remove')"
      >
        <Trash2 />
      </button>
    </header>
    <div v-if="runs.pinned" :key="runs.pinned.id" class="form"><RunDetails :run="runs.pinned" /></div>
    <template v-else>
      <button v-if="project.brokenJson" class="locked error-text" @click="layout.show('json')">
        The forms wait until the JSON is mended or discarded.
      </button>
      <div :key="project.activeKey + fieldKey(path)" class="form" :inert="project.brokenJson !== undefined">
        <template v-if="path.length === 0">
          <ObjectFields :path :node :value :except="['$schema', 'site', ...Object.keys(COLLECTIONS)]" />
          <ScenarioNotes />
          <SchemaLinkField />
        </template>
        <SiteInspector v-else-if="isSite" :path />
        <template v-else>
          <TextField v-if="idNode" :path="[...path, 'id']" :node="idNode" :value="childOf(value, 'id')" />
          <VariantField v-if="variantsOf(node)" :path :node :value :except="['id']" />
          <template v-else><FieldMessages :path /><ObjectFields :path :node :value :except="['id']" /></template>
          <HardwarePlots :path @enlarge="showDialog(HardwareDialog, { path, title: $event })" />
        </template>
      </div>
      <aside v-if="figures.length > 0" aria-label="Derived figures">
        <FigureList :figures="[...outcome, ...figures]" />
        <BudgetBar v-if="shares" :shares />
      </aside>
    </template>
  </section>
</template>

<style scoped>
.inspector {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.form {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 12px;
  padding: 12px 14px 16px;
  overflow: hidden auto;
}
.form[inert] {
  opacity: 0.5;
}
.locked {
  padding: 8px 14px;
  background: var(--error-soft);
  text-align: left;
}
aside {
  display: grid;
  flex: none;
  gap: 8px;
  max-height: 30%;
  overflow: auto;
  padding: 9px 14px;
  border-top: 1px solid var(--field-border);
  background: var(--page);
  box-shadow: 0 -4px 10px rgb(0 0 0 / 6%);
}
aside .figures {
  gap: 2px 12px;
}
</style>
