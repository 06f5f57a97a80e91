// Drawing walls and buildings in the top view, a click for each corner.

import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';
import { formatLength } from '../../src-shared/format.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { Pixel, View } from '../scene/camera.ts';
import { formatCoordinates } from '../scene/drag.ts';
import { atHeight } from '../scene/site-strokes.ts';
import { type Editor, type Feedback, type Keys, onGrid, planPointAt, SNAP_REACH_PX, snapStrokes } from './editor.ts';
import type { SiteList } from './parts.ts';
import { planDistance } from './plan.ts';
import { nearestCorner } from './reshaping.ts';

export interface Drawing {
  tool: Ref<SiteList | null>;
  feedback: ComputedRef<Feedback | undefined>;
  hover(view: View, pixel: Pixel, keys: Keys): void;
  click(view: View, pixel: Pixel, keys: Keys): void;
  /** Whether the key was ours. */
  key(name: string): boolean;
}

/** A side this near to level or upright on the screen is made so. */
const SQUARE_WITHIN_PX = 6;

const HINTS: Record<SiteList, string[]> = {
  walls: ['Click where a wall starts · Esc: done', 'Click where it ends · Enter: start another · Esc: done'],
  buildings: [
    'Click the first corner · Esc: done',
    'Click the next corner · Esc: give up',
    'Enter: a rectangle with these corners · Backspace: take one back',
    'Enter, or click the first corner: close it · Backspace: take one back',
  ],
};

export function useDrawing(editor: Editor): Drawing {
  const tool = shallowRef<SiteList | null>(null);
  const corners = shallowRef<PlanPoint[]>([]);
  const pointer = shallowRef<{ point: PlanPoint; isOnCorner: boolean }>();
  watch(tool, () => ([corners.value, pointer.value] = [[], undefined]), { flush: 'sync' });

  function aim(view: View, pixel: Pixel, { altKey }: Keys): { point: PlanPoint; isOnCorner: boolean } {
    const exact = planPointAt(view, pixel);
    const ends = [corners.value.at(-1), corners.value[0]].filter((end) => end !== undefined);
    const reachM = SNAP_REACH_PX * view.metresPerPixel;
    const corner =
      ends.find((end) => planDistance(end, exact) <= reachM / 2) ??
      (altKey ? undefined : nearestCorner(editor.solids(), exact, reachM));
    if (corner) return { point: corner, isOnCorner: true };
    const along = (axis: 0 | 1): number =>
      ends.find((end) => !altKey && Math.abs(end[axis] - exact[axis]) <= SQUARE_WITHIN_PX * view.metresPerPixel)?.[
        axis
      ] ?? onGrid(view, exact)[axis];
    return { point: [along(0), along(1)], isOnCorner: false };
  }

  function finish(): void {
    const [first, second, third] = corners.value;
    if (tool.value === 'buildings' && first && second) {
      if (!third && (first[0] === second[0] || first[1] === second[1])) return;
      editor.add('buildings', third ? corners.value : [first, [second[0], first[1]], second, [first[0], second[1]]]);
    }
    corners.value = [];
  }

  return {
    tool,
    feedback: computed(() => {
      if (!tool.value) return undefined;
      const { point, isOnCorner } = pointer.value ?? {};
      const last = corners.value.at(-1);
      const sketched = [
        ...(tool.value === 'walls' ? corners.value.slice(-1) : corners.value),
        ...(point ? [point] : []),
      ];
      const hints = HINTS[tool.value];
      return {
        strokes: [
          { style: 'selected', pointsM: atHeight(sketched, 0) },
          { style: 'corner', pointsM: atHeight(sketched, 0), isDots: true },
          ...snapStrokes(isOnCorner ? point : undefined),
        ],
        figures: point
          ? [...formatCoordinates(point), ...(last ? [`length ${formatLength(planDistance(last, point))}`] : [])]
          : [],
        hint: hints[Math.min(corners.value.length, hints.length - 1)]!,
      };
    }),
    hover: (view, pixel, keys) => void (pointer.value = aim(view, pixel, keys)),
    click(view, pixel, keys) {
      const { point } = (pointer.value = aim(view, pixel, keys));
      const [first, last] = [corners.value[0], corners.value.at(-1)];
      const isAt = (corner: PlanPoint | undefined): boolean =>
        corner !== undefined && planDistance(corner, point) === 0;
      // A wall is kept as soon as it has two ends, so that no way of leaving loses it.
      if (tool.value === 'walls' && last && !isAt(last)) editor.add('walls', [last, point]);
      if (isAt(last) || isAt(first)) finish();
      else corners.value = [...corners.value, point];
    },
    key(name) {
      if (!tool.value) return false;
      const isSketching = tool.value === 'buildings' && corners.value.length > 0;
      if (name === 'Enter' && corners.value.length > 0) finish();
      else if (name === 'Escape' && isSketching) corners.value = [];
      else if (name === 'Enter' || name === 'Escape') tool.value = null;
      else if (name === 'Backspace' && isSketching) corners.value = corners.value.slice(0, -1);
      else return false;
      return true;
    },
  };
}
