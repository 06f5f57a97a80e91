<script setup lang="ts">
import { FilePlus2 } from '@lucide/vue';
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { useTemplateRef, watch } from 'vue';
import { newScenario } from '../editing/starters.ts';
import InspectorPane from '../inspector/InspectorPane.vue';
import { addScenarios } from '../project/items.ts';
import { useProject } from '../project/project.ts';
import ProjectTree from '../tree/ProjectTree.vue';
import EmptyState from '../ui/EmptyState.vue';
import { runCommand } from './commands.ts';
import { useLayout } from './layout.ts';
import MessageList from './MessageList.vue';
import ScenePane from './ScenePane.vue';
import StatusBar from './StatusBar.vue';
import TabPane from './TabPane.vue';

const [project, layout] = [useProject(), useLayout()];
type Pane = InstanceType<typeof SplitterPanel>;
const [tree, inspector] = [useTemplateRef<Pane>('tree'), useTemplateRef<Pane>('inspector')];

// Made anew, the panes would lose the scene's camera.
watch(
  () => layout.sideWidthsPx.tree,
  async () => {
    // The splitter learns its new width in the frame that is drawn first.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    tree.value?.resize(layout.sideWidthsPx.tree);
    inspector.value?.resize(layout.sideWidthsPx.inspector);
  },
);
</script>

<template>
  <SplitterGroup :key="String(layout.isWide)" class="bench" direction="horizontal">
    <SplitterPanel ref="tree" class="pane" size-unit="px" :default-size="layout.sideWidthsPx.tree" :min-size="120"
      ><ProjectTree
    /></SplitterPanel>
    <SplitterResizeHandle class="handle" aria-label="Width of the tree" />
    <SplitterPanel class="pane" :min-size="30">
      <EmptyState
        v-if="!project.active"
        :icon="FilePlus2"
        title="This project has no scenario"
        text="A scenario holds transmitters, surfaces, receivers and studies."
      >
        <button class="button primary" @click="addScenarios([{ draft: newScenario('Scenario') }])">
          Add a scenario
        </button>
        <button class="button" @click="runCommand('importScenario')">Import JSON…</button>
      </EmptyState>
      <SplitterGroup v-else class="bench" direction="horizontal">
        <template v-if="layout.isWide">
          <SplitterPanel class="pane" :order="1" :default-size="42" :min-size="20"><ScenePane /></SplitterPanel>
          <SplitterResizeHandle class="handle" aria-label="Width of the scene" />
        </template>
        <SplitterPanel class="pane" :order="2" :min-size="35"><TabPane /></SplitterPanel>
      </SplitterGroup>
      <MessageList v-if="layout.areMessagesOpen" />
    </SplitterPanel>
    <SplitterResizeHandle class="handle" aria-label="Width of the inspector" />
    <SplitterPanel
      ref="inspector"
      class="pane"
      size-unit="px"
      :default-size="layout.sideWidthsPx.inspector"
      :min-size="220"
      ><InspectorPane
    /></SplitterPanel>
  </SplitterGroup>
  <StatusBar />
</template>

<style scoped>
.bench {
  flex: 1;
  min-height: 0;
}
.pane {
  display: flex;
  flex-direction: column;
  background: var(--panel);
}
.handle {
  width: 1px;
  background: var(--border);
}
.handle:is([data-state='hover'], [data-state='drag']) {
  z-index: 1;
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
