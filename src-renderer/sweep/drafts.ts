// Sweeps in a draft: what they may repeat and set, and values that give a sound result at once.

import { range, ticks } from 'd3-array';
import type { Draft } from '../../src-shared/api/project.ts';
import type { BandHz } from '../../src-shared/cells/states.ts';
import { CHECKS } from '../../src-shared/scenario/checks/all.ts';
import { itemsOf } from '../../src-shared/scenario/checks/parts.ts';
import { pointCounts } from '../../src-shared/scenario/checks/sizes.ts';
import type { SchemaNode } from '../../src-shared/scenario/json-schema.ts';
import { MAX_STUDY_POINTS } from '../../src-shared/scenario/limits.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { nodeOf } from '../../src-shared/sweep/parameter.ts';
import { type Place, placeAt, pointerOf, resolvePointer } from '../../src-shared/sweep/pointer.ts';
import { whyNotSweepable } from '../../src-shared/sweep/relevance.ts';
import { runningAll, stepProblems } from '../../src-shared/sweep/step-checks.ts';
import { isSweepType } from '../../src-shared/sweep/steps.ts';
import { stageOf } from '../editing/stage.ts';

type Fields = Record<string, unknown>;

/** A sweep of pictures starts with few steps, so that its preview comes quickly. */
const MOST_PICTURE_STEPS = 6;

/** The studies that a sweep can repeat. Links come first, since their curves say the most. */
export const sweepableStudies = (draft: Draft): Fields[] =>
  itemsOf(draft, 'studies')
    .map(({ value }) => value)
    .filter(({ id, type }) => typeof id === 'string' && !isSweepType(type))
    .sort((a, b) => Number(b.type === 'link') - Number(a.type === 'link'));

/** What the sweep around this path repeats, with the transmitter that it turns on. */
export function sweptAt(draft: Draft, path: KeyPath): Fields | undefined {
  const sweep = valueAt(draft, path.slice(0, 2));
  const study = sweepableStudies(draft).find(({ id }) => id === childOf(sweep, 'study'));
  return study && { ...study, transmitter: childOf(sweep, 'transmitter') ?? study.transmitter };
}

export function placeOf(draft: Draft, pointer: unknown): Place | undefined {
  const place = typeof pointer === 'string' ? resolvePointer(draft, pointer) : undefined;
  return place && 'path' in place ? place : undefined;
}

/** What the schema says of the number that a sweep sets, given the path of its `values`. */
export function sweptNodeAt(draft: Draft, path: KeyPath): SchemaNode | undefined {
  const isValues = path.length === 3 && path[0] === 'studies' && path[2] === 'values';
  const place = isValues ? placeOf(draft, valueAt(draft, [...path.slice(0, 2), 'parameter'])) : undefined;
  return place && nodeOf(place);
}

/** `bandHz` is what the states' files cover. A draft alone does not tell. */
export function bandAround(centreHz: number, reachHz: number, bandHz: BandHz = [0, Infinity]): BandHz {
  // A design frequency outside the band is an error of its own.
  const [fromHz, toHz] = [Math.min(bandHz[0], centreHz), Math.max(bandHz[1], centreHz)];
  return [Math.max(fromHz, centreHz - reachHz), Math.min(toHz, centreHz + reachHz)];
}

function valuesAround(draft: Draft, place: Place, bandHz: BandHz | undefined): number[] {
  const { type, quantity, minimum = -Infinity } = nodeOf(place);
  const given = place.stops.at(-1)?.value;
  const now = typeof given === 'number' ? given : undefined;
  const within = (reach: number, count: number): number[] => ticks((now ?? 0) - reach, (now ?? 0) + reach, count);
  if (type === 'integer') return now && now > 4 ? ticks(now / 4, 2 * now, 8).filter(Number.isInteger) : range(0, 5);
  if (place.path.at(-1) === 'phaseDeg') return range(0, 361, 15);
  if (now && place.path.join() === 'frequencyHz') return ticks(...bandAround(now, now / 10, bandHz), 40);
  if (quantity === 'frequency') return now ? within(now / 10, 40) : [1e6, 1e7, 1e8];
  if (quantity === 'angle') return within(30, 30);
  if (quantity === 'fraction') return ticks(0, 0.9, 9);
  if (quantity === 'power' || quantity === 'gain' || quantity === 'ratio') return within(10, 10);
  if (minimum < 0) return within(quantity === 'length' ? stageOf(draft, place.path).reachM / 4 : 1, 20);
  return now ? ticks(now / 2, 1.5 * now, 10) : ticks(0, quantity === 'length' ? 0.5 : 10, 10);
}

/** Around the number's present value, less those that would break the scenario or the limit on points. */
export function startingValues(
  draft: Draft,
  places: Place[],
  study: Fields | undefined,
  { wanted, bandHz }: { wanted?: number[]; bandHz?: BandHz },
): number[] {
  const [first] = places;
  if (!first) return [];
  const { minimum = -Infinity, maximum = Infinity } = nodeOf(first);
  const allowed = (wanted ?? valuesAround(draft, first, bandHz)).filter(
    (value) => value >= minimum && value <= maximum,
  );
  const sound = allowed.filter((value) => stepProblems(draft, places, value, runningAll(CHECKS)).length === 0);
  const points = Math.max(1, ...pointCounts(study).map(([, count]) => count));
  const most = Math.min(MAX_STUDY_POINTS / points, study && 'pixels' in study ? MOST_PICTURE_STEPS : Infinity);
  const values = sound.length > 0 ? sound : allowed;
  // Every second or third keeps them round and even.
  const stride = Math.ceil(values.length / Math.max(1, Math.floor(most)));
  return values.filter((_, index) => index % stride === 0);
}

export const canSweep = (draft: Draft, study: Fields, path: KeyPath): boolean =>
  'path' in placeAt(draft, path) && whyNotSweepable(draft, study, path) === undefined;

/** A sweep's keys, but for its id and type. */
export function sweepKeys(draft: Draft, study: Fields | undefined, paths: KeyPath[], bandHz?: BandHz): Fields {
  const [parameter, ...together] = paths.map(pointerOf);
  const places = paths.flatMap((path) => placeOf(draft, pointerOf(path)) ?? []);
  return {
    study: study?.id ?? '',
    parameter,
    ...(together.length > 0 && { together }),
    values: startingValues(draft, places, study, { bandHz }),
  };
}
