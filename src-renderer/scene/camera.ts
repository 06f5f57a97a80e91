// The camera, in float64 and free of any drawing library: WebGL, the lines and the handles all project through it.

import type { Size } from '../../src-shared/charts/chart.ts';
import { add, addScaled, clamp, combine, cross, dot, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';

/** CSS pixels from the top left. */
export type Pixel = readonly [number, number];

export interface Camera {
  targetM: Vec3;
  /** Of the eye, seen from the target: from +x toward +y, and up from the horizontal. */
  azimuthRad: number;
  elevationRad: number;
  /** At the target's depth. */
  metresPerPixel: number;
  hasPerspective: boolean;
}

export interface View extends Camera, Size {
  right: Vec3;
  up: Vec3;
  /** From the target toward the eye. */
  back: Vec3;
  /** From the target to the eye; infinite without perspective. */
  eyeM: number;
}

export interface Ray {
  originM: Vec3;
  direction: Vec3;
}

/** x to the right, y up the screen. */
export const FROM_ABOVE = { azimuthRad: -Math.PI / 2, elevationRad: Math.PI / 2, hasPerspective: false };

/** What is nearer to the eye than this share of the target's distance is not drawn. */
export const NEAR_SHARE = 0.02;
const EYE_IN_VIEW_SIDES = 1.7;
const ORBIT_RAD_PER_PIXEL = 0.007;
const STEEPEST_RAD = 1.55;

export function viewOf(camera: Camera, { width, height }: Size): View {
  const { azimuthRad, elevationRad } = camera;
  const level: Vec3 = [Math.cos(azimuthRad), Math.sin(azimuthRad), 0];
  const back = combine(Math.cos(elevationRad), level, Math.sin(elevationRad), [0, 0, 1]);
  const right: Vec3 = [-level[1], level[0], 0];
  const eyeM = camera.hasPerspective ? EYE_IN_VIEW_SIDES * Math.max(width, height) * camera.metresPerPixel : Infinity;
  return { ...camera, width, height, right, up: cross(back, right), back, eyeM };
}

/** [x·w, y·w, w], in pixels from the middle of the view. */
function homogeneous(view: View, pointM: Vec3): Vec3 {
  const offsetM = subtract(pointM, view.targetM);
  return [
    dot(offsetM, view.right) / view.metresPerPixel,
    -dot(offsetM, view.up) / view.metresPerPixel,
    1 - dot(offsetM, view.back) / view.eyeM,
  ];
}

const pixelOf = (view: View, [x, y, w]: Vec3): Pixel => [view.width / 2 + x / w, view.height / 2 + y / w];

/** null behind the eye. */
export function project(view: View, pointM: Vec3): Pixel | null {
  const point = homogeneous(view, pointM);
  return point[2] < NEAR_SHARE ? null : pixelOf(view, point);
}

export const metresPerPixelAt = (view: View, pointM: Vec3): number =>
  view.metresPerPixel * Math.max(NEAR_SHARE, homogeneous(view, pointM)[2]);

export const pixelDistance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The part of a segment that is in sight, `inset` pixels within the edges (Liang–Barsky, before the division by w). */
export function projectSegment(view: View, fromM: Vec3, toM: Vec3, inset = -8): [Pixel, Pixel] | null {
  const [from, to] = [homogeneous(view, fromM), homogeneous(view, toM)];
  const [halfWidth, halfHeight] = [view.width / 2 - inset, view.height / 2 - inset];
  const margins = ([x, y, w]: Vec3): number[] => [
    w - NEAR_SHARE,
    halfWidth * w - x,
    halfWidth * w + x,
    halfHeight * w - y,
    halfHeight * w + y,
  ];
  const atEnd = margins(to);
  let [first, last] = [0, 1];
  for (const [side, start] of margins(from).entries()) {
    const end = atEnd[side]!;
    if (start < 0 && end < 0) return null;
    if (start < 0) first = Math.max(first, start / (start - end));
    if (end < 0) last = Math.min(last, start / (start - end));
  }
  const pixelAt = (share: number): Pixel => pixelOf(view, combine(1 - share, from, share, to));
  return first > last ? null : [pixelAt(first), pixelAt(last)];
}

/** Its origin lies at the target's depth. */
export function rayThrough(view: View, [x, y]: Pixel): Ray {
  const { metresPerPixel, right, up } = view;
  const offsetM = combine((x - view.width / 2) * metresPerPixel, right, (view.height / 2 - y) * metresPerPixel, up);
  return { originM: add(view.targetM, offsetM), direction: unit(combine(1 / view.eyeM, offsetM, -1, view.back)) };
}

/** The point of a plane that shows at a pixel; null if it is edge on, or behind the eye there. */
export function pointOnPlane(view: View, pixel: Pixel, throughM: Vec3, normal: Vec3): Vec3 | null {
  const { originM, direction } = rayThrough(view, pixel);
  const approach = dot(direction, normal);
  if (Math.abs(approach) < 1e-9) return null;
  const pointM = addScaled(originM, direction, dot(subtract(throughM, originM), normal) / approach);
  return project(view, pointM) && pointM;
}

/** The scene follows the pointer. */
export const panned = (view: View, [x, y]: Pixel): View =>
  viewOf({ ...view, targetM: rayThrough(view, [view.width / 2 - x, view.height / 2 - y]).originM }, view);

export function orbited(view: View, [x, y]: Pixel): View {
  const elevationRad = clamp(view.elevationRad + y * ORBIT_RAD_PER_PIXEL, -STEEPEST_RAD, STEEPEST_RAD);
  return viewOf({ ...view, azimuthRad: view.azimuthRad - x * ORBIT_RAD_PER_PIXEL, elevationRad }, view);
}

/** The anchor stays at its pixel. A factor above 1 shows more. */
export function zoomed(view: View, factor: number, anchorM: Vec3): View {
  const metresPerPixel = clamp(view.metresPerPixel * factor, 1e-7, 1e7);
  const targetM = addScaled(anchorM, subtract(view.targetM, anchorM), metresPerPixel / view.metresPerPixel);
  return viewOf({ ...view, metresPerPixel, targetM }, view);
}
