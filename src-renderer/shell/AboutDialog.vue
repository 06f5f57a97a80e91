<script setup lang="ts">
import { type CommandId, COMMANDS } from '../../src-shared/api/commands.ts';
import ModalFrame from '../dialogs/ModalFrame.vue';
import FigureList from '../ui/FigureList.vue';
import { useSession } from './session.ts';
import { shortcutLabel } from './shortcuts.ts';

const emit = defineEmits<{ close: [] }>();
const version = useSession().start?.version ?? '';
const commands = (Object.keys(COMMANDS) as CommandId[])
  .map((id) => ({ label: COMMANDS[id].label.replace('…', ''), value: shortcutLabel(id) }))
  .filter(({ value }) => value !== '');
const gestures = [
  { label: 'Move about the tree', value: '↑ ↓' },
  { label: 'Delete from the tree', value: 'Delete' },
  { label: 'Step a number', value: '↑ ↓, with Shift for ten steps' },
  { label: 'Put a field back', value: 'Escape' },
  { label: 'Zoom a map', value: 'Wheel, or + and −' },
  { label: 'Pan a map', value: 'Drag, or Shift and an arrow' },
  { label: 'Read a map or a curve', value: 'Point at it, or the arrows' },
  { label: 'The whole map', value: 'Double-click, or 0' },
  { label: 'Move a device', value: 'Drag, or the arrows' },
  { label: 'Raise or lower it', value: 'Shift-drag, or Page Up and Down' },
];
</script>

<template>
  <ModalFrame :title="`Reradia ${version}`" :width="720" @dismiss="emit('close')" @submit="emit('close')">
    <p class="muted">
      The Effective Roughness model, extended to reconfigurable surfaces with Huygens' principle by V. Degli-Esposti, E.
      M. Vitucci and C. Pastore (University of Bologna, 2020). Reradia is under the MIT licence.
    </p>
    <div class="columns"><FigureList :figures="commands" /><FigureList :figures="gestures" /></div>
    <template #buttons><button class="button primary" autofocus>Close</button></template>
  </ModalFrame>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 1fr 1.15fr;
  align-items: start;
  gap: 20px;
}
</style>
