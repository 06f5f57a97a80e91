<script setup lang="ts">
import { Moon, Play, Redo2, Save, Square, Sun, Undo2 } from '@lucide/vue';
import iconUrl from '../../resources/icons/icon.svg';
import { COMMANDS } from '../../src-shared/api/commands.ts';
import { capitalised } from '../../src-shared/format.ts';
import { METHODS, TOLERANCE } from '../../src-shared/results/accuracy.ts';

import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { IS_ELECTRON } from '../service/client.ts';
import { isEnabled, runCommand } from './commands.ts';
import MenuBar from './MenuBar.vue';
import { useSession } from './session.ts';
import { withShortcut } from './shortcuts.ts';

const [session, project, runs] = [useSession(), useProject(), useRuns()];
const TOOLS = [
  ['save', Save],
  ['undo', Undo2],
  ['redo', Redo2],
] as const;
const TOLERANCES = [TOLERANCE.most, 3e-3, TOLERANCE.usual, 3e-4, TOLERANCE.least];
</script>

<template>
  <header class="top-bar">
    <img :src="iconUrl" alt="Reradia" width="22" height="22" />
    <MenuBar v-if="!IS_ELECTRON" />
    <template v-if="project.status">
      <span class="divider" />
      <button
        v-for="[id, icon] in TOOLS"
        :key="id"
        class="icon-button"
        :aria-label="COMMANDS[id].label"
        :title="withShortcut(id)"
        :disabled="!isEnabled(id)"
        @click="runCommand(id)"
      >
        <component :is="icon" />
      </button>
    </template>
    <div class="name">
      <template v-if="project.status">
        <strong class="ellipsis" :title="project.status.path ?? 'Not saved yet'">{{ project.status.name }}</strong>
        <span v-if="project.status.readOnly" class="badge warning">Read-only</span>
        <span
          v-if="project.status.isUnprotected"
          class="badge warning"
          role="alert"
          title="Recovery data cannot be written. The disk that holds your home folder may be full."
          >Save soon: no crash recovery</span
        >
        <span v-else-if="project.isUnsaved" class="badge">Unsaved</span>
      </template>
    </div>
    <template v-if="project.status">
      <label class="check" title="Results follow each edit: coarsely at once, then in full">
        <input type="checkbox" :checked="session.preferences.livePreview" @change="runCommand('togglePreview')" />Live
        preview
      </label>
      <label
        class="check method muted"
        title="For runs; previews use Auto. Direct is the SIMD sum. Fast is for many cells and points, and checks itself. Auto takes the quicker. Reference is the plain float64 sum: far slower, for checking."
      >
        Method
        <select v-model="runs.method" class="input">
          <option v-for="method in ['auto', ...METHODS]" :key="method" :value="method">
            {{ capitalised(method) }}
          </option>
        </select>
      </label>
      <select
        v-if="runs.method === 'auto' || runs.method === 'fast'"
        v-model="runs.tolerance"
        class="input tolerance"
        aria-label="Tolerance"
        title="The fast method's tolerance, as a share of the largest field"
      >
        <option v-for="share in TOLERANCES" :key="share" :value="share">± {{ share.toExponential() }}</option>
      </select>
      <button
        class="button run"
        :class="{ primary: !runs.running }"
        :title="runs.running ? withShortcut('cancel') : `${withShortcut('run')}, and keep the results in the project`"
        :disabled="!project.active"
        @click="runCommand(runs.running ? 'cancel' : 'run')"
      >
        <component :is="runs.running ? Square : Play" />{{ runs.running ? 'Cancel' : 'Run' }}
      </button>
    </template>
    <button
      class="icon-button"
      :aria-label="COMMANDS.toggleTheme.label"
      :title="COMMANDS.toggleTheme.label"
      @click="runCommand('toggleTheme')"
    >
      <component :is="session.isDark ? Sun : Moon" />
    </button>
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 42px;
  padding: 0 8px 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
  white-space: nowrap;
}
img {
  margin-right: 4px;
}
.divider {
  width: 1px;
  height: 18px;
  margin: 0 4px;
  background: var(--border);
}
.name {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: center;
  gap: 8px;
  min-width: 0;
  padding: 0 12px;
}
.method {
  margin: 0 6px 0 14px;
}
.method select {
  color: var(--text);
}
.tolerance {
  margin-right: 6px;
}
.run {
  width: 88px;
}
</style>
