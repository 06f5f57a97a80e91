// Dragging walls, buildings and their corners in the top view.

import { computed, type ComputedRef, shallowRef } from 'vue';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { sidesOf } from '../../src-shared/site/polygon.ts';
import { samePath } from '../editing/edits.ts';
import type { Pixel, View } from '../scene/camera.ts';
import { formatCoordinates, snapStepM } from '../scene/drag.ts';
import { atHeight } from '../scene/site-strokes.ts';
import { closed, type Stroke } from '../scene/strokes.ts';
import { carrier } from './carrying.ts';
import { type Editor, type Feedback, type Grip, onGrid, planPointAt, SNAP_REACH_PX, snapStrokes } from './editor.ts';
import type { Edit } from './mounting.ts';
import { solidAt } from './picking.ts';
import { between, planDistance, shifted } from './plan.ts';
import { type Corner, cornersOfPart, movedCorners, withJoined } from './reshaping.ts';

export interface Reshaping {
  feedback: ComputedRef<Feedback | undefined>;
  /** The grips of the selection. */
  strokes(view: View): Stroke[];
  isOverGrip(view: View, pixel: Pixel): boolean;
  /** undefined where a drag from this pixel is the camera's. */
  grab(view: View, pixel: Pixel): Grip | undefined;
  removeCornerAt(view: View, pixel: Pixel): void;
  /** Whether anything is selected that could move. */
  nudge(view: View, direction: Vec3, steps: number): boolean;
}

const GRIP_REACH_PX = 8;
/** A shorter side has no room for a grip in its middle. */
const LEAST_SPLIT_PX = 44;

export function useReshaping(editor: Editor): Reshaping {
  const feedback = shallowRef<Feedback>();
  const corners = computed(() => cornersOfPart(editor.scenario().site, editor.selected()));
  const ring = computed(() => corners.value.map(({ point }) => point));
  const isBuilding = (): boolean => corners.value[0]?.path[1] === 'buildings';
  const footprintEdit = (points: PlanPoint[]): Edit => [
    corners.value[0]!.path.slice(0, -1),
    points.map((point) => [...point]),
  ];

  /** The corners that a building could gain, each with the path that it would have. */
  const middlesIn = (view: View): Corner[] =>
    sidesOf(isBuilding() ? ring.value : []).flatMap(([from, to], index) =>
      planDistance(from, to) < LEAST_SPLIT_PX * view.metresPerPixel
        ? []
        : [{ path: corners.value[0]!.path.with(-1, index + 1), point: between(from, to, 0.5) }],
    );

  function nearest(candidates: Corner[], view: View, pixel: Pixel): Corner | undefined {
    const gapM = ({ point }: Corner): number => planDistance(point, planPointAt(view, pixel));
    return candidates
      .filter((corner) => gapM(corner) <= GRIP_REACH_PX * view.metresPerPixel)
      .sort((a, b) => gapM(a) - gapM(b))[0];
  }

  /** Holds some corners of a whole part. `before` makes them, where they are new, and `after` takes them away again. */
  function gripOn(held: Corner[], whole: Corner[], start: PlanPoint, before: Edit[] = [], after?: Edit[]): Grip {
    const solids = editor.solids();
    const joined = withJoined(editor.scenario().site!, held);
    const atRest = joined.map(({ path, point }): Edit => [path, [...point]]);
    // A new corner is not yet the end of any side.
    const carried = carrier(solids, editor.scenario().surfaces, before.length > 0 ? [] : joined);
    const anchor = held[0]!.point;
    let hasMoved = false;
    return {
      follow(view, pixel, { altKey }) {
        const now = planPointAt(view, pixel);
        const exact: PlanPoint = [now[0] - start[0], now[1] - start[1]];
        // One corner lands on the grid. A whole part moves by round steps, and so keeps its own figures.
        const [x, y] = held.length === 1 ? onGrid(view, shifted(anchor, exact)) : shifted(anchor, onGrid(view, exact));
        const by = { exact, rounded: [x - anchor[0], y - anchor[1]] as const };
        const { edits, snappedTo } = movedCorners(
          solids,
          altKey ? held : joined,
          by,
          altKey ? 0 : SNAP_REACH_PX * view.metresPerPixel,
        );
        const left = atRest.filter(([path]) => !edits.some(([moved]) => samePath(moved, path)));
        editor.edit([...(hasMoved ? [] : before), ...left, ...edits, ...carried(edits)], false);
        hasMoved = true;
        const movedTo = ({ path, point }: Corner): PlanPoint =>
          (edits.find(([moved]) => samePath(moved, path))?.[1] as PlanPoint | undefined) ?? point;
        const outline: Stroke = { style: 'selected', pointsM: closed(atHeight(whole.map(movedTo), 0)) };
        const hint = `Alt: ${joined.length > held.length ? 'alone, and ' : ''}no snapping · Esc: put back`;
        feedback.value = {
          strokes: [outline, ...snapStrokes(snappedTo)],
          figures: formatCoordinates(movedTo(held[0]!)),
          hint,
        };
      },
      finish(isKept) {
        feedback.value = undefined;
        if (hasMoved) editor.edit(isKept ? [] : [...(after ?? atRest), ...carried([])], true);
      },
    };
  }

  /** A building must be selected first, or a town would leave nowhere to pan from. */
  function bodyAt(view: View, pixel: Pixel) {
    const solid = solidAt(editor.solids(), view, pixel)?.solid;
    return solid?.kind === 'wall' || (solid?.kind === 'building' && samePath(solid.item, editor.selected() ?? []))
      ? solid
      : undefined;
  }

  return {
    feedback: computed(() => feedback.value),
    strokes: (view) => [
      {
        style: 'middle',
        pointsM: atHeight(
          middlesIn(view).map(({ point }) => point),
          0,
        ),
        isDots: true,
      },
      { style: 'corner', pointsM: atHeight(ring.value, 0), isDots: true },
    ],
    isOverGrip: (view, pixel) =>
      (nearest([...corners.value, ...middlesIn(view)], view, pixel) ?? bodyAt(view, pixel)) !== undefined,
    grab(view, pixel) {
      const start = planPointAt(view, pixel);
      const [corner, middle] = [nearest(corners.value, view, pixel), nearest(middlesIn(view), view, pixel)];
      if (corner) return gripOn([corner], corners.value, start);
      if (middle) {
        const split = ring.value.toSpliced(Number(middle.path.at(-1)), 0, middle.point);
        const whole = split.map((point, index) => ({ path: middle.path.with(-1, index), point }));
        return gripOn([middle], whole, start, [footprintEdit(split)], [footprintEdit(ring.value)]);
      }
      const body = bodyAt(view, pixel);
      if (!body) return undefined;
      editor.select(body.item);
      const whole = cornersOfPart(editor.scenario().site, body.item);
      return gripOn(whole, whole, start);
    },
    removeCornerAt(view, pixel) {
      const corner = nearest(corners.value, view, pixel);
      if (corner && isBuilding() && ring.value.length > 3)
        editor.edit([footprintEdit(ring.value.toSpliced(Number(corner.path.at(-1)), 1))], true);
    },
    nudge(view, [x, y], steps) {
      const { site, surfaces } = editor.scenario();
      if (!site || corners.value.length === 0) return false;
      const lengthM = steps * snapStepM(view, view.targetM);
      const by: PlanPoint = [x * lengthM, y * lengthM];
      const joined = withJoined(site, corners.value);
      const { edits } = movedCorners([], joined, { exact: by, rounded: by }, 0);
      editor.edit([...edits, ...carrier(editor.solids(), surfaces, joined)(edits)], true);
      return true;
    },
  };
}
