<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Action } from './action.ts';

defineProps<{ actions: Action[] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        style="max-height: var(--reka-dropdown-menu-content-available-height)"
      >
        <DropdownMenuItem
          v-for="action in actions"
          :key="action.label"
          class="menu-item"
          :aria-label="action.label"
          :disabled="action.disabled"
          @select="action.run"
        >
          <component :is="action.icon" v-if="action.icon" />
          <div>
            {{ action.label }}
            <p v-if="action.help" class="help">{{ action.help }}</p>
          </div>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
