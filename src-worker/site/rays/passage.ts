// Whether one leg of a ray gets through, and by way of which slabs.

import { alongOf, type Face, offOf, TOUCH_M } from '../geometry/face.ts';
import type { Scene } from '../geometry/scene.ts';
import { Leg, walk } from '../geometry/tree.ts';
import type { View } from './view.ts';

/** Closes the gap that rounding leaves between faces that share a corner. */
const SEAM_M = 1e-11;

/** The share of the leg at which it crosses the face, or −1. Its ends do not count. */
export function crossingOf(face: Face, { x, y, z, dx, dy, dz }: Leg): number {
  const startM = offOf(face, x, y);
  const endM = startM + dx * face.nx + dy * face.ny;
  if (startM > 0 ? startM < TOUCH_M || endM > -TOUCH_M : startM > -TOUCH_M || endM < TOUCH_M) return -1;
  const share = startM / (startM - endM);
  const zM = z + share * dz;
  if (zM > face.topM || zM < face.baseM) return -1;
  const alongM = alongOf(face, x + share * dx, y + share * dy);
  return alongM >= -SEAM_M && alongM <= face.lengthM + SEAM_M ? share : -1;
}

/** Whether a ray that came from x, y, and turns at the leg's start, gets through the face just there. */
function turnsThrough(face: Face, leg: Leg, x: number, y: number): boolean {
  if (Math.abs(offOf(face, leg.x, leg.y)) >= TOUCH_M || leg.z < face.baseM || leg.z > face.topM) return false;
  const alongM = alongOf(face, leg.x, leg.y);
  if (alongM < -TOUCH_M || alongM > face.lengthM + TOUCH_M) return false;
  const [beforeM, afterM] = [offOf(face, x, y), offOf(face, leg.x + leg.dx, leg.y + leg.dy)];
  // A corner on the face itself is on neither side.
  return beforeM * afterM < 0 && Math.min(Math.abs(beforeM), Math.abs(afterM)) > SEAM_M / 100;
}

/** In the order that the leg meets them. Of slabs that lie in one place, the last one counts. */
export function inOrder(slabs: readonly Face[], shareOf: (slab: Face) => number): Face[] {
  return slabs
    .filter((slab) => !slab.fellows.some((fellow) => fellow.index > slab.index && slabs.includes(fellow)))
    .sort((a, b) => shareOf(a) - shareOf(b));
}

const NONE: readonly Face[] = [];

export class Passage {
  readonly leg = new Leg();
  /** After a test that passed, from the leg's start to its end. */
  slabs = NONE;
  /** Where the ray was before it was reflected at the leg's start; NaN if it was not. */
  priorX = NaN;
  priorY = NaN;

  /** For a leg that lies, in plan, on the line from the view's spot through x, y. */
  isClearIn(view: View, x: number, y: number, skipsSolids = false): boolean {
    this.slabs = NONE;
    if (skipsSolids && !view.hasScreens) return true;
    const { entries, next } = view;
    for (let entry = view.firstEntry(view.sectorToward(x, y)); entry >= 0; entry = next[entry]!) {
      const face = entries[entry]!;
      if (!(skipsSolids && view.occludes && face.isSolid) && this.isStoppedBy(face)) return false;
    }
    return this.finish();
  }

  isClearOf(scene: Scene): boolean {
    this.slabs = NONE;
    return !walk(scene.tree, this.leg, TOUCH_M, this.isStoppedBy) && this.finish();
  }

  private readonly isStoppedBy = (face: Face): boolean => {
    if (crossingOf(face, this.leg) < 0 && !turnsThrough(face, this.leg, this.priorX, this.priorY)) return false;
    if (face.isSlab) this.slabs = [...this.slabs, face];
    return !face.isSlab;
  };

  private finish(): true {
    if (this.slabs.length > 1) this.slabs = inOrder(this.slabs, (slab) => crossingOf(slab, this.leg));
    return true;
  }
}
