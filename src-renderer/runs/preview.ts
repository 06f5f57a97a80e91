import { defineStore } from 'pinia';
import { shallowReactive, shallowRef, watch } from 'vue';
import type { CellSettings, ScenarioAudit, StudyResult } from '../../src-shared/results/types.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Study } from '../../src-shared/scenario/studies.ts';
import { useProject } from '../project/project.ts';
import { call, cancelJob, isCancellation, messageOf, onEvent } from '../service/client.ts';
import { useLayout } from '../shell/layout.ts';
import { useSession } from '../shell/session.ts';
import { previewPasses } from './preview-plan.ts';
import { createPreviewQueue, type Step, type Steps } from './preview-queue.ts';
import { useRuns } from './runs.ts';
import { isSameAudit, isSameStudy, worldSignature } from './signature.ts';

export interface Previewed<T> {
  value: T;
  /** What it was computed from. */
  scenario: Scenario;
  at: string;
}

interface StudyPreview extends Previewed<StudyResult> {
  jobId: string;
  /** With fewer pixels than the study asks for. */
  isCoarse: boolean;
  tolerance: number;
}

/** Results that follow the edits. They are computed one step at a time, what is in sight first, and are not kept. */
export const usePreview = defineStore('preview', () => {
  const [project, session, layout, runs] = [useProject(), useSession(), useLayout(), useRuns()];
  const studies = shallowReactive(new Map<string, StudyPreview>());
  const cells = shallowReactive(new Map<string, Previewed<CellSettings>>());
  const audit = shallowRef<Previewed<ScenarioAudit> | null>(null);
  /** Counts the scenarios that have been active, so that a late answer for an earlier one is dropped. */
  let era = 0;

  const stamp = <T>(value: T, scenario: Scenario): Previewed<T> => ({ value, scenario, at: new Date().toISOString() });

  function keeping<T>(compute: (jobId: string) => Promise<T>, keep: (value: T, jobId: string) => void): Step['run'] {
    const startEra = era;
    return async (jobId) => {
      const value = await compute(jobId);
      if (era === startEra) keep(value, jobId);
    };
  }

  function studySteps(scenario: Scenario, study: Study, isShown: boolean): Step[] {
    const kept = runs.ofActive.findLast((run) => run.studies.some(({ id }) => id === study.id));
    const keptScenario = kept && runs.detailOf(kept.id).value?.scenario;
    if (keptScenario && isSameStudy(keptScenario, scenario, study.id)) return [];
    const have = studies.get(study.id);
    const passes = previewPasses(study, scenario, isShown);
    const { tolerance } = runs;
    const isCurrent = have?.tolerance === tolerance && isSameStudy(have.scenario, scenario, study.id);
    if (isCurrent && !have.isCoarse) return [];
    const done = isCurrent
      ? passes.findIndex((pass) => JSON.stringify(pass) === JSON.stringify(have.value.study)) + 1
      : 0;
    return passes.slice(done).map((pass) => ({
      key: JSON.stringify(pass),
      isGlance: isShown && pass === passes[0],
      suits: (now) => runs.tolerance === tolerance && isSameStudy(scenario, now, study.id),
      run: keeping(
        (jobId) =>
          call('previewStudy', {
            jobId,
            draft: { ...scenario, studies: scenario.studies.map((other) => (other === study ? pass : other)) },
            studyId: study.id,
            tolerance,
          }),
        (result, jobId) =>
          studies.set(study.id, { ...stamp(result, scenario), jobId, tolerance, isCoarse: pass !== study }),
      ),
    }));
  }

  function cellSteps(scenario: Scenario): Step[] {
    const suits = (now: Scenario | null | undefined): boolean =>
      !!now && worldSignature(now) === worldSignature(scenario);
    return scenario.surfaces
      .filter(({ id }) => !suits(cells.get(id)?.scenario))
      .map(({ id }) => ({
        key: `cells ${id}`,
        isGlance: false,
        suits,
        run: keeping(
          (jobId) => call('previewCells', { jobId, draft: scenario, surfaceId: id }),
          (settings) => cells.set(id, stamp(settings, scenario)),
        ),
      }));
  }

  function auditSteps(scenario: Scenario): Step[] {
    if (audit.value && isSameAudit(audit.value.scenario, scenario)) return [];
    const run = keeping(
      (jobId) => call('previewAudit', { jobId, draft: scenario }),
      (value) => (audit.value = stamp(value, scenario)),
    );
    return [{ key: 'audit', isGlance: false, suits: (now) => isSameAudit(scenario, now), run }];
  }

  function steps(): Steps {
    const { scenario } = project;
    if (!scenario || session.farewell) return { inSight: [] };
    const drawn = layout.isSceneShown || layout.tab === 'cells' ? cellSteps(scenario) : [];
    if (!session.preferences.livePreview) return { inSight: drawn };
    const inScene = layout.isSceneShown
      ? scenario.studies.find(
          ({ id, type }) =>
            type === 'map' &&
            (project.selection[0] !== 'studies' || valueAt(project.draft, [...project.selection, 'id']) === id),
        )
      : undefined;
    const shown = scenario.studies.filter((study) => study.id === layout.studyId || study === inScene);
    const first = shown.flatMap((study) => studySteps(scenario, study, true));
    // A long run has the cores, so only what is in sight is previewed beside it.
    const hidden = runs.running ? [] : scenario.studies.filter((study) => !shown.includes(study));
    const audited = auditSteps(scenario);
    return {
      inSight: [
        ...first.filter((step) => step.isGlance),
        ...drawn,
        ...(layout.tab === 'power' ? audited : []),
        ...first,
      ],
      rest: () => [...audited, ...hidden.flatMap((study) => studySteps(scenario, study, false))],
    };
  }

  const { isBusy, fraction, fault, reconsider, takeProgress } = createPreviewQueue({
    steps,
    scenario: () => project.scenario,
    cancel: cancelJob,
    faultOf: (error) => (isCancellation(error) ? undefined : messageOf(error)),
  });
  onEvent('progress', takeProgress);
  watch(
    () => `${project.opening} ${project.activeKey ?? ''}`,
    () => {
      era++;
      studies.clear();
      cells.clear();
      audit.value = null;
    },
    { flush: 'sync' },
  );
  watch(
    () => [
      project.scenario,
      project.selection,
      session.preferences.livePreview,
      layout.tab,
      layout.isSceneShown,
      runs.running === null,
      runs.ofActive.length,
      runs.tolerance,
    ],
    reconsider,
    { immediate: true },
  );

  return { studies, cells, audit, isBusy, fraction, fault };
});
