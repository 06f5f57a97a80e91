// The keys whose field is not the one that their type would give.

import type { Component } from 'vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import ArrivalField from '../inspector/ArrivalField.vue';
import PitchField from '../inspector/PitchField.vue';
import ParameterField from '../sweep/ParameterField.vue';
import SweptChoiceField from '../sweep/SweptChoiceField.vue';
import TogetherField from '../sweep/TogetherField.vue';
import ValuesField from '../sweep/ValuesField.vue';
import OriginField from './OriginField.vue';
import PartField from './PartField.vue';
import StatesField from './StatesField.vue';

/** A pattern is the end of a path, with * for a place in a list. A function, since fields import each other. */
const SPECIAL_FIELDS = (): Record<string, Component> => ({
  'transmitters/*/from': ArrivalField,
  'surfaces/*/pitchM': PitchField,
  'cell/states': StatesField,
  'profile/entry': PartField,
  'measured/xColumn': PartField,
  'measured/yColumn': PartField,
  'measured/curve': SweptChoiceField,
  'measured/receiver': SweptChoiceField,
  'measured/point': SweptChoiceField,
  'studies/*/study': SweptChoiceField,
  'studies/*/parameter': ParameterField,
  'studies/*/together': TogetherField,
  'studies/*/values': ValuesField,
  'studies/*/frequenciesHz': ValuesField,
  'geojson/origin': OriginField,
});

export function specialFieldAt(path: KeyPath): Component | undefined {
  const text = `/${path.map((key) => (typeof key === 'number' ? '*' : key)).join('/')}`;
  return Object.entries(SPECIAL_FIELDS()).find(([pattern]) => text.endsWith(`/${pattern}`))?.[1];
}
