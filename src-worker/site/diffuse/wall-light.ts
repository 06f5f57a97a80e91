// The parts of a face that both ends see past the solid faces. Each of those shades a span of it up to a straight line.

import { clamp } from '../../../src-shared/math/vector.ts';
import { alongOf, type Face, offOf, TOUCH_M, xAlong, yAlong } from '../geometry/face.ts';
import { Stretch } from '../rays/stretch.ts';
import type { View } from '../rays/view.ts';

interface Shadow {
  fromM: number;
  toM: number;
  /** Its upper edge. */
  fromZM: number;
  slope: number;
}

export interface Shading {
  shadows: Shadow[];
  /** Where shadows begin and end, with those of slabs and raised walls, which each tile tests for itself. */
  cutsM: number[];
}

/** A strip's lower edge follows a slanting shadow in steps of this share of the face's height. */
const STEP_SHARE = 1 / 6;
/** A narrower strip is rounding at a corner, and goes with its neighbour. */
const SLIVER_M = 1e-4;
const stretch = new Stretch();

function facesBefore(view: View, face: Face): Set<Face> {
  const [fromM, toM] = [view.fromM[face.index]!, view.toM[face.index]!];
  const a = view.sectorToward(xAlong(face, fromM), yAlong(face, fromM));
  const b = view.sectorToward(xAlong(face, toM), yAlong(face, toM));
  const { x, y, w } = view.spot;
  const isClockwise = w === 1 ? offOf(face, x, y) > 0 : a > b;
  const found = new Set<Face>();
  for (let sector = isClockwise ? b : a; ; sector = (sector + 1) % view.sectorCount) {
    for (let entry = view.firstEntry(sector); entry >= 0; entry = view.next[entry]!)
      if (view.entries[entry] !== face) found.add(view.entries[entry]!);
    if (sector === (isClockwise ? a : b)) return found;
  }
}

export function shadingOf(view: View, face: Face): Shading {
  const { x, y, z, w } = view.spot;
  const [fromM, toM] = [view.fromM[face.index]!, view.toM[face.index]!];
  const side = Math.sign(offOf(face, x, y, w));
  const spotOff = side * offOf(face, x, y, w);
  const spotAlong = alongOf(face, x, y, w);
  const shading: Shading = { shadows: [], cutsM: [] };
  for (const other of facesBefore(view, face)) {
    const [endX, endY] = [xAlong(other, other.lengthM), yAlong(other, other.lengthM)];
    // A point's shadow is at along/weight and height/weight, and all three are linear along the other face.
    const startOff = side * offOf(face, other.x, other.y);
    const endOff = side * offOf(face, endX, endY);
    const startWeight = spotOff - w * startOff;
    const endWeight = spotOff - w * endOff;
    const startAlong = alongOf(face, other.x, other.y) * spotOff - spotAlong * startOff;
    const endAlong = alongOf(face, endX, endY) * spotOff - spotAlong * endOff;
    const isBetween =
      Math.max(startOff, endOff) > TOUCH_M &&
      stretch.reset(0, 1).keep(startOff, endOff) &&
      stretch.keep(startAlong - fromM * startWeight, endAlong - fromM * endWeight) &&
      stretch.keep(toM * startWeight - startAlong, toM * endWeight - endAlong);
    if (!isBetween) continue;
    const [first, last] = [stretch.from, stretch.to].map((share) => {
      const off = startOff + share * (endOff - startOff);
      const weight = spotOff - w * off;
      const alongM = (startAlong + share * (endAlong - startAlong)) / weight;
      return { alongM, zM: (other.topM * spotOff - z * off) / weight };
    });
    const [left, right] = first!.alongM < last!.alongM ? [first!, last!] : [last!, first!];
    if (!(right.alongM > left.alongM) || Math.max(left.zM, right.zM) <= face.openBaseM) continue;
    shading.cutsM.push(left.alongM, right.alongM);
    const slope = (right.zM - left.zM) / (right.alongM - left.alongM);
    if (other.isSolid && view.occludes)
      shading.shadows.push({ fromM: left.alongM, toM: right.alongM, fromZM: left.zM, slope });
  }
  return shading;
}

/** The top of the shadows that hold `withinM`, at a place along the face. */
function shadeM({ shadows }: Shading, face: Face, withinM: number, atM: number): number {
  let zM = face.openBaseM;
  for (const { fromM, toM, fromZM, slope } of shadows)
    if (fromM < withinM && withinM < toM) zM = Math.max(zM, fromZM + slope * (atM - fromM));
  return Math.min(zM, face.topM);
}

/** Rectangles from `baseM` up to the face's top. With `keepsCuts`, alike neighbours are not merged. */
export function forEachStrip(
  face: Face,
  [fromM, toM]: readonly [number, number],
  shadings: readonly [Shading, Shading],
  keepsCuts: boolean,
  take: (fromM: number, toM: number, baseM: number) => void,
): void {
  const [first, second] = shadings;
  const cutsM = [...first.cutsM, ...second.cutsM]
    .filter((cutM) => cutM > fromM && cutM < toM - SLIVER_M)
    .sort((a, b) => a - b);
  cutsM.push(toM);
  const baseAt = (withinM: number, atM: number): number =>
    Math.max(shadeM(first, face, withinM, atM), shadeM(second, face, withinM, atM));
  let [startM, heldM, leftM] = [fromM, face.topM, fromM];
  const flush = (endM: number): void => {
    if (heldM < face.topM) take(startM, endM, heldM);
    startM = endM;
  };
  for (const rightM of cutsM) {
    if (rightM - leftM < SLIVER_M) continue;
    const middleM = (leftM + rightM) / 2;
    const [a, b, c] = [baseAt(middleM, leftM), baseAt(middleM, middleM), baseAt(middleM, rightM)];
    // Beside the height that is lit, so that a thin bright rim is not stepped over.
    const litM = face.topM - Math.min(a, b, c);
    const steps = clamp(Math.ceil((Math.abs(a - b) + Math.abs(b - c)) / (STEP_SHARE * litM) || 1), 1, 12);
    for (let step = 0; step < steps; step++) {
      const baseM = steps === 1 ? b : baseAt(middleM, leftM + ((step + 0.5) / steps) * (rightM - leftM));
      if (baseM !== heldM || keepsCuts) flush(leftM + (step / steps) * (rightM - leftM));
      heldM = baseM;
    }
    leftM = rightM;
  }
  flush(toM);
}
