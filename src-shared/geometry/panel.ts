import { degrees, radians } from '../math/units.ts';
import {
  addScaled,
  areParallel,
  clamp,
  combine,
  cornersAbout,
  cross,
  dot,
  norm,
  subtract,
  unit,
  type Vec3,
} from '../math/vector.ts';
import type { Direction } from '../scenario/primitives.ts';
import type { Surface } from '../scenario/surface.ts';

/** A surface's frame and grid. Seen from the front, u points right and v up. Local vectors are [u, v, n]. */
export interface Panel {
  centerM: Vec3;
  u: Vec3;
  v: Vec3;
  n: Vec3;
  columns: number;
  rows: number;
  pitchUM: number;
  pitchVM: number;
}

export function panelOf(surface: Pick<Surface, 'center' | 'normal' | 'up' | 'columns' | 'rows' | 'pitchM'>): Panel {
  const n = unit(surface.normal);
  const up = surface.up ?? (areParallel(n, [0, 0, 1]) ? [0, 1, 0] : [0, 0, 1]);
  const u = unit(cross(unit(up), n));
  const { center, columns, rows, pitchM } = surface;
  return { centerM: center, u, v: cross(n, u), n, columns, rows, pitchUM: pitchM[0], pitchVM: pitchM[1] };
}

export const widthM = (panel: Panel): number => panel.columns * panel.pitchUM;
export const heightM = (panel: Panel): number => panel.rows * panel.pitchVM;
export const cellAreaM2 = (panel: Panel): number => panel.pitchUM * panel.pitchVM;

/** 2D²/λ, with D the longer side. */
export const fraunhoferDistanceM = (panel: Panel, wavelengthM: number): number =>
  (2 * Math.max(widthM(panel), heightM(panel)) ** 2) / wavelengthM;

/** Column 0 is the left and row 0 the top. */
export const cellUM = (panel: Panel, column: number): number => (column - (panel.columns - 1) / 2) * panel.pitchUM;
export const cellVM = (panel: Panel, row: number): number => ((panel.rows - 1) / 2 - row) * panel.pitchVM;

/** q: from the panel's centre to a cell's, in the world. */
export const cellOffsetM = (panel: Panel, column: number, row: number): Vec3 =>
  combine(cellUM(panel, column), panel.u, cellVM(panel, row), panel.v);

export const localVector = (panel: Panel, world: Vec3): Vec3 => [
  dot(world, panel.u),
  dot(world, panel.v),
  dot(world, panel.n),
];
export const worldVector = (panel: Panel, local: Vec3): Vec3 =>
  addScaled(combine(local[0], panel.u, local[1], panel.v), panel.n, local[2]);
export const toLocal = (panel: Panel, pointM: Vec3): Vec3 => localVector(panel, subtract(pointM, panel.centerM));

/** From the top left, clockwise as seen from the front. */
export const cornersM = (panel: Panel): Vec3[] =>
  cornersAbout(panel.centerM, panel.u, widthM(panel), panel.v, heightM(panel));

/** d = cos(el)·(sin(az)·u + cos(az)·n) + sin(el)·v, as a local vector. */
export function directionOfAngles(azimuthDeg: number, elevationDeg: number): Vec3 {
  const azimuth = radians(azimuthDeg);
  const elevation = radians(elevationDeg);
  return [Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation), Math.cos(elevation) * Math.cos(azimuth)];
}

export function anglesOfDirection(local: Vec3): { azimuthDeg: number; elevationDeg: number } {
  return {
    azimuthDeg: degrees(Math.atan2(local[0], local[2])),
    elevationDeg: degrees(Math.asin(clamp(local[1], -1, 1))),
  };
}

/** A scenario's direction as a local unit vector. */
export function localDirection(panel: Panel, direction: Direction): Vec3 {
  return Array.isArray(direction)
    ? localVector(panel, unit(direction))
    : directionOfAngles(direction.azimuthDeg, direction.elevationDeg);
}

export const worldDirection = (panel: Panel, direction: Direction): Vec3 =>
  worldVector(panel, localDirection(panel, direction));

export function distanceToPanel(panel: Panel, localM: Vec3): number {
  const outside = (offsetM: number, sideM: number): number => Math.max(0, Math.abs(offsetM) - sideM / 2);
  return norm([outside(localM[0], widthM(panel)), outside(localM[1], heightM(panel)), localM[2]]);
}

/**
 * A point within a millionth of a wavelength of the plane lies in it, and gets no field. Without that margin, rounding
 * would decide which pixels of a map in the panel's own plane are in front.
 */
export const isInFront = (heightAboveM: number, wavelengthM: number): boolean => heightAboveM > 1e-6 * wavelengthM;

/** Whether the ray from a point meets the panel before it has gone `reachM`. Its ends do not count. */
export function rayMeetsPanel(panel: Panel, fromM: Vec3, direction: Vec3, reachM: number): boolean {
  const start = toLocal(panel, fromM);
  const along = localVector(panel, direction);
  const travelM = -start[2] / along[2];
  if (!(travelM > 1e-9 && travelM < reachM - 1e-9)) return false;
  const hit = addScaled(start, along, travelM);
  return Math.abs(hit[0]) <= widthM(panel) / 2 && Math.abs(hit[1]) <= heightM(panel) / 2;
}
