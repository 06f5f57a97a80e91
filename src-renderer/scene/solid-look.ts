// How walls and buildings look, to both painters.

import { planDistance } from '../site/plan.ts';
import type { Side, Solid } from '../site/solids.ts';

export interface Look {
  /** Of a panel's back. */
  plain: string;
  /** Of a roof, from 0 to 255. Sides are darker. */
  solids: Record<Solid['kind'], readonly [number, number, number]>;
  edge: string;
}

export const LIGHT_LOOK: Look = {
  plain: '#aab3c2',
  solids: { imported: [220, 224, 231], building: [228, 222, 211], wall: [176, 185, 200] },
  edge: '#7b8597',
};

export const DARK_LOOK: Look = {
  plain: '#566173',
  solids: { imported: [66, 76, 93], building: [86, 83, 82], wall: [122, 135, 158] },
  edge: '#8b97ab',
};

/** Single walls let a room be seen from outside. */
export const WALL_OPACITY = 0.45;

/** As a share of the roof's brightness, by the way that a side runs. A wall is the same from both sides. */
export function shadeOf([from, to]: Side): number {
  const towardLight = (0.92 * (to[0] - from[0]) + 0.39 * (to[1] - from[1])) / planDistance(from, to) || 0;
  return 0.72 + 0.17 * Math.abs(towardLight);
}
