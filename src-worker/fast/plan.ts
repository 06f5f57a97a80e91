// How the points are shared out as tasks, and what the fast method will cost. Both come from trial descents over a
// sample of the points, and never from the number of threads.

import { distanceToPanel, isInFront, toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { at, indexOfHighest, sum } from '../../src-shared/math/arrays.ts';
import { clamp, norm, scale, type Vec3 } from '../../src-shared/math/vector.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { scattered } from '../kernel/tiles.ts';
import type { Aperture } from '../physics/aperture.ts';
import { emptyArena } from './arena.ts';
import { costsOf } from './cost.ts';
import { Descent } from './descent.ts';
import { Estimator } from './estimate.ts';
import { boxOf, type Cut, FAR, type Group, INVERSE_RANGE, SIGHT_BYTES, widestCut } from './outlook.ts';
import { gridOfCells, radiusOf } from './patch.ts';

const MOST_SAMPLED = 2048;
const MOST_TASKS = 64;
const LEAST_TASK_NS = 2e6;
/** Each task starts from the whole panel, so more tasks are more work. This is the most that is allowed for that. */
const MOST_GROWTH = 1.15;
/** In a typical scene a step may give each source this share of the tolerance. */
const TYPICAL_ERROR = 0.01;
/** Planning, starting the threads on each stage, and checking. */
const START_NS = 2e6;
/** The choice is made for so many threads, whatever the machine has. */
const THREADS = 2;

/** After the three lanes of a sight come a point's u, v and n. */
const POSITION = 3;

export function coordinateOf(position: Vec3, inverseRange: number, lane: number): number {
  if (lane >= POSITION) return position[lane - POSITION]!;
  return lane === INVERSE_RANGE ? inverseRange : position[lane]! * inverseRange;
}

/** A tree of cuts, whose leaves are the numbers of tasks. */
export interface Fork {
  task: number;
  branches?: Cut & { low: Fork; high: Fork };
}

export interface Near {
  point: number;
  distanceM: number;
}

export interface SurfacePlan {
  root: Fork;
  /** The longest comes first. */
  taskNs: number[];
  /** Those of the sample that are in front of the surface. */
  sampled: Near[];
}

export interface FastPlan {
  points: PointSet;
  tolerance: number;
  surfaces: SurfacePlan[];
  /** The points that the direct sum takes first. */
  pilotCount: number;
}

/** So many of `count` indices, one from each of as many equal runs. */
export const spreadIndices = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, index) =>
    count <= most ? index : Math.floor(((index + scattered(index * index)) * count) / most),
  );

interface Task {
  fork: Fork;
  /** Places in the sample. */
  members: number[];
  costNs: number;
  isWhole: boolean;
}

function planSurface(aperture: Aperture, points: PointSet, tolerance: number, sample: number[]): SurfacePlan {
  const { panel, wavelengthM } = aperture;
  const sampled: Near[] = [];
  const positions: Vec3[] = [];
  for (const point of sample) {
    const localM = toLocal(panel, pointAt(points, point));
    if (!isInFront(localM[2], wavelengthM)) continue;
    sampled.push({ point, distanceM: distanceToPanel(panel, localM) });
    positions.push(scale(localM, 2 / wavelengthM));
  }
  const root: Fork = { task: 0 };
  if (positions.length === 0) return { root, taskNs: [0], sampled };

  const arena = emptyArena();
  const patch = gridOfCells(arena, aperture);
  const [positionsAt, sights] = [arena.take(24 * positions.length), arena.take(SIGHT_BYTES * positions.length)];
  for (const [place, position] of positions.entries()) arena.float64.set(position, positionsAt / 8 + 3 * place);
  const groupOf = (members: number[]): Group => {
    for (let index = 0; index < members.length; index++) arena.uint32[sights / 4 + 4 * index + 3] = members[index]!;
    return { sights, count: members.length };
  };

  const costs = costsOf(aperture);
  const taskOf = (members: number[], fork: Fork = { task: 0 }): Task => {
    const estimator = new Estimator(costs, pointCount(points) / sample.length);
    new Descent(arena, estimator, costs, positionsAt, TYPICAL_ERROR * tolerance).addCells(patch, groupOf(members), 0);
    const costNs = estimator.spentNs + costs.point * members.length * estimator.pointsPerSight;
    return { fork, members, costNs, isWhole: false };
  };

  /** As the descent would cut far points. Near ones are cut in space, so that each part is near less of the panel. */
  const cutOf = (members: number[]): Cut => {
    arena.loops.takeSights(groupOf(members).sights, members.length, positionsAt, 0, 0);
    const box = boxOf(arena, { sights, count: members.length });
    const limit = FAR / radiusOf(patch);
    if (box.w + box.halfW <= limit) return widestCut(box, patch);
    if (box.w - box.halfW < limit) return { lane: INVERSE_RANGE, limit };
    const extents = [0, 1, 2].map((axis) => {
      const values = members.map((place) => positions[place]![axis]!);
      return { low: Math.min(...values), high: Math.max(...values) };
    });
    const widest = indexOfHighest(3, (axis) => at(extents, axis).high - at(extents, axis).low);
    return { lane: POSITION + widest, limit: (at(extents, widest).low + at(extents, widest).high) / 2 };
  };

  const tasks = [taskOf([...positions.keys()], root)];
  let spareNs = (MOST_GROWTH - 1) * at(tasks, 0).costNs;
  while (tasks.length < MOST_TASKS) {
    const longest = indexOfHighest(tasks.length, (index) => (tasks[index]!.isWhole ? 0 : tasks[index]!.costNs));
    const task = at(tasks, longest);
    if (task.isWhole || task.costNs < 2 * LEAST_TASK_NS) break;
    task.isWhole = true;
    const cut = cutOf(task.members);
    const parts: [number[], number[]] = [[], []];
    for (const place of task.members) {
      const position = positions[place]!;
      parts[coordinateOf(position, 1 / norm(position), cut.lane) <= cut.limit ? 0 : 1].push(place);
    }
    if (parts.some((part) => part.length === 0)) continue;
    const [low, high] = [taskOf(parts[0]), taskOf(parts[1])];
    const growthNs = low.costNs + high.costNs - task.costNs;
    if (growthNs > spareNs && tasks.length >= THREADS) continue;
    spareNs = Math.max(0, spareNs - growthNs);
    task.fork.branches = { ...cut, low: low.fork, high: high.fork };
    tasks.splice(longest, 1, low, high);
  }
  tasks.sort((a, b) => b.costNs - a.costNs);
  for (const [index, { fork }] of tasks.entries()) fork.task = index;
  return { root, taskNs: tasks.map((task) => task.costNs), sampled };
}

export function planFast(apertures: readonly Aperture[], points: PointSet, tolerance: number): FastPlan {
  const count = pointCount(points);
  const sample = spreadIndices(count, MOST_SAMPLED);
  return {
    points,
    tolerance,
    surfaces: apertures.map((aperture) => planSurface(aperture, points, tolerance, sample)),
    pilotCount: clamp(Math.round(Math.sqrt(count) / 2), 12, 128),
  };
}

/** Null where the direct sum is expected to be quicker. */
export function planIfQuicker(apertures: readonly Aperture[], points: PointSet, tolerance: number): FastPlan | null {
  const count = pointCount(points);
  const directNs = (aperture: Aperture, inFront: number): number => {
    const { directCell, directPair, directPoint } = costsOf(aperture);
    return cellCount(aperture.panel) * (THREADS * directCell + inFront * directPair) + inFront * directPoint;
  };
  // Planning must cost little beside the sum that it may decide for.
  if (count < 48 || sum(apertures.map((aperture) => directNs(aperture, count))) < 5 * START_NS * apertures.length)
    return null;

  const plan = planFast(apertures, points, tolerance);
  const gainsNs = apertures.map((aperture, index) => {
    const { taskNs, sampled } = at(plan.surfaces, index);
    const share = sampled.length / Math.min(count, MOST_SAMPLED);
    const checkNs = directNs(aperture, share * (plan.pilotCount + 4)) + directNs(aperture, 8);
    const sumNs = Math.max(sum(taskNs), THREADS * at(taskNs, 0));
    const loadNs = THREADS * cellCount(aperture.panel) * costsOf(aperture).cell;
    return directNs(aperture, share * count) - (START_NS + checkNs + loadNs + sumNs);
  });
  return sum(gainsNs) > 0 ? plan : null;
}
