// A dragged panel snaps onto the walls that it comes near.

import { computed, type ComputedRef, shallowRef } from 'vue';
import { panelOf, toLocal } from '../../src-shared/geometry/panel.ts';
import { distance, dot, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { metresPerPixelAt, type View } from '../scene/camera.ts';
import { atHeight } from '../scene/site-strokes.ts';
import type { Stroke } from '../scene/strokes.ts';
import { type Editor, type Keys, SNAP_REACH_PX } from './editor.ts';
import { frontOfPanel, type Mount, mountOf, nearestMount, panelEdits } from './mounting.ts';
import { isInSight } from './placing.ts';

export interface PanelDrag {
  /** Gives the point where the panel now is. */
  follow(view: View, pointM: Vec3, isVertical: boolean, keys: Keys): Vec3;
  finish(isKept: boolean): void;
}

export interface Mounting {
  /** Of the selected panel: which wall it is on, and whether the first transmitter sees it. */
  place: ComputedRef<string | undefined>;
  strokes: ComputedRef<Stroke[]>;
  /** undefined unless the item is a surface, and there are walls. */
  grab(item: KeyPath): PanelDrag | undefined;
  /** A step along its wall keeps a panel on it, however the wall slants. Whether it was such a step. */
  slide(item: KeyPath, toM: Vec3): boolean;
  canMountSelected: ComputedRef<boolean>;
  /** On the nearest wall, however far. Whether there is one at its height. */
  mountSelected(): boolean;
}

const PANEL_REACH_PX = 1.4 * SNAP_REACH_PX;
/** Searched in turn, so that a city's every wall is seldom measured. */
const REACHES_M = [30, 300, Infinity];

export function useMounting(editor: Editor): Mounting {
  const mount = shallowRef<Mount>();
  const surfaceAt = (item: KeyPath | null): Surface | undefined =>
    item?.[0] === 'surfaces' && editor.solids().length > 0 ? editor.scenario().surfaces[Number(item[1])] : undefined;

  return {
    place: computed(() => {
      const surface = surfaceAt(editor.selected());
      if (!surface) return undefined;
      const wall = mountOf(editor.solids(), surface)?.solid.id;
      const place = wall === undefined ? 'On no wall' : `On ${wall}`;
      const [source] = editor.scenario().transmitters;
      if (source?.type !== 'antenna') return place;
      const isSeen =
        toLocal(panelOf(surface), source.position)[2] > 0 &&
        isInSight(editor.solids(), source.position, surface.center);
      return `${place}, ${isSeen ? 'in' : 'out of'} sight of ${source.id}`;
    }),
    strokes: computed(() =>
      mount.value ? [{ style: 'marked', pointsM: atHeight(mount.value.side, mount.value.centerM[2]) }] : [],
    ),
    grab(item) {
      const surface = surfaceAt(item);
      if (!surface) return undefined;
      let cameFromM = frontOfPanel(surface);
      return {
        follow(view, pointM, isVertical, { altKey }) {
          if (isVertical) {
            editor.edit([[[...item, 'center'], [...pointM]]], false);
            return pointM;
          }
          const reachM = PANEL_REACH_PX * metresPerPixelAt(view, pointM);
          mount.value = altKey ? undefined : nearestMount(editor.solids(), surface, pointM, cameFromM, reachM);
          if (!mount.value) cameFromM = pointM;
          editor.edit(panelEdits(item, surface, pointM, mount.value), false);
          return mount.value?.centerM ?? pointM;
        },
        finish(isKept) {
          mount.value = undefined;
          editor.edit(isKept ? [] : panelEdits(item, surface, surface.center, undefined), true);
        },
      };
    },
    slide(item, toM) {
      const surface = surfaceAt(item);
      const on = surface && mountOf(editor.solids(), surface);
      if (!on || toM[2] !== surface.center[2]) return false;
      const stepM = distance(toM, surface.center);
      if (dot(subtract(toM, surface.center), on.normal) > Math.SQRT1_2 * stepM) return false;
      const next = nearestMount(editor.solids(), surface, toM, frontOfPanel(surface), stepM);
      if (next) editor.edit(panelEdits(item, surface, toM, next), true);
      return next !== undefined;
    },
    canMountSelected: computed(() => surfaceAt(editor.selected()) !== undefined),
    mountSelected() {
      const item = editor.selected()?.slice(0, 2) ?? [];
      const surface = surfaceAt(item);
      for (const reachM of REACHES_M) {
        const nearest =
          surface && nearestMount(editor.solids(), surface, surface.center, frontOfPanel(surface), reachM);
        if (!nearest) continue;
        editor.edit(panelEdits(item, surface, surface.center, nearest), true);
        return true;
      }
      return false;
    },
  };
}
