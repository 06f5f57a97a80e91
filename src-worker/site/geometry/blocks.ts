// Buildings of real maps touch and overlap. Their sides are cut where they meet, so that each piece knows how much of it
// is in the open.

import RBush from 'rbush';
import type { Building } from '../../../src-shared/site/buildings.ts';
import { placeIn, type Ring, sidesOf, signedAreaM2 } from '../../../src-shared/site/polygon.ts';
import type { Medium } from '../optics/medium.ts';
import { alongOf, boxOf, endsOf, type Face, faceOf, offOf, pointAlong, type Roof, TOUCH_M, widened } from './face.ts';

const PROBE_M = 10 * TOUCH_M;

const outranks = (roof: Roof, other: Roof): boolean =>
  roof.z > other.z || (roof.z === other.z && roof.index > other.index);

/** The highest roof over a point in plan. */
export function roofOver(roofs: RBush<Roof>, x: number, y: number, except?: Roof): Roof | undefined {
  let highest: Roof | undefined;
  for (const roof of roofs.search({ minX: x, minY: y, maxX: x, maxY: y }))
    if (roof !== except && (!highest || outranks(roof, highest)) && placeIn(roof.rings, [x, y], TOUCH_M) === 'inside')
      highest = roof;
  return highest;
}

/** With the building on its left, and the same first corner. */
const oriented = (ring: Ring, isCourtyard: boolean): Ring =>
  signedAreaM2(ring) > 0 === isCourtyard ? [...ring.slice(0, 1), ...ring.slice(1).reverse()] : ring;

export function roofOf({ id, rings }: Building, index: number, topM: number, medium: Medium): Roof {
  const { minX, minY, maxX, maxY } = boxOf(rings.flat());
  const turned = rings.map((ring, place) => oriented(ring, place > 0));
  return { x: 0, y: 0, z: topM, nx: 0, ny: 0, nz: 1, medium, name: id, minX, minY, maxX, maxY, index, rings: turned };
}

function sidesUnder(roof: Roof, baseM: number): Face[] {
  const upright = { name: roof.name, medium: roof.medium, baseM, topM: roof.z, openBaseM: baseM, roof };
  return roof.rings
    .flatMap((ring) => sidesOf(ring).map(([from, to]) => faceOf(from, to, upright)))
    .filter((side) => side.lengthM > TOUCH_M);
}

/** Where other sides cross or touch this one, with its own ends. */
function cutsOf(side: Face, others: readonly Face[]): number[] {
  const cutsM: number[] = [];
  for (const other of others) {
    if (other.roof === side.roof) continue;
    const [from, to] = endsOf(other).map(([x, y]) => ({ alongM: alongOf(side, x, y), offM: offOf(side, x, y) }));
    if (!from || !to) continue;
    for (const end of [from, to]) if (Math.abs(end.offM) <= PROBE_M) cutsM.push(end.alongM);
    if (from.offM * to.offM < 0) cutsM.push((from.alongM * to.offM - to.alongM * from.offM) / (to.offM - from.offM));
  }
  const inner = cutsM.filter((cutM) => cutM > PROBE_M && cutM < side.lengthM - PROBE_M).sort((a, b) => a - b);
  return [0, ...inner.filter((cutM, at) => at === 0 || cutM - inner[at - 1]! > PROBE_M), side.lengthM];
}

/** A piece is open above the roof in front of it, unless a higher building has the same side or holds it. */
function openBaseAt(side: Face, own: Roof, alongM: number, roofs: RBush<Roof>): number {
  const [x, y] = pointAlong(side, alongM);
  const behind = roofOver(roofs, x - PROBE_M * side.nx, y - PROBE_M * side.ny, own);
  if (behind && outranks(behind, own)) return side.topM;
  const inFront = roofOver(roofs, x + PROBE_M * side.nx, y + PROBE_M * side.ny, own);
  return Math.min(side.topM, inFront?.z ?? side.baseM);
}

export function facesUnder(list: readonly Roof[], roofs: RBush<Roof>, baseM: number): Face[] {
  const sides = list.flatMap((roof) => sidesUnder(roof, baseM));
  const index = new RBush<Face>().load(sides);
  return sides.flatMap((side) => {
    const own = side.roof!;
    const near = widened(side, 2 * PROBE_M);
    if (roofs.search(near).length === 1) return [side];
    const cutsM = cutsOf(side, index.search(near));
    const basesM = cutsM.slice(1).map((toM, at) => openBaseAt(side, own, (cutsM[at]! + toM) / 2, roofs));
    const pieces: Face[] = [];
    let fromM = 0;
    for (const [at, openBaseM] of basesM.entries()) {
      if (basesM[at + 1] === openBaseM) continue;
      const toM = cutsM[at + 1]!;
      pieces.push(faceOf(pointAlong(side, fromM), pointAlong(side, toM), { ...side, openBaseM }));
      fromM = toM;
    }
    return pieces;
  });
}
