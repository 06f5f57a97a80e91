// A tree of cuts that parts the points into tasks of about equal cost.

import { at, indexOfHighest, sum } from '../../src-shared/math/arrays.ts';
import { norm, type Vec3 } from '../../src-shared/math/vector.ts';
import { type Cut, FAR, INVERSE_RANGE, widestCut } from './outlook.ts';
import { type Grid, radiusOf } from './patch.ts';

/** After the three lanes of a sight come a point's u, v and n. */
const POSITION = 3;

function coordinateOf(position: Vec3, inverseRange: number, lane: number): number {
  if (lane >= POSITION) return position[lane - POSITION]!;
  return lane === INVERSE_RANGE ? inverseRange : position[lane]! * inverseRange;
}

export interface Fork {
  /** Of a leaf. */
  task: number;
  branches: (Cut & { low: Fork; high: Fork }) | null;
}

export interface Tasks {
  root: Fork;
  /** The longest comes first. */
  taskNs: number[];
}

export function taskOf(root: Fork, position: Vec3): number {
  const inverseRange = 1 / norm(position);
  let fork = root;
  for (let cut = fork.branches; cut; cut = fork.branches)
    fork = coordinateOf(position, inverseRange, cut.lane) <= cut.limit ? cut.low : cut.high;
  return fork.task;
}

interface Member {
  /** By lane. */
  coordinates: number[];
  costNs: number;
}

/** As a descent would cut far points. Near ones are cut in space, so that each part is near less of the panel. */
function cutOf(cells: Grid, members: Member[]): Cut {
  const extentOf = (lane: number): { middle: number; half: number } => {
    let low = Infinity;
    let high = -Infinity;
    for (const { coordinates } of members) {
      low = Math.min(low, coordinates[lane]!);
      high = Math.max(high, coordinates[lane]!);
    }
    return { middle: (low + high) / 2, half: (high - low) / 2 };
  };
  const w = extentOf(INVERSE_RANGE);
  const limit = FAR / radiusOf(cells);
  if (w.middle + w.half <= limit) {
    const [u, v] = [extentOf(0), extentOf(1)];
    return widestCut({ u: u.middle, v: v.middle, w: w.middle, halfU: u.half, halfV: v.half, halfW: w.half }, cells);
  }
  if (w.middle - w.half < limit) return { lane: INVERSE_RANGE, limit };
  const extents = [0, 1, 2].map((axis) => extentOf(POSITION + axis));
  const widest = indexOfHighest(3, (axis) => at(extents, axis).half);
  return { lane: POSITION + widest, limit: at(extents, widest).middle };
}

/** Cuts the costliest task again and again. `costsNs` is each sampled position's part of the work. */
export function forkTasks(cells: Grid, positions: Vec3[], costsNs: Float64Array, mostTasks: number): Tasks {
  const leafOf = (members: Member[]): { fork: Fork; members: Member[]; costNs: number; isWhole: boolean } => ({
    fork: { task: 0, branches: null },
    members,
    costNs: sum(members.map((member) => member.costNs)),
    isWhole: members.length < 2,
  });
  const whole = leafOf(
    positions.map((position, place) => ({
      coordinates: [0, 1, 2, 3, 4, 5].map((lane) => coordinateOf(position, 1 / norm(position), lane)),
      costNs: at(costsNs, place),
    })),
  );

  const leaves = [whole];
  while (leaves.length < mostTasks) {
    const longest = indexOfHighest(leaves.length, (index) =>
      at(leaves, index).isWhole ? -1 : at(leaves, index).costNs,
    );
    const leaf = at(leaves, longest);
    if (leaf.isWhole) break;
    leaf.isWhole = true;
    const { lane, limit } = cutOf(cells, leaf.members);
    const low = leafOf(leaf.members.filter(({ coordinates }) => coordinates[lane]! <= limit));
    const high = leafOf(leaf.members.filter(({ coordinates }) => coordinates[lane]! > limit));
    if (low.members.length === 0 || high.members.length === 0) continue;
    leaf.fork.branches = { lane, limit, low: low.fork, high: high.fork };
    leaves.splice(longest, 1, low, high);
  }
  leaves.sort((a, b) => b.costNs - a.costNs);
  for (const [task, { fork }] of leaves.entries()) fork.task = task;
  return { root: whole.fork, taskNs: leaves.map((leaf) => leaf.costNs) };
}
