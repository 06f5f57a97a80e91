import type { Component } from 'vue';

export interface Action {
  label: string;
  help?: string;
  icon?: Component;
  disabled?: boolean;
  run: () => unknown;
}
