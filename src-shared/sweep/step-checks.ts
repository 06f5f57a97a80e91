// Whether every step of a sweep is a sound scenario, without validating ten thousand of them at each keystroke.

import { least } from 'd3-array';
import { evenSample } from '../math/arrays.ts';
import { describeAllowed } from '../scenario/allowed.ts';
import { itemsOf } from '../scenario/checks/parts.ts';
import { variantFor } from '../scenario/json-schema.ts';
import { vector } from '../scenario/primitives.ts';
import { childOf, formatPath, formatProblem, type KeyPath, type Problem, valueAt } from '../scenario/problem.ts';
import { formatValue, nodeOf, parameterOf } from './parameter.ts';
import type { Place } from './pointer.ts';
import { withValue } from './steps.ts';

/** How many items, over all steps, are looked at while a scenario is typed. */
const GLANCE_ITEMS = 150;

export interface Values {
  values: readonly number[];
  /** Of the list. */
  path: KeyPath;
  places: readonly Place[];
}

const partsOf = ({ stops }: Place): string[] | undefined => {
  const parent = stops.at(-2);
  return parent && variantFor(parent.node, parent.value)?.parts;
};

export function* checkBounds({ values, path, places }: Values): Iterable<Problem> {
  for (const place of places) {
    const node = nodeOf(place);
    const { minimum = -Infinity, maximum = Infinity } = node;
    const index = values.findIndex(
      (value) => value < minimum || value > maximum || (node.type === 'integer' && !Number.isInteger(value)),
    );
    if (index < 0) continue;
    const message = `is ${values[index] ?? ''}, but ${formatPath(place.path)} must be ${describeAllowed(node)}.`;
    yield { path: [...path, index], message };
  }
}

/** A direction is the one kind of value that the schema limits by more than the bounds of its numbers. */
function* zeroDirections(step: unknown, places: readonly Place[]): Iterable<Problem> {
  for (const place of places) {
    if (partsOf(place)?.length !== 3 || nodeOf(place).quantity) continue;
    const path = place.path.slice(0, -1);
    for (const { message } of vector.safeParse(valueAt(step, path)).error?.issues ?? []) yield { path, message };
  }
}

export function stepProblems<T>(
  document: T,
  places: readonly Place[],
  value: number,
  problemsOf: (step: T) => Iterable<Problem>,
): Problem[] {
  const step = withValue(document, places, value);
  return [...zeroDirections(step, places), ...problemsOf(step)];
}

/** With its parts, which a form puts in its own words. */
export interface StepProblem extends Problem {
  step: { value: string; problem: Problem };
}

export const isStepProblem = (problem: Problem): problem is StepProblem => 'step' in problem;

/** The first of the chosen values whose step has a fault. */
export function* checkSteps<T>(
  document: T,
  { values, path, places }: Values,
  chosen: readonly number[],
  problemsOf: (step: T) => Iterable<Problem>,
): Iterable<StepProblem> {
  for (const value of new Set(chosen)) {
    const [problem] = stepProblems(document, places, value, problemsOf);
    if (!problem) continue;
    const { unit } = parameterOf(places);
    const shown = unit === '' ? String(value) : formatValue(value, unit);
    yield {
      path: [...path, values.indexOf(value)],
      message: `is ${shown}, and at that step ${formatProblem(problem)}`,
      step: { value: shown, problem },
    };
    return;
  }
}

export const runningAll = <T>(checks: readonly ((document: T) => Iterable<Problem>)[]) =>
  function* (document: T): Iterable<Problem> {
    for (const check of checks) yield* check(document);
  };

/** The ends and the value nearest to zero, where nearly all faults lie, and more where the scenario is small. */
export function telltaleValues(document: unknown, values: readonly number[]): number[] {
  const site = childOf(document, 'site');
  const items = [
    ...['transmitters', 'surfaces', 'receivers', 'studies'].flatMap((key) => itemsOf(document, key)),
    ...['walls', 'buildings'].flatMap((key) => itemsOf(site, key)),
  ];
  const rising = values.toSorted((a, b) => a - b);
  const spread = evenSample(rising, Math.max(2, Math.floor(GLANCE_ITEMS / items.length)));
  return [...spread, least(rising, Math.abs) ?? 0];
}

/**
 * A size, a level or a share is sound over one interval, so its ends speak for all. A coordinate can cross a panel, a
 * range can close, and a file can have a null at one frequency.
 */
export const mayFailBetweenEnds = (place: Place): boolean =>
  (partsOf(place) !== undefined && place.path.at(-2) !== 'pitchM') ||
  ['from', 'to', 'frequencyHz'].includes(String(place.path.at(-1)));
