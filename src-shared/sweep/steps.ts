// From a sweep to the scenario of each of its steps.

import { at } from '../math/arrays.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Study, StudyOf, StudyType } from '../scenario/studies.ts';
import { type Place, resolvePointer, withNumber } from './pointer.ts';

export type SweepType = 'sweep' | 'frequencySweep';
export type Sweep = StudyOf<SweepType>;
export type SingleType = Exclude<StudyType, SweepType>;
export type SingleStudy = StudyOf<SingleType>;

export const isSweepType = (type: unknown): type is SweepType => type === 'sweep' || type === 'frequencySweep';
export const isSweep = (study: Study): study is Sweep => isSweepType(study.type);

export const valuesKeyOf = (type: unknown) => (type === 'sweep' ? 'values' : 'frequenciesHz');
export const valuesOf = (sweep: Sweep): number[] => (sweep.type === 'sweep' ? sweep.values : sweep.frequenciesHz);

export const pointersOf = (sweep: Sweep): string[] =>
  sweep.type === 'sweep' ? [sweep.parameter, ...(sweep.together ?? [])] : ['/frequencyHz'];

export const withValue = <T>(document: T, places: readonly Place[], value: number): T =>
  places.reduce((next, place) => withNumber(next, place, value), document);

export interface StepPlan {
  /** Its swept study has the sweep's transmitter, and no measurement. */
  scenario: Scenario;
  studyIndex: number;
  places: Place[];
}

export function planSteps(scenario: Scenario, sweep: Sweep): StepPlan {
  const studyIndex = scenario.studies.findIndex(({ id }) => id === sweep.study);
  const study = { ...at(scenario.studies, studyIndex) };
  if ('measured' in study) delete study.measured;
  if (sweep.transmitter !== undefined) study.transmitter = sweep.transmitter;
  const places = pointersOf(sweep).map((pointer) => {
    const place = resolvePointer(scenario, pointer);
    if ('fault' in place) throw new Error(`The scenario was not validated: ${place.fault}`);
    return place;
  });
  return { scenario: { ...scenario, studies: scenario.studies.with(studyIndex, study) }, studyIndex, places };
}

export const stepScenario = ({ scenario, places }: StepPlan, value: number): Scenario =>
  withValue(scenario, places, value);

export const sweptStudy = ({ studyIndex }: StepPlan, scenario: Scenario): SingleStudy =>
  at(scenario.studies, studyIndex) as SingleStudy;

/** The indices of the values, from the lowest. */
export const risingOrder = (values: ArrayLike<number>): number[] =>
  Array.from(values, (_, index) => index).sort((a, b) => values[a]! - values[b]!);
