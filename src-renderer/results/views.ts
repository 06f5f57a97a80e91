import type { Component } from 'vue';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import ChannelView from './ChannelView.vue';
import CoverageView from './CoverageView.vue';
import LinkView from './LinkView.vue';
import MapView from './MapView.vue';
import PatternView from './PatternView.vue';
import PlainView from './PlainView.vue';
import SweepView from './SweepView.vue';

const VIEWS: Partial<Record<StudyType, Component>> = {
  link: LinkView,
  map: MapView,
  pattern: PatternView,
  coverage: CoverageView,
  channel: ChannelView,
  sweep: SweepView,
  frequencySweep: SweepView,
};

export const viewOf = (type: StudyType): Component => VIEWS[type] ?? PlainView;
