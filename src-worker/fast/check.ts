// The fast method between two direct sums. The first finds how large the field is, and so what error is allowed.
// Both then show what error there was.

import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { at, indexOfHighest } from '../../src-shared/math/arrays.ts';
import type { Accuracy } from '../../src-shared/results/accuracy.ts';
import { coherentAt, diffuseAt, totalAt } from '../../src-shared/results/field.ts';
import type { Field } from '../../src-shared/results/types.ts';
import type { Team } from '../parallel/team.ts';
import { plainField, type Waves } from '../solvers/plain-field.ts';
import { fastField } from './fast-field.ts';
import { type FastPlan, type Near, spreadIndices } from './plan.ts';
import { rootSumVPerM } from './root-sum.ts';

/** A study whose largest field is under this share of the cells' root sum of squares lies in a null. */
const NULL_SHARE = 0.1;
const NEAR_MISS = 4;
const NEAREST_COUNT = 4;
const HIGHEST_COUNT = 4;

/** What each try allows itself, as a share of the tolerance. The rest is left for rounding. */
const TRIES = [0.8, 0.008];

/** A plain sum at some of the points. */
interface Probe {
  indices: number[];
  field: Field;
}

function probe(team: Team, method: 'direct' | 'reference', points: PointSet, waves: Waves, indices: number[]): Probe {
  const coordinatesM = Float64Array.from(indices.flatMap((index) => pointAt(points, index)));
  return { indices, field: plainField(team, method, waves, { kind: 'list', coordinatesM }) };
}

const largestOf = ({ indices, field }: Probe, valueAt: (field: Field, place: number) => number): number =>
  Math.max(0, ...indices.map((_, place) => valueAt(field, place)));

const gapsOf = (found: Field, { indices, field }: Probe): { index: number; gapVPerM: number }[] =>
  indices.map((index, place) => {
    const parts = [0, 1, 2, 3, 4, 5].map(
      (part) => found.coherentVPerM[6 * index + part]! - field.coherentVPerM[6 * place + part]!,
    );
    return {
      index,
      gapVPerM: Math.max(Math.hypot(...parts), Math.abs(diffuseAt(found, index) - diffuseAt(field, place))),
    };
  });

/** Close to a null, the direct sum's own rounding can reach the least tolerance. So the reference judges a near miss. */
function errorVPerMOf(team: Team, waves: Waves, found: Field, probes: Probe[], allowedVPerM: number): number {
  let gaps = probes.flatMap((known) => gapsOf(found, known));
  const missed = gaps.filter(({ gapVPerM }) => !(gapVPerM <= allowedVPerM));
  if (missed.length > 0 && missed.every(({ gapVPerM }) => gapVPerM < NEAR_MISS * allowedVPerM)) {
    const exact = probe(
      team,
      'reference',
      found.points,
      waves,
      missed.map(({ index }) => index),
    );
    gaps = [...gaps.filter((gap) => !missed.includes(gap)), ...gapsOf(found, exact)];
  }
  return Math.max(...gaps.map(({ gapVPerM }) => gapVPerM));
}

const nearestOf = (candidates: Near[]): number[] =>
  candidates
    .toSorted((a, b) => a.distanceM - b.distanceM)
    .slice(0, NEAREST_COUNT)
    .map(({ point }) => point);

/** Points spread over those that a surface reaches, after the nearest of them. */
function pilotOf({ surfaces, pilotCount, points }: FastPlan): number[] {
  const sampled = surfaces.flatMap((surface) => surface.sampled);
  const reached = [...new Set(sampled.map(({ point }) => point))];
  if (reached.length === 0) return spreadIndices(pointCount(points), pilotCount);
  return [
    ...new Set([
      ...nearestOf(sampled),
      ...spreadIndices(reached.length, pilotCount).map((place) => at(reached, place)),
    ]),
  ];
}

/** `tries` is given only to test what follows a miss. */
export function checkedFastField(
  team: Team,
  plan: FastPlan,
  waves: Waves,
  tries: readonly number[] = TRIES,
): { field: Field; accuracy: Accuracy } {
  const { points, tolerance } = plan;
  const [piloting, summing, checking] = team.split([1, 30, 0]);
  const pilot = probe(piloting, 'direct', points, waves, pilotOf(plan));
  const strongest = indexOfHighest(pilot.indices.length, (place) => totalAt(pilot.field, place));
  const rootSum = rootSumVPerM(waves.apertures, pointAt(pilot.field.points, strongest));
  // In a null or not, the tolerance's measure is no less than this.
  const leastScale = Math.max(largestOf(pilot, coherentAt), NULL_SHARE * rootSum);

  let accuracy: Accuracy = { tolerance, measuredError: 0, checkedPoints: 0, floorVPerM: 0, outcome: 'replaced' };
  for (const [attempt, share] of tries.entries()) {
    const allowance = { errorVPerM: share * tolerance * leastScale, mostShare: share * tolerance };
    const { field, nearest, highest } = fastField(
      attempt === 0 ? summing : checking,
      plan,
      waves,
      allowance,
      Math.max(leastScale, totalAt(pilot.field, strongest)),
    );
    const peaks = highest.toSorted((a, b) => totalAt(field, b) - totalAt(field, a)).slice(0, HIGHEST_COUNT);
    const broken = highest.filter((index) => !Number.isFinite(totalAt(field, index))).slice(0, 1);
    const more = [...new Set([...broken, ...peaks, ...nearestOf(nearest)])].filter(
      (index) => !pilot.indices.includes(index),
    );
    const probes = more.length > 0 ? [pilot, probe(checking, 'direct', points, waves, more)] : [pilot];

    const largest = Math.max(...probes.map((known) => largestOf(known, totalAt)));
    const isInNull = largest < NULL_SHARE * rootSum;
    const scale = isInNull ? rootSum : largest;
    const errorVPerM = errorVPerMOf(checking, waves, field, probes, tolerance * scale);
    const error = errorVPerM === 0 ? 0 : errorVPerM / scale;
    accuracy = {
      ...accuracy,
      ...(isInNull && { measure: 'rootSum' }),
      measuredError: error < 1 ? error : 1,
      checkedPoints: pilot.indices.length + more.length,
    };
    if (error <= tolerance)
      return {
        field,
        accuracy: { ...accuracy, floorVPerM: tolerance * scale, outcome: attempt === 0 ? 'held' : 'refined' },
      };
  }
  return { field: plainField(checking, 'direct', waves, points), accuracy };
}
