// The parts of a face that both ends see past the solid faces. Each of those shades a span of it up to a straight line.

import { clamp } from '../../../src-shared/math/vector.ts';
import { alongOf, type Face, offOf, type Spot, TOUCH_M, xAlong, yAlong } from '../geometry/face.ts';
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

/** The faces in the sectors of a span, some of them more than once. */
function facesToward(view: View, face: Face, fromM: number, toM: number): Face[] {
  const a = view.sectorToward(xAlong(face, fromM), yAlong(face, fromM));
  const b = view.sectorToward(xAlong(face, toM), yAlong(face, toM));
  const { x, y, w } = view.spot;
  const isClockwise = w === 1 ? offOf(face, x, y) > 0 : a > b;
  const found: Face[] = [];
  for (let sector = isClockwise ? b : a; ; sector = (sector + 1) % view.sectorCount) {
    for (let entry = view.firstEntry(sector); entry >= 0; entry = view.next[entry]!) found.push(view.entries[entry]!);
    if (sector === (isClockwise ? a : b)) return found;
  }
}

function shadowOn(face: Face, fromM: number, toM: number, other: Face, { x, y, z, w }: Spot): Shadow | null {
  const side = Math.sign(offOf(face, x, y, w));
  const endX = xAlong(other, other.lengthM);
  const endY = yAlong(other, other.lengthM);
  const startOff = side * offOf(face, other.x, other.y);
  const endOff = side * offOf(face, endX, endY);
  if (Math.max(startOff, endOff) <= TOUCH_M) return null;
  // A point's shadow is at along/weight and height/weight, and all three are linear along the other face.
  const spotOff = side * offOf(face, x, y, w);
  const spotAlong = alongOf(face, x, y, w);
  const startWeight = spotOff - w * startOff;
  const endWeight = spotOff - w * endOff;
  const startAlong = alongOf(face, other.x, other.y) * spotOff - spotAlong * startOff;
  const endAlong = alongOf(face, endX, endY) * spotOff - spotAlong * endOff;
  const isBetween =
    stretch.reset(0, 1).keep(startOff, endOff) &&
    stretch.keep(startAlong - fromM * startWeight, endAlong - fromM * endWeight) &&
    stretch.keep(toM * startWeight - startAlong, toM * endWeight - endAlong);
  if (!isBetween) return null;
  const firstOff = startOff + stretch.from * (endOff - startOff);
  const lastOff = startOff + stretch.to * (endOff - startOff);
  const firstM = (startAlong + stretch.from * (endAlong - startAlong)) / (spotOff - w * firstOff);
  const lastM = (startAlong + stretch.to * (endAlong - startAlong)) / (spotOff - w * lastOff);
  const firstZM = (other.topM * spotOff - z * firstOff) / (spotOff - w * firstOff);
  const lastZM = (other.topM * spotOff - z * lastOff) / (spotOff - w * lastOff);
  if (!(Math.abs(lastM - firstM) > 0) || Math.max(firstZM, lastZM) <= face.openBaseM) return null;
  const slope = (lastZM - firstZM) / (lastM - firstM);
  return {
    fromM: Math.min(firstM, lastM),
    toM: Math.max(firstM, lastM),
    fromZM: firstM < lastM ? firstZM : lastZM,
    slope,
  };
}

const topOf = ({ fromM, fromZM, slope }: Shadow, atM: number): number => fromZM + slope * (atM - fromM);

function covers(outer: Shadow, inner: Shadow, topM: number): boolean {
  if (outer.fromM > inner.fromM + SLIVER_M || outer.toM < inner.toM - SLIVER_M) return false;
  const [left, right] = [topOf(outer, inner.fromM), topOf(outer, inner.toM)];
  return Math.min(left, right) >= topM || (left >= inner.fromZM && right >= topOf(inner, inner.toM));
}

/** Of a span of the face; null where one shadow takes all of it. */
export function shadingOf(view: View, face: Face, fromM: number, toM: number): Shading | null {
  const whole: Shadow = { fromM, toM, fromZM: face.topM, slope: 0 };
  let shadows: Shadow[] = [];
  const cutsM: number[] = [];
  for (const other of facesToward(view, face, fromM, toM)) {
    const shadow = shadowOn(face, fromM, toM, other, view.spot);
    if (!shadow || shadows.some((kept) => covers(kept, shadow, face.topM))) continue;
    if (!other.isSolid || !view.occludes) cutsM.push(shadow.fromM, shadow.toM);
    else if (covers(shadow, whole, face.topM)) return null;
    else shadows = [...shadows.filter((kept) => !covers(shadow, kept, face.topM)), shadow];
  }
  for (const shadow of shadows) cutsM.push(shadow.fromM, shadow.toM);
  return { shadows, cutsM };
}

/** The top of the shadows that hold `withinM`, at a place along the face. */
function shadeM({ shadows }: Shading, face: Face, withinM: number, atM: number): number {
  let zM = face.openBaseM;
  for (const shadow of shadows)
    if (shadow.fromM < withinM && withinM < shadow.toM) zM = Math.max(zM, topOf(shadow, atM));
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

/** The face's top where none of the span is lit. */
export function lowestLitM(face: Face, span: readonly [number, number], shading: Shading): number {
  let lowestM = face.topM;
  forEachStrip(face, span, [shading, { shadows: [], cutsM: [] }], false, (_from, _to, baseM) => {
    lowestM = Math.min(lowestM, baseM);
  });
  return lowestM;
}
