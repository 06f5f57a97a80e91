// What one cell sends toward d, in the surface's frame [u, v, n]. The map is real and linear, so it applies to real and
// imaginary parts alike.

import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Radiation } from '../../src-shared/scenario/surface.ts';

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
