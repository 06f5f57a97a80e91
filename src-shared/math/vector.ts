export type Vec3 = readonly [number, number, number];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => norm(subtract(a, b));

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** a + factor·b */
export const addScaled = (a: Vec3, b: Vec3, factor: number): Vec3 => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

/** x·a + y·b */
export const combine = (x: number, a: Vec3, y: number, b: Vec3): Vec3 => [
  x * a[0] + y * b[0],
  x * a[1] + y * b[1],
  x * a[2] + y * b[2],
];

export const unit = (a: Vec3): Vec3 => scale(a, 1 / norm(a));

/** True within a microradian, where a cross product no longer gives a trustworthy direction. */
export const areParallel = (a: Vec3, b: Vec3): boolean => norm(cross(unit(a), unit(b))) < 1e-6;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Of a parallelogram, from the top left and clockwise. */
export function cornersAbout(centre: Vec3, across: Vec3, width: number, up: Vec3, height: number): Vec3[] {
  const corner = (right: number, top: number): Vec3 =>
    addScaled(centre, combine(right * width, across, top * height, up), 0.5);
  return [corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1)];
}
