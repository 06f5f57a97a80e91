import type { Panel } from '../../src-shared/geometry/panel.ts';
import type { FloatArray } from '../../src-shared/math/arrays.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Checkpoint } from '../parallel/job.ts';
import type { Aperture } from '../physics/aperture.ts';
import type { ComplexVec3 } from '../physics/complex.ts';

/** E_u, E_v and E_n as real and imaginary parts, then |E_s|². */
export const VALUES_PER_POINT = 7;

/** One surface's field at points in front of it. Points and fields are in the surface's frame. */
export type PointSolver = (aperture: Aperture, localPointsM: readonly Vec3[], checkpoint: Checkpoint) => Float64Array;

/** Adds a field in the panel's frame to one in the world's. Each is six values from its offset. */
export function addInWorld({ u, v, n }: Panel, local: Float64Array, from: number, world: FloatArray, to: number): void {
  for (let part = 0; part < 2; part++) {
    const alongU = local[from + part]!;
    const alongV = local[from + part + 2]!;
    const alongN = local[from + part + 4]!;
    world[to + part]! += alongU * u[0] + alongV * v[0] + alongN * n[0];
    world[to + part + 2]! += alongU * u[1] + alongV * v[1] + alongN * n[1];
    world[to + part + 4]! += alongU * u[2] + alongV * v[2] + alongN * n[2];
  }
}

export function addVector({ re, im }: ComplexVec3, world: FloatArray, to: number): void {
  for (let axis = 0; axis < 3; axis++) {
    world[to + 2 * axis]! += re[axis]!;
    world[to + 2 * axis + 1]! += im[axis]!;
  }
}
