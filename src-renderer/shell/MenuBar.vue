<script setup lang="ts">
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui';
import { COMMANDS, MENUS } from '../../src-shared/api/commands.ts';
import { isEnabled } from './commands.ts';
import { useMenuCommand } from './menu-command.ts';
import { shortcutLabel } from './shortcuts.ts';

const menu = useMenuCommand();
</script>

<template>
  <MenubarRoot class="menu-bar" aria-label="Main menu">
    <MenubarMenu v-for="{ label, groups } in MENUS" :key="label" :value="label">
      <MenubarTrigger class="title">{{ label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="menu" align="start" :side-offset="4" @close-auto-focus="menu.runChosen">
          <template v-for="(group, index) in groups" :key="index">
            <MenubarSeparator v-if="index > 0" class="menu-separator" />
            <MenubarItem
              v-for="id in group"
              :key="id"
              class="menu-item"
              :aria-label="COMMANDS[id].label"
              :disabled="!isEnabled(id)"
              @select="menu.choose(id)"
            >
              {{ COMMANDS[id].label }}<kbd>{{ shortcutLabel(id) }}</kbd>
            </MenubarItem>
          </template>
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.menu-bar {
  display: flex;
}
.menu-bar :deep(.title) {
  height: 28px;
  padding: 0 9px;
  border-radius: var(--radius);
}
.menu-bar :deep(.title:is(:hover, [data-state='open'])) {
  background: var(--hover);
}
</style>
