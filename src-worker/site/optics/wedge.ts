// Kouyoumjian and Pathak's coefficient of a wedge. Each of its terms makes up for one ray that ends on a shadow boundary,
// so it carries the operator of that ray. For a reflection, that is Fresnel's for the mirror that would turn the incident
// ray into the diffracted one. That mirror is the face itself on the boundary, and the same from either end, so the
// field is both continuous and reciprocal. For a perfect conductor it gives the usual soft and hard coefficients.

import type { Vec3 } from '../../../src-shared/math/vector.ts';
import { IM, K, RE } from '../../physics/wave-batch.ts';
import type { Medium } from './medium.ts';
import { cosineTo, newRay, type Plane, type Ray, reflect, reflectAt, transmit } from './ray.ts';
import { addTransition } from './transition.ts';

export interface Wedge {
  along: Vec3;
  /** From the edge into the first face, and that face's normal into the open: the axes of φ. */
  inFace: Vec3;
  offFace: Vec3;
  /** The open angle over π. */
  n: number;
  first: Medium;
  last: Plane;
  /** Its faces, where they are slabs, from first to last. */
  sheets: Plane[];
  /** Slabs that end on an opaque wedge, as a window does on its wall, by rising φ. */
  panes: { angleRad: number; slab: Plane }[];
}

/** φ of a direction from the edge, from 0 to 2π. */
export function angleAround({ inFace, offFace }: Wedge, x: number, y: number, z: number): number {
  const angleRad = Math.atan2(
    x * offFace[0] + y * offFace[1] + z * offFace[2],
    x * inFace[0] + y * inFace[1] + z * inFace[2],
  );
  return angleRad < 0 ? angleRad + 2 * Math.PI : angleRad;
}

const [DIRECT, FIRST, LAST] = [0, 2, 4];
const terms = new Float64Array(6);
const [part, passed, total, turned, twin] = [newRay(), newRay(), newRay(), newRay(), newRay()];

/** cot(x/2n)·F(βL·a), by the angle ε that x lies from a shadow boundary. */
function addTerm(at: number, x: number, n: number, rootOf2BetaL: number): void {
  const period = 2 * Math.PI * n;
  const offRad = x - period * Math.round(x / period) || 1e-100;
  addTransition(terms, at, rootOf2BetaL * Math.abs(Math.sin(offRad / 2)), 1 / Math.tan(offRad / (2 * n)));
}

function addPart(at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    total[RE + axis]! += terms[at]! * part[RE + axis]! - terms[at + 1]! * part[IM + axis]!;
    total[IM + axis]! += terms[at]! * part[IM + axis]! + terms[at + 1]! * part[RE + axis]!;
  }
}

function copyRay(to: Ray, from: Ray): void {
  for (let at = K; at < IM + 3; at++) to[at] = from[at]!;
}

/** Reflects a ray into another direction on its cone about the edge. */
function bounce(ray: Ray, toward: Ray, edge: Vec3, medium: Medium): void {
  let x = toward[K]! - ray[K]!;
  let y = toward[K + 1]! - ray[K + 1]!;
  let z = toward[K + 2]! - ray[K + 2]!;
  if (x * x + y * y + z * z < 1e-12) {
    x = edge[1] * ray[K + 2]! - edge[2] * ray[K + 1]!;
    y = edge[2] * ray[K]! - edge[0] * ray[K + 2]!;
    z = edge[0] * ray[K + 1]! - edge[1] * ray[K]!;
  }
  const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
  reflectAt(ray, x * inverse, y * inverse, z * inverse, medium);
}

/** Turns a ray and its field about the edge, into another direction on its cone. */
function rotate(ray: Ray, toward: Ray, edge: Vec3): void {
  const ex = edge[0];
  const ey = edge[1];
  const ez = edge[2];
  const rise = cosineTo(ray, ex, ey, ez);
  const x = toward[K]!;
  const y = toward[K + 1]!;
  const z = toward[K + 2]!;
  const inverse = 1 / (1 - rise * rise);
  const cosine = (cosineTo(ray, x, y, z) - rise * rise) * inverse;
  const sine = cosineTo(ray, y * ez - z * ey, z * ex - x * ez, x * ey - y * ex) * inverse;
  for (let at = K; at <= IM; at += 3) {
    const a = ray[at]!;
    const b = ray[at + 1]!;
    const c = ray[at + 2]!;
    const kept = (1 - cosine) * (a * ex + b * ey + c * ez);
    ray[at] = cosine * a + sine * (ey * c - ez * b) + kept * ex;
    ray[at + 1] = cosine * b + sine * (ez * a - ex * c) + kept * ey;
    ray[at + 2] = cosine * c + sine * (ex * b - ey * a) + kept * ez;
  }
}

/**
 * Takes from the turned ray what the wedge's own slabs let through. Off the shadow boundary the two legs meet them at
 * different angles. Each leg counts half, so it does not matter which end sends, or which way a wall was drawn.
 */
function keepStopped(ray: Ray, toward: Ray, { along, sheets }: Wedge, isFromLast: boolean): void {
  copyRay(passed, ray);
  copyRay(turned, part);
  for (const sheet of isFromLast ? sheets.toReversed() : sheets) {
    transmit(passed, sheet);
    transmit(turned, sheet);
  }
  rotate(passed, toward, along);
  for (let at = RE; at < IM + 3; at++) part[at]! -= (passed[at]! + turned[at]!) / 2;
}

/**
 * A hollow wedge hides nothing, and its direct terms make up for the ray that meets both faces. Off that ray's boundary,
 * only one of the two mirrors can be a face itself. Each counts half, so it does not matter which face is the first.
 */
function meetBothFaces(ray: Ray, toward: Ray, { along, offFace, first, last }: Wedge, isFromLast: boolean): void {
  const firstFace = { nx: offFace[0], ny: offFace[1], nz: offFace[2], medium: first };
  const [near, far] = isFromLast ? [last, firstFace] : [firstFace, last];
  copyRay(passed, ray);
  reflect(passed, near);
  bounce(passed, toward, along, far.medium);
  copyRay(turned, toward);
  reflect(turned, far);
  bounce(part, turned, along, near.medium);
  reflect(part, far);
  for (let at = RE; at < IM + 3; at++) part[at] = (part[at]! + passed[at]!) / 2;
}

function findDirectPart(ray: Ray, toward: Ray, wedge: Wedge, isFromLast: boolean): void {
  copyRay(part, ray);
  if (wedge.n < 1) {
    meetBothFaces(ray, toward, wedge, isFromLast);
    return;
  }
  rotate(part, toward, wedge.along);
  if (wedge.sheets.length > 0) keepStopped(ray, toward, wedge, isFromLast);
}

const angleFrom = (wedge: Wedge, ray: Ray): number => angleAround(wedge, -ray[K]!, -ray[K + 1]!, -ray[K + 2]!);
const angleTo = (wedge: Wedge, ray: Ray): number => angleAround(wedge, ray[K]!, ray[K + 1]!, ray[K + 2]!);

/** In the order that the ray meets them. */
function panesBetween(ray: Ray, toward: Ray, wedge: Wedge): Plane[] {
  const [fromRad, toRad] = [angleFrom(wedge, ray), angleTo(wedge, toward)];
  const met = wedge.panes.filter(({ angleRad }) => angleRad < fromRad !== angleRad < toRad).map(({ slab }) => slab);
  return fromRad > toRad ? met.reverse() : met;
}

/** As if the wedge had no panes. */
function bend(ray: Ray, toward: Ray, wedge: Wedge, wavenumber: number, spanM: number, reflectionsLeft: number): void {
  const { along, n } = wedge;
  const fromRad = angleFrom(wedge, ray);
  const toRad = angleTo(wedge, toward);
  const sineSquared = 1 - cosineTo(ray, along[0], along[1], along[2]) ** 2;
  const root = Math.sqrt(2 * wavenumber * spanM * sineSquared);
  for (let at = 0; at < 6; at++) terms[at] = total[RE + at] = 0;

  if (n >= 1 || reflectionsLeft >= 2) {
    addTerm(DIRECT, Math.PI + (toRad - fromRad), n, root);
    addTerm(DIRECT, Math.PI - (toRad - fromRad), n, root);
    findDirectPart(ray, toward, wedge, fromRad > toRad);
    addPart(DIRECT);
  }
  if (reflectionsLeft >= 1) {
    const isAlike = wedge.first === wedge.last.medium;
    addTerm(FIRST, Math.PI - (toRad + fromRad), n, root);
    addTerm(isAlike ? FIRST : LAST, Math.PI + (toRad + fromRad), n, root);
    for (let at = FIRST; at <= (isAlike ? FIRST : LAST); at += 2) {
      copyRay(part, ray);
      bounce(part, toward, along, at === FIRST ? wedge.first : wedge.last.medium);
      addPart(at);
    }
  }

  // −e^{−jπ/4}/(2n·√(2πβ)·sin β₀)
  const factor = -1 / (4 * n * Math.sqrt(Math.PI * wavenumber * sineSquared));
  for (let axis = 0; axis < 3; axis++) {
    ray[K + axis] = toward[K + axis]!;
    ray[RE + axis] = factor * (total[RE + axis]! + total[IM + axis]!);
    ray[IM + axis] = factor * (total[IM + axis]! - total[RE + axis]!);
  }
}

/**
 * Makes the ray D·E, along `toward`. `spanM` is s·s′/(s + s′), or s for a plane wave. The terms of reflected rays are left
 * out where the path has too few `reflectionsLeft` for those rays to exist.
 */
export function diffract(
  ray: Ray,
  toward: Ray,
  wedge: Wedge,
  wavenumber: number,
  spanM: number,
  reflectionsLeft: number,
): void {
  const panes = wedge.panes.length > 0 && panesBetween(ray, toward, wedge);
  if (!panes || panes.length === 0) {
    bend(ray, toward, wedge, wavenumber, spanM, reflectionsLeft);
    return;
  }
  // As with its own slabs, half of the ray passes them before the edge, and half after it.
  copyRay(twin, ray);
  for (const pane of panes) transmit(twin, pane);
  for (const half of [twin, ray]) bend(half, toward, wedge, wavenumber, spanM, reflectionsLeft);
  for (const pane of panes) transmit(ray, pane);
  for (let at = RE; at < IM + 3; at++) ray[at] = (ray[at]! + twin[at]!) / 2;
}
