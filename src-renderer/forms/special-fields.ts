// The keys whose field is not the one that their type would give.

import type { Component } from 'vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import OriginField from './OriginField.vue';
import PartField from './PartField.vue';
import StatesField from './StatesField.vue';

/** A pattern is the end of a path, with * for a place in a list. A function, since fields import each other. */
const SPECIAL_FIELDS = (): Record<string, Component> => ({
  'cell/states': StatesField,
  'profile/entry': PartField,
  'measured/xColumn': PartField,
  'measured/yColumn': PartField,
  'geojson/origin': OriginField,
});

export function specialFieldAt(path: KeyPath): Component | undefined {
  const text = `/${path.map((key) => (typeof key === 'number' ? '*' : key)).join('/')}`;
  return Object.entries(SPECIAL_FIELDS()).find(([pattern]) => text.endsWith(`/${pattern}`))?.[1];
}
