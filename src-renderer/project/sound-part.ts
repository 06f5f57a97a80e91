// A fault inside one study holds up that study and its sweeps. The rest of the scenario can still be previewed.

import { pinned, pinOf } from '../../src-shared/api/pins.ts';
import type { Draft, HeldFile } from '../../src-shared/api/project.ts';
import { quoted } from '../../src-shared/format.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { childOf, type Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { isStepProblem } from '../../src-shared/sweep/step-checks.ts';
import { isSweepType } from '../../src-shared/sweep/steps.ts';
import { listAt } from '../editing/edits.ts';
import { followPointers } from '../sweep/follow.ts';

export interface Part<T extends Draft = Scenario> {
  document: T;
  /** Of each of its studies, in the whole draft. */
  places: readonly number[];
}

const studyPlaceOf = ({ path: [key, place] }: Problem): number | undefined =>
  key === 'studies' && typeof place === 'number' ? place : undefined;

/** From a part's own paths to the draft's. */
export function inWhole(part: Part<Draft>, problem: Problem): Problem {
  const place = part.places[studyPlaceOf(problem) ?? -1];
  if (place === undefined) return problem;
  const step = isStepProblem(problem) && { step: { ...problem.step, problem: inWhole(part, problem.step.problem) } };
  return { ...problem, path: problem.path.with(1, place), ...step };
}

/** The same part if none of the problems, whose paths are the draft's, lies in one of its studies. */
export function withoutFaultyStudies<T extends Draft>(part: Part<T>, problems: readonly Problem[]): Part<T> {
  const faulty = new Set(problems.map(studyPlaceOf));
  const all = listAt(part.document, ['studies']).map((study, index) => ({ study, place: part.places[index]! }));
  const sound = all.filter(({ place }) => !faulty.has(place));
  if (sound.length === all.length) return part;
  const ids = new Set(sound.map(({ study }) => childOf(study, 'id')));
  const kept = sound.filter(({ study }) => !isSweepType(childOf(study, 'type')) || ids.has(childOf(study, 'study')));
  const rest = { ...part.document, studies: kept.map(({ study }) => study) };
  return { document: followPointers(part.document, rest) as T, places: kept.map(({ place }) => place) };
}

const missingFiles = (pinnedDraft: Draft): Problem[] =>
  fileReferences(pinnedDraft)
    .filter((reference) => pinOf(pinnedDraft, reference) === undefined)
    .map(({ path, name }) => ({ path, message: `is ${quoted(name)}, which is not in the project. Choose that file.` }));

/** A draft's faults, and its sound part, pinned. It has none if a fault lies outside the studies. */
export function examine(draft: Draft, files?: readonly HeldFile[]): { problems: Problem[]; sound: Part | null } {
  const problems: Problem[] = [];
  let part: Part<Draft> = { document: draft, places: [...listAt(draft, ['studies']).keys()] };
  // One fault can hide another, since a sweep's steps are checked only in a sound scenario.
  for (;;) {
    const validation = validateScenario(part.document);
    const found = [...(validation.ok ? [] : validation.problems), ...missingFiles(pinned(part.document, files))];
    if (validation.ok && found.length === 0)
      return { problems, sound: { ...part, document: pinned(validation.scenario, files) } };
    problems.push(...found.map((problem) => inWhole(part, problem)));
    const rest = withoutFaultyStudies(part, problems);
    if (rest === part || found.some((problem) => studyPlaceOf(problem) === undefined)) return { problems, sound: null };
    part = rest;
  }
}

/** Those that hold up a study or, without one, the cells and the audit. */
export function problemsInTheWay(draft: Draft, problems: readonly Problem[], studyId?: string): Problem[] {
  const studies = listAt(draft, ['studies']);
  const placeOf = (id: unknown): number =>
    id === undefined ? -1 : studies.findIndex((study) => childOf(study, 'id') === id);
  const own = placeOf(studyId);
  const places = [undefined, own, placeOf(childOf(studies[own], 'study'))];
  return problems.filter((problem) => places.includes(studyPlaceOf(problem)));
}
