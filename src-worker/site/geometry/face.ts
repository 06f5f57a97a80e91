import type { BBox } from 'rbush';
import type { PlanPoint } from '../../../src-shared/scenario/contents.ts';
import type { Ring } from '../../../src-shared/site/polygon.ts';
import type { Medium } from '../optics/medium.ts';
import type { Plane } from '../optics/ray.ts';

/** A point this near a plane lies in it. Rounding stays below that within 10,000 km of the origin. */
export const TOUCH_M = 1e-8;
/** Walls that miss each other by less than this are joined. */
export const WELD_M = 1e-3;

/** One end of a ray: a point with w = 1, or with w = 0 the unit vector toward a plane wave's source. */
export interface Spot {
  x: number;
  y: number;
  z: number;
  w: number;
}

/** A building's top. */
export interface Roof extends Plane, BBox {
  index: number;
  rings: Ring[];
}

/** An upright rectangle that starts at x, y and runs along (−ny, nx). A building's face has its normal outward. */
export interface Face extends Plane, BBox {
  /** Of two faces in one place, the later one counts. */
  index: number;
  lengthM: number;
  baseM: number;
  topM: number;
  /** Below this a neighbouring building hides it, so that it only blocks. */
  openBaseM: number;
  /** null for a single wall, which has two sides. */
  roof: Roof | null;
  isSlab: boolean;
  /** Opaque, with nothing of the site lower: it hides all that lies behind it and below its top. */
  isSolid: boolean;
  /** The open faces in its plane that touch or overlap it. Only where one of the two is a single wall. */
  fellows: Face[];
}

export interface Upright {
  name: string;
  medium: Medium;
  baseM: number;
  topM: number;
  openBaseM: number;
  roof: Roof | null;
}

export function faceOf([x, y]: PlanPoint, [toX, toY]: PlanPoint, upright: Upright): Face {
  const lengthM = Math.hypot(toX - x, toY - y);
  return {
    x,
    y,
    z: 0,
    nx: (toY - y) / lengthM,
    ny: (x - toX) / lengthM,
    nz: 0,
    medium: upright.medium,
    name: upright.name,
    minX: Math.min(x, toX),
    minY: Math.min(y, toY),
    maxX: Math.max(x, toX),
    maxY: Math.max(y, toY),
    index: 0,
    lengthM,
    baseM: upright.baseM,
    topM: upright.topM,
    openBaseM: upright.openBaseM,
    roof: upright.roof,
    isSlab: upright.medium.thicknessRad > 0,
    isSolid: false,
    fellows: [],
  };
}

/** `w` is 1 for a point and 0 for a direction. */
export const alongOf = (face: Face, x: number, y: number, w = 1): number =>
  (y - w * face.y) * face.nx - (x - w * face.x) * face.ny;
export const offOf = (face: Face, x: number, y: number, w = 1): number =>
  (x - w * face.x) * face.nx + (y - w * face.y) * face.ny;

export const xAlong = (face: Face, alongM: number): number => face.x - alongM * face.ny;
export const yAlong = (face: Face, alongM: number): number => face.y + alongM * face.nx;
export const pointAlong = (face: Face, alongM: number): PlanPoint => [xAlong(face, alongM), yAlong(face, alongM)];
export const endsOf = (face: Face): PlanPoint[] => [[face.x, face.y], pointAlong(face, face.lengthM)];

export const isOpen = (face: Face): boolean => face.openBaseM < face.topM;

export function holds(face: Face, x: number, y: number, z: number): boolean {
  const alongM = alongOf(face, x, y);
  return alongM >= 0 && alongM <= face.lengthM && z >= face.openBaseM && z <= face.topM;
}

/** Whether a later face lies over this point of the face. */
export function isOverlaid(face: Face, x: number, y: number, z: number): boolean {
  for (const fellow of face.fellows) if (fellow.index > face.index && holds(fellow, x, y, z)) return true;
  return false;
}

export const widened = ({ minX, minY, maxX, maxY }: BBox, marginM: number): BBox => ({
  minX: minX - marginM,
  minY: minY - marginM,
  maxX: maxX + marginM,
  maxY: maxY + marginM,
});

export function boxOf(points: Iterable<readonly number[]>): BBox {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const point of points) {
    box.minX = Math.min(box.minX, point[0]!);
    box.minY = Math.min(box.minY, point[1]!);
    box.maxX = Math.max(box.maxX, point[0]!);
    box.maxY = Math.max(box.maxY, point[1]!);
  }
  return box;
}
