import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Checkpoint } from '../parallel/job.ts';
import type { Aperture } from '../physics/aperture.ts';

/** E_u, E_v and E_n as real and imaginary parts, then |E_s|². */
export const VALUES_PER_POINT = 7;

/** One surface's field at points in front of it. Points and fields are in the surface's frame. */
export type PointSolver = (aperture: Aperture, localPointsM: readonly Vec3[], checkpoint: Checkpoint) => Float64Array;
