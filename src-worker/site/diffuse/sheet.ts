import { heightM, type Panel, widthM } from '../../../src-shared/geometry/panel.ts';
import { dot, subtract, type Vec3 } from '../../../src-shared/math/vector.ts';
import type { Spot } from '../geometry/face.ts';
import { heightOfSpot, isMountedOn } from '../geometry/mounts.ts';
import { aim, type Plane, type Ray } from '../optics/ray.ts';
import { Stretch } from '../rays/stretch.ts';

/** An end of the path in a sheet's frame, with h toward the side that scatters. */
export interface Foot {
  a: number;
  b: number;
  h: number;
}

/** A flat surface between two ends. A wall has a along it and b up; a level has a = x and b = y. */
export interface Sheet {
  plane: Plane;
  axisA: Vec3;
  axisB: Vec3;
  normal: Vec3;
  source: Foot;
  receiver: Foot;
  mounted: Panel[];
}

/** null unless both ends are on one side of it. Nearer than `leastM`, an end counts as that far away. */
export function sheetOf(
  plane: Plane,
  source: Spot,
  receiver: Spot,
  leastM: number,
  panels: readonly Panel[],
): Sheet | null {
  const side = Math.sign(heightOfSpot(plane, receiver));
  if (plane.medium.scatteredShare === 0 || side * heightOfSpot(plane, source) <= 1e-12) return null;
  const isUpright = plane.nz === 0;
  const axisA: Vec3 = isUpright ? [-plane.ny, plane.nx, 0] : [1, 0, 0];
  const axisB: Vec3 = isUpright ? [0, 0, 1] : [0, 1, 0];
  const footOf = (spot: Spot): Foot => {
    const offset: Vec3 = [spot.x - spot.w * plane.x, spot.y - spot.w * plane.y, spot.z - spot.w * plane.z];
    return {
      a: dot(offset, axisA),
      b: dot(offset, axisB),
      h: Math.max(side * heightOfSpot(plane, spot), spot.w * leastM),
    };
  };
  return {
    plane,
    axisA,
    axisB,
    normal: [side * plane.nx, side * plane.ny, side * plane.nz],
    source: footOf(source),
    receiver: footOf(receiver),
    mounted: panels.filter((panel) => isMountedOn(panel, plane)),
  };
}

/** Points the ray from an end to a point of the sheet, and gives their distance. `w` is 0 for a plane wave. */
export function aimFrom(
  ray: Ray,
  { axisA, axisB, normal }: Sheet,
  foot: Foot,
  w: number,
  a: number,
  b: number,
): number {
  const alongA = w * a - foot.a;
  const alongB = w * b - foot.b;
  return aim(
    ray,
    alongA * axisA[0] + alongB * axisB[0] - foot.h * normal[0],
    alongA * axisA[1] + alongB * axisB[1] - foot.h * normal[1],
    alongB * axisB[2] - foot.h * normal[2],
  );
}

/** k_r·k_s at a point of the sheet, times both distances. */
export const offSpecular = ({ source, receiver }: Sheet, w: number, a: number, b: number): number =>
  (w * a - source.a) * (receiver.a - a) + (w * b - source.b) * (receiver.b - b) + source.h * receiver.h;

const LINES = 8;
const stretch = new Stretch();

/** The share of a tile that lies under panels: exact for a panel that is square to the sheet. */
export function coveredShare(sheet: Sheet, a: number, b: number, halfA: number, halfB: number): number {
  const { plane, axisA, axisB } = sheet;
  let covered = 0;
  for (const panel of sheet.mounted) {
    const offsetM = subtract(panel.centerM, [plane.x, plane.y, plane.z]);
    const [atA, atB] = [a - dot(offsetM, axisA), b - dot(offsetM, axisB)];
    const [halfUM, halfVM] = [widthM(panel) / 2, heightM(panel) / 2];
    const reachB = halfUM * Math.abs(dot(panel.u, axisB)) + halfVM * Math.abs(dot(panel.v, axisB));
    const [low, high] = [Math.max(atB - halfB, -reachB), Math.min(atB + halfB, reachB)];
    if (low >= high || Math.abs(atA) > halfA + halfUM + halfVM) continue;
    for (let line = 0; line < LINES; line++) {
      const lineB = low + ((line + 0.5) / LINES) * (high - low);
      const keepWithin = (axis: Vec3, halfM: number): boolean => {
        const middleM = atA * dot(axis, axisA) + lineB * dot(axis, axisB);
        const [startM, endM] = [middleM - halfA * dot(axis, axisA), middleM + halfA * dot(axis, axisA)];
        return stretch.keep(halfM - startM, halfM - endM) && stretch.keep(halfM + startM, halfM + endM);
      };
      stretch.reset(0, 1);
      if (keepWithin(panel.u, halfUM) && keepWithin(panel.v, halfVM))
        covered += ((stretch.to - stretch.from) * (high - low)) / (2 * halfB * LINES);
    }
  }
  return covered > 1 - 1e-9 ? 1 : covered;
}
