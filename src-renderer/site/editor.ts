// What the site's tools know of the scene, and what they tell it.

import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { type Pixel, rayThrough, type View } from '../scene/camera.ts';
import { snapped, snapStepM } from '../scene/drag.ts';
import type { Stroke } from '../scene/strokes.ts';
import type { Edit } from './mounting.ts';
import type { SiteList } from './parts.ts';
import { inPlan } from './plan.ts';
import type { SolidGroup } from './solids.ts';

export interface Editor {
  scenario(): Scenario;
  solids(): SolidGroup;
  selected(): KeyPath | null;
  select(item: KeyPath): void;
  /** Edits up to a final one are one step of undo. */
  edit(edits: Edit[], isFinal: boolean): void;
  add(list: SiteList, corners: PlanPoint[]): void;
  remove(): void;
}

/** What a tool shows while it works. */
export interface Feedback {
  strokes: Stroke[];
  figures: string[];
  hint: string;
}

/** Something that the pointer holds. */
export interface Grip {
  follow(view: View, pixel: Pixel, keys: Keys): void;
  finish(isKept: boolean): void;
}

/** Alt turns all snapping to walls and corners off. */
export type Keys = Pick<MouseEvent, 'altKey'>;

export const SNAP_REACH_PX = 10;

/** In the top view. */
export const planPointAt = (view: View, pixel: Pixel): PlanPoint => inPlan(rayThrough(view, pixel).originM);

export function onGrid(view: View, [x, y]: PlanPoint): PlanPoint {
  const stepM = snapStepM(view, view.targetM);
  return [snapped(x, stepM), snapped(y, stepM)];
}

export const snapStrokes = (corner: PlanPoint | undefined): Stroke[] =>
  corner ? [{ style: 'snap', pointsM: [[...corner, 0]], isDots: true }] : [];
