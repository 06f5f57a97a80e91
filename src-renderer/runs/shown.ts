// Which result a view shows: a pinned run's, or else the one that matches the scenario, or else the newest.

import { computed } from 'vue';
import type { RunInfo } from '../../src-shared/api/project.ts';
import type { ScenarioAudit, StudyResult, Warning } from '../../src-shared/results/types.ts';
import { distinctWarnings } from '../../src-shared/results/warnings.ts';
import { childOf } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { listAt } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { type Previewed, usePreview } from './preview.ts';
import { type Loading, useRuns } from './runs.ts';
import { isSameAudit, isSameStudy } from './signature.ts';

export interface Shown<T> {
  value: T;
  scenario: Scenario;
  /** Without one it is a live preview. */
  run?: RunInfo;
  previewJobId?: string;
  isCoarse?: boolean;
  /** The scenario has changed since. */
  isStale: boolean;
}

/** Empty where there is nothing to show, or nothing yet. */
export type Showing<T> = Loading<Shown<T>> & { isLoading?: boolean };

function choose<P extends Previewed<unknown>>(
  kept: RunInfo | undefined,
  preview: P | null | undefined,
  isCurrent: (scenario: Scenario) => boolean,
): RunInfo | P | undefined {
  const runs = useRuns();
  if (runs.pinned || !preview) return kept;
  const keptScenario = kept && runs.detailOf(kept.id).value?.scenario;
  if (!keptScenario) return preview;
  if (isCurrent(keptScenario)) return kept;
  return isCurrent(preview.scenario) || preview.at > kept.createdAt ? preview : kept;
}

export function keptStudy(run: RunInfo, studyId: string): Showing<StudyResult> {
  const runs = useRuns();
  const [detail, result] = [runs.detailOf(run.id), runs.resultOf(run.id, studyId)];
  const fault = detail.fault ?? result.fault;
  if (!detail.value || !result.value) return { fault, isLoading: fault === undefined };
  const { scenario } = detail.value;
  return {
    value: { value: result.value, scenario, run, isStale: !isSameStudy(scenario, useProject().scenario, studyId) },
  };
}

function sourceOfStudy(studyId: string) {
  const { pinned, ofActive } = useRuns();
  const kept = (pinned ? [pinned] : ofActive).findLast((run) => run.studies.some(({ id }) => id === studyId));
  return choose(kept, usePreview().studies.get(studyId), (scenario) =>
    isSameStudy(scenario, useProject().scenario, studyId),
  );
}

export function shownStudy(studyId: string): Showing<StudyResult> {
  const source = sourceOfStudy(studyId);
  const kept = source && 'scenarioKey' in source ? keptStudy(source, studyId) : undefined;
  // The preview stays until a new run's result has come, or the view would blink.
  const preview = !kept || (kept.isLoading && !useRuns().pinned) ? usePreview().studies.get(studyId) : undefined;
  if (!source || !preview) return kept ?? {};
  const { value, scenario, jobId, isCoarse } = preview;
  return {
    value: {
      value,
      scenario,
      previewJobId: jobId,
      isCoarse,
      isStale: !isSameStudy(scenario, useProject().scenario, studyId),
    },
  };
}

export function shownAudit(): Showing<ScenarioAudit> {
  const runs = useRuns();
  const isCurrent = (scenario: Scenario): boolean => isSameAudit(scenario, useProject().scenario);
  const source = choose(runs.pinned ?? runs.ofActive.at(-1), usePreview().audit, isCurrent);
  if (!source) return {};
  if (!('scenarioKey' in source))
    return { value: { value: source.value, scenario: source.scenario, isStale: !isCurrent(source.scenario) } };
  const { value: detail, fault } = runs.detailOf(source.id);
  if (!detail) return { fault, isLoading: fault === undefined };
  return {
    value: { value: detail.audit, scenario: detail.scenario, run: source, isStale: !isCurrent(detail.scenario) },
  };
}

/** Those that hold for the scenario as it is now, and whether all of it has been computed. It loads no result. */
function currentFindings(): { warnings: Warning[]; isComplete: boolean } {
  const { scenario, draft } = useProject();
  const audit = shownAudit().value;
  const ofStudies = (scenario?.studies ?? []).map(({ id }) => {
    const index = listAt(draft, ['studies']).findIndex((study) => childOf(study, 'id') === id);
    const source = sourceOfStudy(id);
    const isKept = source && 'scenarioKey' in source;
    const from = isKept ? useRuns().detailOf(source.id).value?.scenario : source?.scenario;
    // A coarse preview would warn of its own pixels.
    const raised = isKept
      ? source.studies.find((study) => study.id === id)
      : source?.isCoarse
        ? undefined
        : source?.value;
    const current = from && isSameStudy(from, scenario, id) ? raised : undefined;
    // The study may have moved in its list since.
    return {
      isKnown: current !== undefined,
      warnings: (current?.warnings ?? []).map((warning) =>
        warning.path[0] === 'studies' ? { ...warning, path: warning.path.with(1, index) } : warning,
      ),
    };
  });
  const audited = audit && !audit.isStale ? [audit.value] : [];
  return {
    warnings: distinctWarnings(...audited, ...ofStudies),
    isComplete: audited.length > 0 && ofStudies.every(({ isKnown }) => isKnown),
  };
}

/** Worked out once for each change, though every field of a form reads it. */
export const findings = computed(currentFindings);
export const currentWarnings = (): Warning[] => findings.value.warnings;

/** For a picture, which travels without the badge that says this on the screen. */
export function describeSource({ run, isCoarse, isStale }: Shown<unknown>): string {
  return `${run ? useRuns().nameOf(run) : isCoarse ? 'coarse preview' : 'preview'}${isStale ? ', out of date' : ''}`;
}

/** A current result goes by the scenario's name of today. */
export const namedScenario = ({ scenario, isStale }: Shown<unknown>): Scenario =>
  isStale ? scenario : (useProject().scenario ?? scenario);
