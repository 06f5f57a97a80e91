// What the panels take from the site: the piece of wall that each covers, and the rays that cross it.

import { cornersM, heightM, type Panel, widthM } from '../../../src-shared/geometry/panel.ts';
import { radians } from '../../../src-shared/math/units.ts';
import type { Vec3 } from '../../../src-shared/math/vector.ts';
import type { Flat, Plane } from '../optics/ray.ts';
import { type Spot, TOUCH_M } from './face.ts';
import type { Leg } from './tree.ts';

/** A panel whose centre is this near a wall, and which is this nearly parallel to it, is mounted on it. */
export const MOUNT_M = 0.1 + TOUCH_M;
const MOUNT_COSINE = Math.cos(radians(5));
/** How far back a plane wave's ray is followed in search of panels. */
export const ENDLESS_M = 1e10;

/** `w` is 1 for a point and 0 for a direction. */
export const heightAbove = (plane: Flat, x: number, y: number, z: number, w = 1): number =>
  (x - w * plane.x) * plane.nx + (y - w * plane.y) * plane.ny + (z - w * plane.z) * plane.nz;

export const heightOfSpot = (flat: Flat, { x, y, z, w }: Spot): number => heightAbove(flat, x, y, z, w);

export function isMountedOn({ n, centerM }: Panel, plane: Plane): boolean {
  const cosine = n[0] * plane.nx + n[1] * plane.ny + n[2] * plane.nz;
  return (
    Math.abs(cosine) >= MOUNT_COSINE && Math.abs(heightAbove(plane, centerM[0], centerM[1], centerM[2])) <= MOUNT_M
  );
}

/** A mounted panel that lies in the wall, or behind it, looks out through the piece that it replaces. */
export function looksThrough(panel: Panel, plane: Plane): boolean {
  if (!isMountedOn(panel, plane)) return false;
  const side = Math.sign(heightAbove(plane, ...panel.n, 0));
  return cornersM(panel).some((cornerM) => side * heightAbove(plane, ...cornerM) < 1000 * TOUCH_M);
}

const offsetAlong = (axis: Vec3, { centerM }: Panel, x: number, y: number, z: number): number =>
  (x - centerM[0]) * axis[0] + (y - centerM[1]) * axis[1] + (z - centerM[2]) * axis[2];

const spans = (panel: Panel, x: number, y: number, z: number): boolean =>
  2 * Math.abs(offsetAlong(panel.u, panel, x, y, z)) <= widthM(panel) &&
  2 * Math.abs(offsetAlong(panel.v, panel, x, y, z)) <= heightM(panel);

export function isCovered(panels: readonly Panel[], plane: Plane, x: number, y: number, z: number): boolean {
  for (const panel of panels) if (isMountedOn(panel, plane) && spans(panel, x, y, z)) return true;
  return false;
}

/** A leg that ends on a wall passes the panels that are mounted there: for those, `isCovered` decides. */
export function crossesPanel(panels: readonly Panel[], leg: Leg, from: Plane | null, to: Plane | null): boolean {
  const { x, y, z, dx, dy, dz } = leg;
  for (const panel of panels) {
    const startM = offsetAlong(panel.n, panel, x, y, z);
    const endM = offsetAlong(panel.n, panel, x + dx, y + dy, z + dz);
    if (startM * endM >= 0 || Math.abs(startM) < TOUCH_M || Math.abs(endM) < TOUCH_M) continue;
    const share = startM / (startM - endM);
    if (!spans(panel, x + share * dx, y + share * dy, z + share * dz)) continue;
    if (!(from && isMountedOn(panel, from)) && !(to && isMountedOn(panel, to))) return true;
  }
  return false;
}
