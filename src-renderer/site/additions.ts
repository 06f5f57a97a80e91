import { ArrowDownToLine, ArrowUpToLine, BrickWall, Building, MapPinned } from '@lucide/vue';
import { type Component, computed } from 'vue';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { useProject } from '../project/project.ts';
import type { Action } from '../ui/action.ts';
import { addLevel, startDrawing } from './actions.ts';
import { importFootprints } from './import-footprints.ts';
import type { SitePart } from './parts.ts';

export const SITE_ICONS: Record<SitePart, Component> = {
  ground: ArrowDownToLine,
  ceiling: ArrowUpToLine,
  walls: BrickWall,
  buildings: Building,
  geojson: MapPinned,
};

const has = (part: SitePart): boolean => valueAt(useProject().draft, ['site', part]) !== undefined;

export const SITE_ACTIONS = computed((): Action[] => [
  {
    label: 'Import footprints…',
    help: has('geojson')
      ? 'In place of the file that is there.'
      : 'Buildings from a GeoJSON file, as OpenStreetMap tools export it.',
    icon: SITE_ICONS.geojson,
    run: importFootprints,
  },
  {
    label: 'Draw a building',
    help: 'Click its corners in the top view.',
    icon: SITE_ICONS.buildings,
    run: () => startDrawing('buildings'),
  },
  {
    label: 'Draw walls',
    help: 'Click their ends in the top view.',
    icon: SITE_ICONS.walls,
    run: () => startDrawing('walls'),
  },
  ...(['ground', 'ceiling'] as const).flatMap((level) =>
    has(level) ? [] : [{ label: `Add a ${level}`, icon: SITE_ICONS[level], run: () => addLevel(level) }],
  ),
]);
