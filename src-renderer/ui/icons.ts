import {
  Antenna,
  AudioLines,
  AudioWaveform,
  ChartSpline,
  Crosshair,
  FlaskConical,
  Grid3x3,
  Link2,
  Map,
  Radar,
  RadioTower,
  Signal,
  SlidersHorizontal,
  Waves,
} from '@lucide/vue';
import type { Component } from 'vue';

const ICONS: Record<string, Component> = {
  planeWave: Waves,
  antenna: RadioTower,
  transmitters: RadioTower,
  surfaces: Grid3x3,
  receivers: Antenna,
  map: Map,
  pattern: Radar,
  spreading: ChartSpline,
  link: Link2,
  points: Crosshair,
  coverage: Signal,
  channel: AudioLines,
  sweep: SlidersHorizontal,
  frequencySweep: AudioWaveform,
};

/** By an item's type, or else by its collection. */
export function iconOf(type: unknown, collection = 'studies'): Component {
  return (typeof type === 'string' && Object.hasOwn(ICONS, type) ? ICONS[type] : ICONS[collection]) ?? FlaskConical;
}
