// The fast method without its check: each surface's tasks in turn, then the direct wave.

import { distanceToPanel, isInFront, toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount } from '../../src-shared/geometry/point-set.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import { scale } from '../../src-shared/math/vector.ts';
import { totalAt } from '../../src-shared/results/field.ts';
import type { Field } from '../../src-shared/results/types.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat32, sharedFloat64, sharedInt32, sharedUint8 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { directPath } from '../physics/direct-path.ts';
import { fieldOf } from '../physics/source.ts';
import type { Waves } from '../solvers/plain-field.ts';
import { addVector } from '../solvers/point-solver.ts';
import { type Fork, taskOf } from './forks.ts';
import type { FastPlan, Near, SurfacePlan } from './plan.ts';
import { type Allowance, taskJob } from './task.ts';

const POINTS_PER_CHUNK = 16384;
const BEHIND = 255;

interface SortInput extends Pick<Field, 'points'>, Pick<Aperture, 'panel' | 'wavelengthM'> {
  root: Fork;
  /** Each point's task. */
  labels: Uint8Array;
  /** For each chunk, the point nearest to the panel and its distance. */
  nearest: Float64Array;
}

const sortJob = defineJob<SortInput>('fastSort', ({ points, panel, wavelengthM, root, labels, nearest }, chunk) => {
  const [first, end] = chunkBounds(chunk, POINTS_PER_CHUNK, labels.length);
  let nearestPoint = first;
  let leastM = Infinity;
  for (let point = first; point < end; point++) {
    const localM = toLocal(panel, pointAt(points, point));
    labels[point] = BEHIND;
    if (!isInFront(localM[2], wavelengthM)) continue;
    const distanceM = localM[2] < leastM ? distanceToPanel(panel, localM) : Infinity;
    if (distanceM < leastM) {
      nearestPoint = point;
      leastM = distanceM;
    }
    labels[point] = taskOf(root, scale(localM, 2 / wavelengthM));
  }
  nearest.set([nearestPoint, leastM], 2 * chunk);
});

/** The points in the order of their tasks, and where each task's begin. */
function byTask(labels: Uint8Array, taskCount: number): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(BEHIND + 2);
  for (let point = 0; point < labels.length; point++) starts[labels[point]! + 1]!++;
  for (let task = 0; task <= BEHIND; task++) starts[task + 1]! += starts[task]!;
  const next = starts.slice();
  const order = sharedInt32(labels.length);
  for (let point = 0; point < labels.length; point++) order[next[labels[point]!]!++] = point;
  return { order, starts: starts.slice(0, taskCount + 1) };
}

export interface FastField {
  field: Field;
  /** Among these are the point nearest to a surface, and the one with the highest field. */
  nearest: Near[];
  highest: number[];
  /** What the descents cost, by the cost model. */
  spentNs: number;
}

function addSurface(team: Team, aperture: Aperture, plan: SurfacePlan, allowance: Allowance, result: FastField): void {
  const { field } = result;
  const { panel, wavelengthM } = aperture;
  const labels = sharedUint8(pointCount(field.points));
  const chunkCount = Math.ceil(labels.length / POINTS_PER_CHUNK);
  const nearest = sharedFloat64(2 * chunkCount);
  const [sorting, summing] = team.split([1, 19]);
  sorting.forEachChunk(
    sortJob,
    { points: field.points, panel, wavelengthM, root: plan.root, labels, nearest },
    chunkCount,
  );
  for (let chunk = 0; chunk < chunkCount; chunk++) {
    const distanceM = at(nearest, 2 * chunk + 1);
    if (distanceM < Infinity) result.nearest.push({ point: at(nearest, 2 * chunk), distanceM });
  }

  const spentNs = sharedFloat64(plan.taskNs.length);
  summing.forEachChunk(
    taskJob,
    { aperture, field, allowance, spentNs, ...byTask(labels, spentNs.length) },
    spentNs.length,
  );
  result.spentNs += sum(spentNs);
}

interface FinishInput extends Pick<Waves, 'direct'> {
  field: Field;
  /** For each chunk, the point with the highest field. */
  highest: Int32Array;
}

const finishJob = defineJob<FinishInput>('fastFinish', ({ direct, field, highest }, chunk) => {
  const [first, end] = chunkBounds(chunk, POINTS_PER_CHUNK, pointCount(field.points));
  const waveAt = direct && directPath(direct.transmitter, direct.blockers, direct.wavelengthM);
  let most = -1;
  for (let point = first; point < end; point++) {
    const wave = waveAt?.(pointAt(field.points, point));
    if (wave) addVector(fieldOf(wave), field.coherentVPerM, 6 * point);
    const total = totalAt(field, point);
    if (total <= most) continue;
    most = total;
    // NaN counts as the highest, so that the check sees it.
    highest[chunk] = point;
    if (Number.isNaN(total)) break;
  }
});

/** `scaleVPerM` is about the largest field. */
export function fastField(
  team: Team,
  plan: FastPlan,
  waves: Waves,
  allowance: Allowance,
  scaleVPerM: number,
): FastField {
  const { points, surfaces } = plan;
  const count = pointCount(points);
  const allocate = scaleVPerM > 1e-25 && scaleVPerM < 1e25 ? sharedFloat32 : sharedFloat64;
  const field = { points, coherentVPerM: allocate(6 * count), diffuseVPerM: allocate(count) };
  const result: FastField = { field, nearest: [], highest: [], spentNs: 0 };

  const steps = team.split([...surfaces.map(({ taskNs }) => sum(taskNs)), count * (waves.direct ? 200 : 10)]);
  const each = { ...allowance, errorVPerM: allowance.errorVPerM / surfaces.length };
  for (const [index, aperture] of waves.apertures.entries())
    addSurface(at(steps, index), aperture, at(surfaces, index), each, result);

  const highest = sharedInt32(Math.ceil(count / POINTS_PER_CHUNK));
  at(steps, surfaces.length).forEachChunk(finishJob, { direct: waves.direct, field, highest }, highest.length);
  return { ...result, highest: [...highest] };
}
