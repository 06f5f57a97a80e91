// A result is current while the text of everything that it was computed from is the same.

import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { isSweep } from '../../src-shared/sweep/steps.ts';

const worlds = new WeakMap<Scenario, string>();

/** Everything but the name and the studies, so that a key added to the schema counts without a change here. */
export function worldSignature(scenario: Scenario): string {
  const signature =
    worlds.get(scenario) ?? JSON.stringify({ ...scenario, $schema: undefined, name: undefined, studies: undefined });
  worlds.set(scenario, signature);
  return signature;
}

const studyIn = (scenario: Scenario, studyId: string) => scenario.studies.find(({ id }) => id === studyId);

/** A sweep also depends on the study that it repeats, though not on that one's measurement. */
function studySignature(scenario: Scenario, studyId: string): string {
  const study = studyIn(scenario, studyId);
  return JSON.stringify([study, study && isSweep(study) && { ...studyIn(scenario, study.study), measured: undefined }]);
}

export function isSameStudy(a: Scenario, b: Scenario | null, studyId: string): boolean {
  return (
    b !== null && worldSignature(a) === worldSignature(b) && studySignature(a, studyId) === studySignature(b, studyId)
  );
}

/** The audit covers the transmitters that studies turn on. */
export function isSameAudit(a: Scenario, b: Scenario | null): boolean {
  const turnedOn = ({ studies }: Scenario): string =>
    JSON.stringify([...new Set(studies.flatMap(({ transmitter }) => transmitter ?? []))]);
  return b !== null && worldSignature(a) === worldSignature(b) && turnedOn(a) === turnedOn(b);
}
