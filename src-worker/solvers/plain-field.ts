import { isInFront, type Panel, toLocal } from '../../src-shared/geometry/panel.ts';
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
import { directPath } from '../physics/direct-path.ts';
import { fieldOf } from '../physics/source.ts';
import { addInWorld, addVector, type PointSolver, VALUES_PER_POINT } from './point-solver.ts';
import { referenceSum } from './reference.ts';

const SOLVERS: Record<'reference' | 'direct', { solve: PointSolver; pairsPerChunk: number; leastPoints: number }> = {
  reference: { solve: referenceSum, pairsPerChunk: 1e6, leastPoints: 1 },
  // Copying a cell to the kernel costs as much as a few points do.
  direct: { solve: directSum, pairsPerChunk: 2e7, leastPoints: 1024 },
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
  for (let index = 0; index < pointsM.length; index++) {
    const localM = toLocal(panel, pointsM[index]!);
    if (!isInFront(localM[2], wavelengthM)) continue;
    indices.push(index);
    localPointsM.push(localM);
  }
  const local = solve(aperture, localPointsM, checkpoint);
  for (let place = 0; place < indices.length; place++) {
    const index = indices[place]!;
    const at = VALUES_PER_POINT * place;
    addInWorld(panel, local, at, sums, VALUES_PER_POINT * index);
    sums[VALUES_PER_POINT * index + 6]! += local[at + 6]!;
  }
}

/** Returns the largest value. */
function storeSums(sums: Float64Array, { coherentVPerM, diffuseVPerM }: Field, first: number): number {
  let most = 0;
  for (let at = 0, point = first; at < sums.length; at += VALUES_PER_POINT, point++) {
    for (let part = 0; part < 6; part++) {
      const value = sums[at + part]!;
      coherentVPerM[6 * point + part] = value;
      if (Math.abs(value) > most) most = Math.abs(value);
    }
    const diffuse = Math.sqrt(sums[at + 6]!);
    diffuseVPerM[point] = diffuse;
    if (diffuse > most) most = diffuse;
  }
  return most;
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
      for (let index = 0; index < pointsM.length; index++) {
        const wave = waveAt(pointsM[index]!);
        if (wave) addVector(fieldOf(wave), sums, VALUES_PER_POINT * index);
      }
    }

    largest[chunk] = storeSums(sums, field, first);
  },
);

/** Every cell at every point. */
export function plainField(team: Team, method: 'reference' | 'direct', waves: Waves, points: PointSet): Field {
  const count = pointCount(points);
  const { pairsPerChunk, leastPoints } = SOLVERS[method];
  const cells = totalCellCount(waves.apertures.map((aperture) => aperture.panel));
  const rounds = Math.ceil(count / (team.threads * clamp(Math.round(pairsPerChunk / cells), leastPoints, 2048)));
  const chunkSize = Math.max(16, Math.ceil(count / (team.threads * Math.max(1, rounds))));
  const largest = sharedFloat64(Math.ceil(count / chunkSize));
  const solveInto = (steps: Team, allocate: (length: number) => FloatArray): Field => {
    const field = { points, coherentVPerM: allocate(6 * count), diffuseVPerM: allocate(count) };
    steps.forEachChunk(fieldJob, { ...waves, method, field, chunkSize, largest }, largest.length);
    return field;
  };
  if (method === 'reference') return solveInto(team, sharedFloat64);

  const [first, again] = team.split([1, 0]);
  const field = solveInto(first, sharedFloat32);
  const most = largest.reduce((a, b) => Math.max(a, b), 0);
  const fitsFloat32 = most === 0 || (most > 1e-30 && most < 1e38);
  return fitsFloat32 ? field : solveInto(again, sharedFloat64);
}
