// What the fast method will cost, and how its points are shared out as tasks. Both come from a sample of the points,
// and never from the number of threads.

import { distanceToPanel, isInFront, toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import { clamp, scale, type Vec3 } from '../../src-shared/math/vector.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { scattered } from '../kernel/tiles.ts';
import type { Aperture } from '../physics/aperture.ts';
import { emptyArena } from './arena.ts';
import { costsOf } from './cost.ts';
import { estimateNs } from './estimate.ts';
import { forkTasks, type Tasks } from './forks.ts';
import { SIGHT_BYTES } from './outlook.ts';
import { gridOfCells } from './patch.ts';

const MOST_TASKS = 64;
const LEAST_TASK_NS = 6e5;
/** Each task may have to condense the whole panel anew. This much work for each cell keeps that a small part of it. */
const LEAST_TASK_NS_PER_CELL = 80;
/** For each surface: planning, and starting the threads on each stage. */
const START_NS = 8e5;
/** The choice of method is made for so many threads, whatever the machine has. */
const THREADS = 2;

export interface Near {
  point: number;
  distanceM: number;
}

export interface SurfacePlan extends Tasks {
  /** Those of the sample that are in front of the surface, and their share of it. */
  sampled: Near[];
  shareInFront: number;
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

function planSurface(aperture: Aperture, points: PointSet, tolerance: number): SurfacePlan {
  const { panel, wavelengthM } = aperture;
  const count = pointCount(points);
  const sample = spreadIndices(count, clamp(Math.round((count * cellCount(panel)) / 1e6), 128, 2048));
  const sampled: Near[] = [];
  const positions: Vec3[] = [];
  for (const point of sample) {
    const localM = toLocal(panel, pointAt(points, point));
    if (!isInFront(localM[2], wavelengthM)) continue;
    sampled.push({ point, distanceM: distanceToPanel(panel, localM) });
    positions.push(scale(localM, 2 / wavelengthM));
  }

  const arena = emptyArena();
  const cells = gridOfCells(arena, aperture);
  const positionsAt = arena.take(24 * positions.length);
  const group = { sights: arena.take(SIGHT_BYTES * positions.length), count: positions.length };
  for (const [place, position] of positions.entries()) {
    arena.float64.set(position, positionsAt / 8 + 3 * place);
    arena.uint32[group.sights / 4 + 4 * place + 3] = place;
  }
  const pointsPerSight = count / sample.length;
  const partsNs = estimateNs(
    arena,
    costsOf(aperture),
    cells,
    { positions: positionsAt, group, pointsPerSight },
    tolerance,
  );

  const totalNs = sum(partsNs);
  const affordable = Math.max(THREADS, totalNs / (LEAST_TASK_NS_PER_CELL * cellCount(panel)));
  const taskCount = Math.floor(Math.min(MOST_TASKS, affordable, totalNs / LEAST_TASK_NS));
  return {
    ...forkTasks(cells, positions, partsNs, taskCount),
    sampled,
    shareInFront: positions.length / sample.length,
  };
}

export const planFast = (apertures: readonly Aperture[], points: PointSet, tolerance: number): FastPlan => ({
  points,
  tolerance,
  surfaces: apertures.map((aperture) => planSurface(aperture, points, tolerance)),
  pilotCount: clamp(Math.round(Math.sqrt(pointCount(points)) / 2), 12, 128),
});

/** Each thread copies the cells, if there are points enough to share. */
function directNs(aperture: Aperture, points: number): number {
  const { directCell, directPair, directPoint } = costsOf(aperture);
  return cellCount(aperture.panel) * (THREADS * directCell + points * directPair) + points * directPoint;
}

/** Null where the direct sum is expected to be quicker. */
export function planIfQuicker(apertures: readonly Aperture[], points: PointSet, tolerance: number): FastPlan | null {
  const count = pointCount(points);
  // Planning must cost little beside the direct sum, which it may decide for.
  const mostNs = sum(apertures.map((aperture) => directNs(aperture, count)));
  if (count < 32 || mostNs < 2 * START_NS * apertures.length) return null;

  const plan = planFast(apertures, points, tolerance);
  const gainsNs = apertures.map((aperture, index) => {
    const { taskNs, shareInFront } = at(plan.surfaces, index);
    const checkNs = directNs(aperture, plan.pilotCount + 4) + directNs(aperture, 4);
    const loadNs = THREADS * cellCount(aperture.panel) * costsOf(aperture).cell;
    const sumNs = Math.max(sum(taskNs), THREADS * at(taskNs, 0));
    return shareInFront > 0 ? directNs(aperture, shareInFront * count) - (START_NS + checkNs + loadNs + sumNs) : 0;
  });
  return sum(gainsNs) > 0 ? plan : null;
}
