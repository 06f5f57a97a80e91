import { toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt } from '../../src-shared/geometry/point-set.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Field } from '../../src-shared/results/types.ts';
import { kernelUnitsOf } from '../kernel/units.ts';
import { defineJob } from '../parallel/job.ts';
import type { Aperture } from '../physics/aperture.ts';
import { addInWorld, VALUES_PER_POINT } from '../solvers/point-solver.ts';
import { type Arena, emptyArena } from './arena.ts';
import { descend } from './descent.ts';
import { SIGHT_BYTES } from './outlook.ts';
import { type Patch, patchOfCells } from './patch.ts';
import { forEachShell } from './shells.ts';
import { Summer, type Targets } from './summer.ts';

/** This bounds a thread's memory, whatever the size of a task. */
const POINTS_PER_BATCH = 2 ** 18;

export interface Allowance {
  /** At any point. */
  errorVPerM: number;
  /** For any source in one step, as a share of its own field. */
  mostShare: number;
}

interface TaskInput {
  aperture: Aperture;
  field: Field;
  allowance: Allowance;
  /** Task i has the points from `starts[i]` to `starts[i + 1]` of `order`. */
  order: Int32Array;
  starts: Int32Array;
  spentNs: Float64Array;
}

/** A thread copies the cells once for all of its tasks, between which it runs nothing else. */
const loaded = new WeakMap<TaskInput, { arena: Arena; patch: Patch; top: number }>();

function cellsOf(input: TaskInput): { arena: Arena; patch: Patch; top: number } {
  let cells = loaded.get(input);
  if (!cells) {
    const arena = emptyArena();
    cells = { arena, patch: patchOfCells(arena, input.aperture), top: arena.top };
    loaded.set(input, cells);
  }
  return cells;
}

function placePoints(arena: Arena, { aperture, field }: TaskInput, batch: Int32Array): Targets & { sights: number } {
  const positions = arena.take(24 * batch.length);
  const totals = arena.take(8 * VALUES_PER_POINT * batch.length);
  const sights = arena.take(SIGHT_BYTES * batch.length);
  const { float64, uint32 } = arena;
  const perMetre = 2 / aperture.wavelengthM;
  float64.fill(0, totals / 8, sights / 8);
  for (let place = 0; place < batch.length; place++) {
    const localM = toLocal(aperture.panel, pointAt(field.points, batch[place]!));
    const start = (positions >>> 3) + 3 * place;
    float64[start] = localM[0] * perMetre;
    float64[start + 1] = localM[1] * perMetre;
    float64[start + 2] = localM[2] * perMetre;
    uint32[(sights >>> 2) + 4 * place + 3] = place;
  }
  return { positions, totals, sights };
}

function addToField({ aperture, field }: TaskInput, batch: Int32Array, totals: Float64Array): void {
  const { coherentVPerM, diffuseVPerM } = field;
  const { voltsPerMetre, diffuseV2 } = kernelUnitsOf(aperture);
  for (let place = 0; place < batch.length; place++) {
    const point = batch[place]!;
    const first = VALUES_PER_POINT * place;
    for (let at = first; at < first + 6; at += 2) {
      const re = totals[at]!;
      totals[at] = -voltsPerMetre * totals[at + 1]!;
      totals[at + 1] = voltsPerMetre * re;
    }
    addInWorld(aperture.panel, totals, first, coherentVPerM, 6 * point);
    if (diffuseV2 > 0)
      diffuseVPerM[point] = Math.sqrt(diffuseVPerM[point]! ** 2 + diffuseV2 * Math.max(0, totals[first + 6]!));
  }
}

/** Adds one surface to the points of one task. */
export const taskJob = defineJob<TaskInput>('fastTask', (input, task, checkpoint) => {
  const { aperture, allowance, order, starts, spentNs } = input;
  const end = at(starts, task + 1);
  for (let first = at(starts, task); first < end; first += POINTS_PER_BATCH) {
    const batch = order.subarray(first, Math.min(end, first + POINTS_PER_BATCH));
    const { arena, patch, top } = cellsOf(input);
    arena.top = top;
    const targets = placePoints(arena, input, batch);
    const summer = new Summer(arena, targets, aperture, checkpoint);
    // The diffuse part has no budget of its own, and is held to the tolerance at every point.
    const mostShare = aperture.diffuseV2 ? allowance.mostShare / 4 : allowance.mostShare;
    const budget = allowance.errorVPerM / kernelUnitsOf(aperture).voltsPerMetre;
    const group = { sights: targets.sights, count: batch.length };
    forEachShell(arena, targets.positions, 1, { patch, group }, (shell) => {
      if (!aperture.diffuseV2 && summer.strengthOf(shell.patch) === 0) return;
      if (shell.isFar) descend(summer, shell.patch, shell.group, budget * shell.share, mostShare);
      else summer.radiate(shell.patch, shell.group);
    });
    addToField(input, batch, arena.float64.subarray(targets.totals / 8));
    spentNs[task]! += summer.spentNs;
  }
});
