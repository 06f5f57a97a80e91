// A ray is one wave of a batch: its direction and complex field, changed in place, since a map follows many millions.

import type { Transmitter } from '../../../src-shared/scenario/devices.ts';
import { type BatchPattern, batchPattern } from '../../physics/antenna.ts';
import type { Complex, ComplexVec3 } from '../../physics/complex.ts';
import { sourceOf, strengthV } from '../../physics/source.ts';
import { IM, K, RE, STRENGTH, VALUES_PER_WAVE } from '../../physics/wave-batch.ts';
import { type Medium, powerOf, reflectionOf, TE, TM, transmissionOf } from './medium.ts';

export type Ray = Float64Array;

export const newRay = (): Ray => new Float64Array(VALUES_PER_WAVE);

/** A point and a unit normal. */
export interface Flat {
  x: number;
  y: number;
  z: number;
  nx: number;
  ny: number;
  nz: number;
}

/** The side of a wall, the ground, the ceiling or a roof. */
export interface Plane extends Flat {
  medium: Medium;
  /** The id of its wall or building. */
  name: string;
}

export function aim(ray: Ray, x: number, y: number, z: number): number {
  const length = Math.sqrt(x * x + y * y + z * z);
  ray[K] = x / length;
  ray[K + 1] = y / length;
  ray[K + 2] = z / length;
  return length;
}

export function setField(ray: Ray, { re, im }: ComplexVec3): void {
  for (let axis = 0; axis < 3; axis++) {
    ray[RE + axis] = re[axis]!;
    ray[IM + axis] = im[axis]!;
  }
}

export function scaleField(ray: Ray, factorRe: number, factorIm: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const re = ray[RE + axis]!;
    const im = ray[IM + axis]!;
    ray[RE + axis] = factorRe * re - factorIm * im;
    ray[IM + axis] = factorRe * im + factorIm * re;
  }
}

export function squaredField(ray: Ray): number {
  let squared = 0;
  for (let part = RE; part < IM + 3; part++) squared += ray[part]! * ray[part]!;
  return squared;
}

/** Gives an aimed ray the field that a source sends that way. */
export type Launcher = (ray: Ray) => void;

export function patternLauncher(pattern: BatchPattern, strength: number): Launcher {
  return (ray) => {
    ray[STRENGTH] = strength;
    pattern(ray, VALUES_PER_WAVE);
    const factor = ray[STRENGTH];
    for (let part = RE; part < IM + 3; part++) ray[part]! *= factor;
  };
}

/** r·E of an antenna and E of a plane wave, both without their phase. */
export function launcherOf(transmitter: Transmitter): Launcher {
  if (transmitter.type === 'antenna')
    return patternLauncher(batchPattern(transmitter), strengthV(transmitter.powerDbm));
  const { amplitudeVPerM } = sourceOf(transmitter, 1)([0, 0, 0]);
  return (ray) => setField(ray, amplitudeVPerM);
}

const answer = newRay();

/** √G(k′)·E·ê(k′) for an antenna that would send this way, with k′ back along the ray. */
export function signalOf(ray: Ray, antenna: Launcher): Complex {
  for (let axis = 0; axis < 3; axis++) answer[K + axis] = -ray[K + axis]!;
  antenna(answer);
  let [re, im] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    re += ray[RE + axis]! * answer[RE + axis]! - ray[IM + axis]! * answer[IM + axis]!;
    im += ray[RE + axis]! * answer[IM + axis]! + ray[IM + axis]! * answer[RE + axis]!;
  }
  return [re, im];
}

export const cosineTo = (ray: Ray, nx: number, ny: number, nz: number): number =>
  ray[K]! * nx + ray[K + 1]! * ny + ray[K + 2]! * nz;

/** The unit vector s across the plane of incidence, where the field is TE. */
const across = new Float64Array(3);

function findAcross(ray: Ray, nx: number, ny: number, nz: number): void {
  let x = ray[K + 1]! * nz - ray[K + 2]! * ny;
  let y = ray[K + 2]! * nx - ray[K]! * nz;
  let z = ray[K]! * ny - ray[K + 1]! * nx;
  if (x * x + y * y + z * z < 1e-18) {
    // At normal incidence any direction in the surface serves.
    const isLevel = Math.abs(nz) > 0.5;
    x = isLevel ? nz : -ny;
    y = isLevel ? 0 : nx;
    z = isLevel ? -nx : 0;
  }
  const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
  across[0] = x * inverse;
  across[1] = y * inverse;
  across[2] = z * inverse;
}

/** E becomes c_TE·(E·s)s + c_TM·(E·(s × k))(s × k′), where k′ = k − turn·n. */
function interact(
  ray: Ray,
  nx: number,
  ny: number,
  nz: number,
  turn: number,
  pair: Float64Array,
  factor: number,
): void {
  findAcross(ray, nx, ny, nz);
  const sx = across[0]!;
  const sy = across[1]!;
  const sz = across[2]!;
  let px = sy * ray[K + 2]! - sz * ray[K + 1]!;
  let py = sz * ray[K]! - sx * ray[K + 2]!;
  let pz = sx * ray[K + 1]! - sy * ray[K]!;
  const sRe = factor * (ray[RE]! * sx + ray[RE + 1]! * sy + ray[RE + 2]! * sz);
  const sIm = factor * (ray[IM]! * sx + ray[IM + 1]! * sy + ray[IM + 2]! * sz);
  const pRe = factor * (ray[RE]! * px + ray[RE + 1]! * py + ray[RE + 2]! * pz);
  const pIm = factor * (ray[IM]! * px + ray[IM + 1]! * py + ray[IM + 2]! * pz);
  ray[K]! -= turn * nx;
  ray[K + 1]! -= turn * ny;
  ray[K + 2]! -= turn * nz;
  px -= turn * (sy * nz - sz * ny);
  py -= turn * (sz * nx - sx * nz);
  pz -= turn * (sx * ny - sy * nx);
  const teRe = pair[TE]! * sRe - pair[TE + 1]! * sIm;
  const teIm = pair[TE]! * sIm + pair[TE + 1]! * sRe;
  const tmRe = pair[TM]! * pRe - pair[TM + 1]! * pIm;
  const tmIm = pair[TM]! * pIm + pair[TM + 1]! * pRe;
  ray[RE] = teRe * sx + tmRe * px;
  ray[RE + 1] = teRe * sy + tmRe * py;
  ray[RE + 2] = teRe * sz + tmRe * pz;
  ray[IM] = teIm * sx + tmIm * px;
  ray[IM + 1] = teIm * sy + tmIm * py;
  ray[IM + 2] = teIm * sz + tmIm * pz;
}

export function reflectAt(ray: Ray, nx: number, ny: number, nz: number, medium: Medium): void {
  const cosine = cosineTo(ray, nx, ny, nz);
  interact(ray, nx, ny, nz, 2 * cosine, reflectionOf(medium, Math.abs(cosine)), medium.smoothness);
}

export const reflect = (ray: Ray, { nx, ny, nz, medium }: Pick<Plane, 'nx' | 'ny' | 'nz' | 'medium'>): void =>
  reflectAt(ray, nx, ny, nz, medium);

export function transmit(ray: Ray, { nx, ny, nz, medium }: Plane): void {
  interact(ray, nx, ny, nz, 0, transmissionOf(medium, Math.abs(cosineTo(ray, nx, ny, nz))), 1);
}

/** |Γ|²·|E|² of the smooth surface, for this ray's polarization. */
export function reflectedSquared(ray: Ray, { nx, ny, nz, medium }: Plane): number {
  findAcross(ray, nx, ny, nz);
  const re = ray[RE]! * across[0]! + ray[RE + 1]! * across[1]! + ray[RE + 2]! * across[2]!;
  const im = ray[IM]! * across[0]! + ray[IM + 1]! * across[1]! + ray[IM + 2]! * across[2]!;
  const pair = reflectionOf(medium, Math.abs(cosineTo(ray, nx, ny, nz)));
  const te = re * re + im * im;
  return powerOf(pair, TE) * te + powerOf(pair, TM) * Math.max(0, squaredField(ray) - te);
}
