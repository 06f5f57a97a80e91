import { combine, dot, type Vec3 } from '../../src-shared/math/vector.ts';

export type Complex = readonly [re: number, im: number];

export interface ComplexVec3 {
  re: Vec3;
  im: Vec3;
}

export const polar = (magnitude: number, phaseRad: number): Complex => [
  magnitude * Math.cos(phaseRad),
  magnitude * Math.sin(phaseRad),
];
export const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const multiply = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const absSquared = (a: Complex): number => a[0] * a[0] + a[1] * a[1];

export const scaleVector = (vector: ComplexVec3, [re, im]: Complex): ComplexVec3 => ({
  re: combine(re, vector.re, -im, vector.im),
  im: combine(re, vector.im, im, vector.re),
});

export const normSquared = (vector: ComplexVec3): number => dot(vector.re, vector.re) + dot(vector.im, vector.im);

/** a·b, with neither conjugated. */
export const product = (a: ComplexVec3, b: ComplexVec3): Complex => [
  dot(a.re, b.re) - dot(a.im, b.im),
  dot(a.re, b.im) + dot(a.im, b.re),
];

/** −βr. Whole wavelengths are dropped first, which keeps the sine's argument small at any range. */
export function travelPhaseRad(pathM: number, wavelengthM: number): number {
  const turns = pathM / wavelengthM;
  return -2 * Math.PI * (turns - Math.round(turns));
}
