// Whether one end sees a tile of the ground, the ceiling or a roof.

import { alongOf, type Face, offOf, type Spot } from '../geometry/face.ts';
import type { View } from '../rays/view.ts';

export const [DARK, PARTLY_DARK, MAYBE_LIT] = [0, 1, 2];

/** The shadow of a face is convex, so a tile lies in it if its corners do. This counts those that do, of a tile or a point. */
function darkCorners(face: Face, spot: Spot, x: number, y: number, z: number, halfX: number, halfY: number): number {
  const { w } = spot;
  const spotOff = offOf(face, spot.x, spot.y, w);
  const side = spotOff > 0 ? 1 : -1;
  const middleOff = -side * offOf(face, x, y);
  if (middleOff + Math.abs(face.nx) * halfX + Math.abs(face.ny) * halfY <= 0) return 0;
  const height = side * spotOff;
  const spotAlong = alongOf(face, spot.x, spot.y, w);
  const middleAlong = alongOf(face, x, y);
  let count = 0;
  for (let corner = 0; corner < 4; corner++) {
    const dx = corner & 1 ? halfX : -halfX;
    const dy = corner & 2 ? halfY : -halfY;
    const off = middleOff - side * (dx * face.nx + dy * face.ny);
    // The ray crosses the face's plane at along/weight and zM/weight.
    const weight = height + w * off;
    const along = (middleAlong + dy * face.nx - dx * face.ny) * height + spotAlong * off;
    const zM = z * height + spot.z * off;
    if (
      off > 0 &&
      along >= 0 &&
      along <= face.lengthM * weight &&
      zM <= face.topM * weight &&
      zM >= face.baseM * weight
    )
      count++;
  }
  return count;
}

/** By the opaque faces on the line to the tile's centre. Others may shade it too. */
export function darknessOf(view: View, x: number, y: number, z: number, halfX: number, halfY: number): number {
  const { entries, next, spot } = view;
  let darkness = MAYBE_LIT;
  for (let entry = view.firstEntry(view.sectorToward(x, y)); entry >= 0; entry = next[entry]!) {
    const face = entries[entry]!;
    const corners = face.isSlab ? 0 : darkCorners(face, spot, x, y, z, halfX, halfY);
    if (corners === 4) return DARK;
    if (corners > 0) darkness = PARTLY_DARK;
  }
  return darkness;
}
