import { isInFront, type Panel, toLocal, worldVector } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import type { FloatArray } from '../../src-shared/math/arrays.ts';
import { clamp, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Field } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import { directSum } from '../kernel/direct-sum.ts';
import { type Checkpoint, chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat32, sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import type { ComplexVec3 } from '../physics/complex.ts';
import { directPath } from '../physics/direct-path.ts';
import { fieldOf } from '../physics/source.ts';
import { type PointSolver, VALUES_PER_POINT } from './point-solver.ts';
import { referenceSum } from './reference.ts';

const SOLVERS: Record<'reference' | 'direct', { solve: PointSolver; pairsPerChunk: number; leastPoints: number }> = {
  reference: { solve: referenceSum, pairsPerChunk: 1e6, leastPoints: 1 },
  // Copying a cell to the kernel costs as much as a few points do.
  direct: { solve: directSum, pairsPerChunk: 2e7, leastPoints: 256 },
};

/** The waves that add up at the points. */
export interface Waves {
  apertures: Aperture[];
  direct?: { transmitter: Transmitter; blockers: Panel[]; wavelengthM: number };
}

interface FieldInput extends Waves {
  method: 'reference' | 'direct';
  field: Field;
  chunkSize: number;
  /** The largest value of each chunk. */
  largest: Float64Array;
}

function addVector(sums: Float64Array, index: number, { re, im }: ComplexVec3): void {
  for (let axis = 0; axis < 3; axis++) {
    sums[VALUES_PER_POINT * index + 2 * axis]! += re[axis]!;
    sums[VALUES_PER_POINT * index + 2 * axis + 1]! += im[axis]!;
  }
}

function addSurface(
  sums: Float64Array,
  pointsM: Vec3[],
  aperture: Aperture,
  solve: PointSolver,
  checkpoint: Checkpoint,
): void {
  const { panel, wavelengthM } = aperture;
  const indices: number[] = [];
  const localPointsM: Vec3[] = [];
  for (const [index, pointM] of pointsM.entries()) {
    const localM = toLocal(panel, pointM);
    if (!isInFront(localM[2], wavelengthM)) continue;
    indices.push(index);
    localPointsM.push(localM);
  }
  const local = solve(aperture, localPointsM, checkpoint);
  const world = (at: number): Vec3 => worldVector(panel, [local[at]!, local[at + 2]!, local[at + 4]!]);
  for (const [place, index] of indices.entries()) {
    const at = VALUES_PER_POINT * place;
    addVector(sums, index, { re: world(at), im: world(at + 1) });
    sums[VALUES_PER_POINT * index + 6]! += local[at + 6]!;
  }
}

const fieldJob = defineJob<FieldInput>(
  'field',
  ({ apertures, direct, method, field, chunkSize, largest }, chunk, checkpoint) => {
    const [first, end] = chunkBounds(chunk, chunkSize, pointCount(field.points));
    const pointsM: Vec3[] = [];
    for (let index = first; index < end; index++) pointsM.push(pointAt(field.points, index));
    const sums = new Float64Array(VALUES_PER_POINT * pointsM.length);

    for (const aperture of apertures) addSurface(sums, pointsM, aperture, SOLVERS[method].solve, checkpoint);
    if (direct) {
      const waveAt = directPath(direct.transmitter, direct.blockers, direct.wavelengthM);
      for (const [index, pointM] of pointsM.entries()) {
        const wave = waveAt(pointM);
        if (wave) addVector(sums, index, fieldOf(wave));
      }
    }

    let most = 0;
    for (let index = 0; index < pointsM.length; index++) {
      for (let part = 0; part < 6; part++) {
        const value = sums[VALUES_PER_POINT * index + part]!;
        field.coherentVPerM[6 * (first + index) + part] = value;
        most = Math.max(most, Math.abs(value));
      }
      const diffuse = Math.sqrt(sums[VALUES_PER_POINT * index + 6]!);
      field.diffuseVPerM[first + index] = diffuse;
      most = Math.max(most, diffuse);
    }
    largest[chunk] = most;
  },
);

/** Every cell at every point. */
export function plainField(team: Team, method: 'reference' | 'direct', waves: Waves, points: PointSet): Field {
  const count = pointCount(points);
  const { pairsPerChunk, leastPoints } = SOLVERS[method];
  const cells = totalCellCount(waves.apertures.map((aperture) => aperture.panel));
  const evenShare = Math.max(16, Math.ceil(count / team.threads));
  const chunkSize = Math.min(evenShare, clamp(Math.round(pairsPerChunk / cells), leastPoints, 2048));
  const largest = sharedFloat64(Math.ceil(count / chunkSize));
  const solveInto = (steps: Team, allocate: (length: number) => FloatArray): Field => {
    const field = { points, coherentVPerM: allocate(6 * count), diffuseVPerM: allocate(count) };
    steps.forEachChunk(fieldJob, { ...waves, method, field, chunkSize, largest }, largest.length);
    return field;
  };
  if (method === 'reference') return solveInto(team, sharedFloat64);

  const [first, again] = team.split([1, 0]);
  const field = solveInto(first, sharedFloat32);
  const most = largest.reduce((a, b) => Math.max(a, b));
  const fitsFloat32 = most === 0 || (most > 1e-30 && most < 1e38);
  return fitsFloat32 ? field : solveInto(again, sharedFloat64);
}
