<script setup lang="ts">
import { Box, Braces, Gauge, Grid3x3, Plus } from '@lucide/vue';
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, defineAsyncComponent, nextTick, useTemplateRef, watch } from 'vue';
import { useProject } from '../project/project.ts';
import AuditView from '../results/AuditView.vue';
import CellsView from '../results/CellsView.vue';
import StudyPane from '../results/StudyPane.vue';
import { useRuns } from '../runs/runs.ts';
import AddButton from '../tree/AddButton.vue';
import { useElementSize } from '../ui/element-size.ts';
import { iconOf } from '../ui/icons.ts';
import { type Tab, useLayout } from './layout.ts';
import ScenePane from './ScenePane.vue';

const JsonView = defineAsyncComponent(() => import('../json/JsonView.vue'));
const [project, layout, runs] = [useProject(), useLayout(), useRuns()];
const strip = useTemplateRef<HTMLElement>('strip');

const size = useElementSize(strip);

const OTHERS = [
  { value: 'cells', label: 'Cells', icon: Grid3x3 },
  { value: 'power', label: 'Power', icon: Gauge },
  { value: 'json', label: 'JSON', icon: Braces },
];
const groups = computed(() => [
  layout.isWide ? [] : [{ value: 'scene', label: 'Scene', icon: Box }],
  layout.studyTabs.map(({ id, type }) => ({ value: `study:${id}`, label: id, icon: iconOf(type) })),
  OTHERS,
]);

watch([() => layout.tab, size], () =>
  nextTick(() =>
    strip.value?.querySelector('[data-state="active"]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  ),
);
</script>

<template>
  <TabsRoot class="tab-pane" :model-value="layout.tab" @update:model-value="layout.show($event as Tab)">
    <TabsList as-child aria-label="Views">
      <div ref="strip" class="strip">
        <div
          v-for="(tabs, index) in groups"
          :key="index"
          :class="index === 1 ? 'studies' : 'fixed'"
          @wheel.passive="($event.currentTarget as HTMLElement).scrollLeft += $event.deltaY"
        >
          <TabsTrigger v-for="{ value, label, icon } in tabs" :key="value" :value class="tab" :title="label">
            <component :is="icon" /><span class="ellipsis">{{ label }}</span>
          </TabsTrigger>
          <AddButton
            v-if="index === 1 && tabs.length === 0 && project.scenario"
            collection="studies"
            class="button small primary first-study"
            ><Plus />Add a study</AddButton
          >
        </div>
      </div>
    </TabsList>
    <div class="view" role="tabpanel">
      <KeepAlive><ScenePane v-if="layout.tab === 'scene'" /></KeepAlive>
      <StudyPane
        v-if="layout.studyId !== undefined"
        :key="`${project.activeKey} ${layout.studyId}`"
        :study-id="layout.studyId"
      />
      <CellsView v-else-if="layout.tab === 'cells'" />
      <AuditView v-else-if="layout.tab === 'power'" />
      <JsonView
        v-else-if="layout.tab === 'json' && (!runs.pinned || runs.pinnedScenario)"
        :key="runs.pinned?.id ?? project.activeKey"
        :of-run="runs.pinnedScenario"
      />
    </div>
  </TabsRoot>
</template>

<style scoped>
.tab-pane,
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.strip {
  display: flex;
  flex: none;
  border-bottom: 1px solid var(--border);
  background: var(--raised);
  container-type: inline-size;
}
.strip > div {
  display: flex;
}
.strip :deep(.first-study) {
  margin: auto 8px;
}
.studies {
  flex: 1;
  overflow-x: auto;
  scrollbar-width: none;
  mask-image: linear-gradient(to left, transparent, #000 24px);
  padding-right: 24px;
  scroll-padding-right: 24px;
}
.strip :deep(.tab) {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  max-width: 170px;
  height: 35px;
  padding: 0 11px;
  color: var(--muted);
  outline-offset: -2px;
}
.strip :deep(.tab:hover) {
  color: var(--text);
}
.strip :deep(.tab[data-state='active']) {
  background: var(--panel);
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
/* The studies' tabs need the room more than these icons do. */
@container (width < 640px) {
  .fixed :deep(svg) {
    display: none;
  }
}
</style>
