<script setup lang="ts">
import { FilePlus2 } from '@lucide/vue';
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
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
</script>

<template>
  <SplitterGroup :key="layout.sideWidthsPx.tree" class="bench" direction="horizontal">
    <SplitterPanel class="pane" size-unit="px" :default-size="layout.sideWidthsPx.tree" :min-size="120"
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
    <SplitterPanel class="pane" size-unit="px" :default-size="layout.sideWidthsPx.inspector" :min-size="220"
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
