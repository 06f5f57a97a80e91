import { formatCount, listOf, quoted } from '../../format.ts';
import { sum } from '../../math/arrays.ts';
import { checkMeasurements } from '../../sweep/measured-checks.ts';
import { nodeOf } from '../../sweep/parameter.ts';
import { type Place, resolvePointer } from '../../sweep/pointer.ts';
import { whyNotSweepable } from '../../sweep/relevance.ts';
import {
  checkBounds,
  checkSteps,
  mayFailBetweenEnds,
  runningAll,
  telltaleValues,
  type Values,
} from '../../sweep/step-checks.ts';
import { isSweep, isSweepType, planSteps, valuesKeyOf, valuesOf, withValue } from '../../sweep/steps.ts';
import { MAX_STUDY_POINTS, MAX_SWEEP_VALUES } from '../limits.ts';
import { isList, type KeyPath, type Problem, valueAt } from '../problem.ts';
import type { Scenario } from '../schema.ts';

import { CHECKS } from './all.ts';
import { checkLoadedCells } from './cells.ts';
import { checkDevices } from './devices.ts';
import { loadedProblems } from './loaded.ts';
import { type Item, itemsOf } from './parts.ts';
import { checkLoadedSite, checkSite } from './site.ts';
import { pointCounts } from './sizes.ts';
import { checkStudies } from './studies.ts';
import { checkSurfaces } from './surfaces.ts';

const problemsOf = runningAll(CHECKS);

function* findSwept(document: unknown, sweep: Item): Generator<Problem, Item | undefined> {
  const name = sweep.value.study;
  if (typeof name !== 'string') return undefined;
  const studies = itemsOf(document, 'studies');
  const swept = studies.find(({ value }) => value.id === name);
  if (!swept || !isSweepType(swept.value.type)) return swept;
  const known = studies.flatMap(({ value: { id, type } }) => (typeof id === 'string' && !isSweepType(type) ? id : []));
  const allowed =
    known.length > 0
      ? `Allowed: ${listOf(known.slice(0, 20).map(quoted), 'or')}.`
      : 'Add a study for it to repeat, such as a link.';
  const fault = `which is ${swept.value === sweep.value ? 'this sweep itself' : 'a sweep'}, and a sweep cannot be swept.`;
  yield { path: [...sweep.path, 'study'], message: `is ${quoted(name)}, ${fault} ${allowed}` };
  return undefined;
}

function pointersIn({ value, path }: Item): [unknown, KeyPath][] {
  if (value.type === 'frequencySweep') return [['/frequencyHz', [...path, 'frequenciesHz']]];
  const together = isList(value.together) ? value.together : [];
  return [
    [value.parameter, [...path, 'parameter']],
    ...together.map((pointer, index): [unknown, KeyPath] => [pointer, [...path, 'together', index]]),
  ];
}

function* findPlaces(document: unknown, sweep: Item, swept: Item | undefined): Generator<Problem, Place[] | undefined> {
  const study = swept && { ...swept.value, transmitter: sweep.value.transmitter ?? swept.value.transmitter };
  const pointers = pointersIn(sweep);
  const places: Place[] = [];
  const clashOf = (place: Place): string | undefined => {
    if (places.some(({ path }) => path.join() === place.path.join())) return 'this sweep sets that number already.';
    const isAlike = !places[0] || nodeOf(places[0]).quantity === nodeOf(place).quantity;
    return isAlike ? undefined : 'that is not in the same unit as the parameter.';
  };
  for (const [pointer, path] of pointers) {
    if (typeof pointer !== 'string') continue;
    const place = resolvePointer(document, pointer);
    const fault =
      'fault' in place ? place.fault : ((study && whyNotSweepable(document, study, place.path)) ?? clashOf(place));
    if (fault) yield { path, message: `is ${quoted(pointer)}, but ${fault}` };
    else if ('path' in place) places.push(place);
  }
  return places.length === pointers.length ? places : undefined;
}

function* checkTotalSize(document: unknown, swept: Item, { values, path, places }: Values): Iterable<Problem> {
  const receivers = swept.value.type === 'link' ? itemsOf(document, 'receivers').length : 0;
  const pointsIn = (step: unknown): number =>
    Math.max(receivers, ...pointCounts(valueAt(step, swept.path)).map(([, points]) => points));
  const isOfSize = places.some((place) => place.path[0] === 'studies' && nodeOf(place).type === 'integer');
  const points = isOfSize
    ? sum(values.map((value) => pointsIn(withValue(document, places, value))))
    : values.length * pointsIn(document);
  if (points <= MAX_STUDY_POINTS) return;
  yield {
    path,
    message: `make ${formatCount(points)} points over all steps. The limit is ${formatCount(MAX_STUDY_POINTS)}: take fewer values, or a smaller study.`,
  };
}

function* checkSweep(document: unknown, sweep: Item, isSound: () => boolean): Iterable<Problem> {
  const swept = yield* findSwept(document, sweep);
  const places = yield* findPlaces(document, sweep, swept);
  const path = [...sweep.path, valuesKeyOf(sweep.value.type)];
  const values = valueAt(document, path);
  if (!isList(values)) return;
  if (values.length > MAX_SWEEP_VALUES) {
    yield { path, message: `has ${formatCount(values.length)} values. The limit is ${formatCount(MAX_SWEEP_VALUES)}.` };
    return;
  }
  if (!swept || !places || values.length === 0 || !values.every((value) => Number.isFinite(value))) return;

  const given = { values: values as number[], path, places };
  const outOfBounds = [...checkBounds(given)];
  // The schema holds frequencies to their bounds.
  if (sweep.value.type === 'sweep') yield* outOfBounds;
  if (outOfBounds.length > 0 || !isSound()) return;
  yield* checkTotalSize(document, swept, given);
  yield* checkSteps(document, given, telltaleValues(document, given.values), problemsOf);
}

export function* checkSweeps(document: unknown): Iterable<Problem> {
  // A fault of the scenario itself would come again at every step.
  let isSound: boolean | undefined;
  const findIfSound = (): boolean => (isSound ??= problemsOf(document)[Symbol.iterator]().next().done === true);
  for (const study of itemsOf(document, 'studies')) {
    if (isSweepType(study.value.type)) yield* checkSweep(document, study, findIfSound);
  }
}

/** What a value can break between two that are sound, by the part of the scenario that it moves. */
const CHECKS_BETWEEN_ENDS: Partial<Record<string, ((step: Scenario) => Iterable<Problem>)[]>> = {
  frequencyHz: [checkLoadedCells],
  transmitters: [checkDevices, checkSite, checkLoadedSite],
  surfaces: [checkDevices, checkSurfaces],
  receivers: [checkDevices],
  site: [checkSite],
  studies: [checkStudies],
};

/** Every step must be a sound scenario too. This looks at the files, and at the steps that `checkSweeps` passed over. */
export function* checkLoadedSweeps(scenario: Scenario): Iterable<Problem> {
  for (const [index, sweep] of scenario.studies.entries()) {
    if (!isSweep(sweep)) continue;
    const { places } = planSteps(scenario, sweep);
    const values = valuesOf(sweep);
    const given = { values, places, path: ['studies', index, valuesKeyOf(sweep.type)] };
    const atEnds = [...checkSteps(scenario, given, telltaleValues(scenario, values), loadedProblems)];
    const between = places.filter(mayFailBetweenEnds).flatMap(({ path }) => CHECKS_BETWEEN_ENDS[path[0] ?? ''] ?? []);
    if (atEnds.length > 0 || between.length === 0) yield* atEnds;
    else yield* checkSteps(scenario, given, values, runningAll([...new Set(between)]));
  }
  yield* checkMeasurements(scenario);
}
