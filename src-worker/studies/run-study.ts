import { at } from '../../src-shared/math/arrays.ts';
import type { StudyResult, Warning } from '../../src-shared/results/types.ts';
import { loaded } from '../../src-shared/scenario/contents.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import type { Team } from '../parallel/team.ts';
import { freshContext, SINGLE_SOLVERS } from './single.ts';
import type { StudyContext, StudySolver } from './solver.ts';
import { solveSweep } from './sweep.ts';

const SOLVERS: { [T in StudyType]: StudySolver<T> } = {
  ...SINGLE_SOLVERS,
  sweep: solveSweep,
  frequencySweep: solveSweep,
};

function solve<T extends StudyType>(
  type: T,
  study: StudyOf<T>,
  context: StudyContext,
  warnings: Warning[],
): StudyResult<T> {
  const startMs = performance.now();
  const { data } = SOLVERS[type](context, study);
  const { method, accuracy } = context.summation;
  const measured = 'measured' in study ? study.measured : undefined;
  const unloaded = measured && { measured: { ...measured, content: undefined } };
  if (unloaded) delete unloaded.measured.content;
  return {
    type,
    study: { ...study, ...unloaded },
    data: { ...data, ...(measured && { measured: loaded(measured.content) }) },
    method,
    ...(accuracy && { accuracy }),
    seconds: (performance.now() - startMs) / 1000,
    warnings,
  };
}

export function runStudy(team: Team, request: Requests['study']): StudyResult {
  const study = at(request.scenario.studies, request.studyIndex);
  const warnings: Warning[] = [];
  return solve(study.type, study, freshContext(team, request, warnings), warnings);
}
