// One cell, in the surface's frame [u, v, n]: what it takes from the incident field, and what it sends toward d.
// Both maps are real and linear, so they apply to real and imaginary parts alike.

import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Radiation } from '../../src-shared/scenario/surface.ts';

export type Tangential = readonly [u: number, v: number];

/** Published: E_t = E_i − (E_i·n)n. Reciprocal: √(cos θ_i)·T(E_i, −k → n). */
export function captured(radiation: Radiation, field: Vec3, k: Vec3): Tangential {
  if (radiation === 'huygens') return [field[0], field[1]];
  const cosine = -k[2];
  const turn = field[2] / (1 + cosine);
  const root = Math.sqrt(cosine);
  return [root * (field[0] + turn * k[0]), root * (field[1] + turn * k[1])];
}

/** Published: d × (E_a × n) = (d·n)E_a − (d·E_a)n. Reciprocal: √(d·n)·T(E_a, n → d). */
export function radiated(radiation: Radiation, fieldU: number, fieldV: number, d: Vec3): Vec3 {
  const along = d[0] * fieldU + d[1] * fieldV;
  // One return, so that V8 can keep the vector in registers.
  const isPublished = radiation === 'huygens';
  const tangential = isPublished ? d[2] : Math.sqrt(d[2]);
  const turn = isPublished ? 0 : along / (1 + d[2]);
  return [
    tangential * (fieldU - turn * d[0]),
    tangential * (fieldV - turn * d[1]),
    isPublished ? -along : -tangential * along,
  ];
}
