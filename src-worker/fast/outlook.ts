// How a group of points looks from a patch. A point at range R is known by its direction cosines d_u and d_v, and by
// w = 1/R. Its distance from a source q, counted from the patch's centre, is R·√(1 − 2w·d·q + w²|q|²).

import type { Arena } from './arena.ts';
import { type Grid, radiusOf } from './patch.ts';

/** A point is far from a patch where the patch's radius is at most this share of its range. */
export const FAR = 0.38;
/** The hub is never farther than its inverse, so that float64 holds its phases. */
const LEAST_INVERSE_RANGE = 1e-8;

/** Points, as the kernel's sights of them. */
export interface Group {
  sights: number;
  count: number;
}

export const SIGHT_BYTES = 16;
export const INVERSE_RANGE = 2;

/** The middle and half the width of a group's d_u, d_v and w. */
export interface Box {
  u: number;
  v: number;
  w: number;
  halfU: number;
  halfV: number;
  halfW: number;
}

export function boxOf(arena: Arena, { sights, count }: Group): Box {
  arena.loops.boundSights(sights, count);
  const { float32 } = arena;
  const low = arena.boxAt / 4;
  const high = low + 4;
  return {
    u: (float32[high]! + float32[low]!) / 2,
    v: (float32[high + 1]! + float32[low + 1]!) / 2,
    w: (float32[high + 2]! + float32[low + 2]!) / 2,
    halfU: (float32[high]! - float32[low]!) / 2,
    halfV: (float32[high + 1]! - float32[low + 1]!) / 2,
    halfW: (float32[high + 2]! - float32[low + 2]!) / 2,
  };
}

export interface Cut {
  lane: number;
  limit: number;
}

/** Through the middle of the coordinate over which the patch's phases vary most. */
export function widestCut(box: Box, patch: Grid): Cut {
  const acrossU = box.halfU * patch.u.half;
  const acrossV = box.halfV * patch.v.half;
  const inDepth = 0.6 * box.halfW * radiusOf(patch) ** 2;
  if (inDepth > Math.max(acrossU, acrossV)) return { lane: INVERSE_RANGE, limit: box.w };
  return acrossU > acrossV ? { lane: 0, limit: box.u } : { lane: 1, limit: box.v };
}

export function partsOf(arena: Arena, { sights, count }: Group, { lane, limit }: Cut): [Group, Group] {
  const low = arena.loops.partSights(sights, count, lane, limit);
  return [
    { sights, count: low },
    { sights: sights + SIGHT_BYTES * low, count: count - low },
  ];
}

export interface Outlook {
  /** The point in the box's middle, whose spherical wave is divided out: its d_u, d_v and R. */
  hubU: number;
  hubV: number;
  hubRange: number;
  /** The fastest that the phase to any point then turns along each axis of the patch, in radians a half wavelength. */
  rateU: number;
  rateV: number;
  /** No point is nearer than this to the patch. */
  clearance: number;
}

/** For a box that is far from the patch. The rates are those of its corners, from the patch's corners, sides and centre. */
export function outlookOf(box: Box, patch: Grid): Outlook {
  const hubW = Math.max(box.w, LEAST_INVERSE_RANGE);
  let rateU = 0;
  let rateV = 0;
  for (let probe = 0; probe < 9; probe++) {
    const u = ((probe % 3) - 1) * patch.u.half;
    const v = (Math.floor(probe / 3) - 1) * patch.v.half;
    const squared = u * u + v * v;
    const perHub = 1 / Math.sqrt(1 + hubW * (hubW * squared - 2 * (box.u * u + box.v * v)));
    const hubU = (box.u - hubW * u) * perHub;
    const hubV = (box.v - hubW * v) * perHub;
    for (let corner = 0; corner < 8; corner++) {
      const du = corner & 1 ? box.u + box.halfU : box.u - box.halfU;
      const dv = corner & 2 ? box.v + box.halfV : box.v - box.halfV;
      const w = corner & 4 ? box.w + box.halfW : box.w - box.halfW;
      const perPoint = 1 / Math.sqrt(1 + w * (w * squared - 2 * (du * u + dv * v)));
      const alongU = Math.abs((du - w * u) * perPoint - hubU);
      const alongV = Math.abs((dv - w * v) * perPoint - hubV);
      if (alongU > rateU) rateU = alongU;
      if (alongV > rateV) rateV = alongV;
    }
  }

  const range = 1 / (box.w + box.halfW);
  const nearer = (foot: number, half: number): number => Math.min(foot, half) * (2 * foot - Math.min(foot, half));
  const squared =
    range ** 2 -
    nearer(range * (Math.abs(box.u) + box.halfU), patch.u.half) -
    nearer(range * (Math.abs(box.v) + box.halfV), patch.v.half);
  return {
    hubU: box.u,
    hubV: box.v,
    hubRange: 1 / hubW,
    rateU: Math.PI * rateU,
    rateV: Math.PI * rateV,
    clearance: Math.max(range - radiusOf(patch), Math.sqrt(Math.max(0, squared))),
  };
}
