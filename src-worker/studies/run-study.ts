import { at } from '../../src-shared/math/arrays.ts';
import type { StudyResult, Warning } from '../../src-shared/results/types.ts';
import { loaded } from '../../src-shared/scenario/contents.ts';
import { isSweep } from '../../src-shared/sweep/steps.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import { TimedRequest } from '../cells/recall.ts';
import type { Team } from '../parallel/team.ts';
import { freshContext, solveSingle } from './single.ts';
import { solveSweep } from './sweep.ts';

export function runStudy(team: Team, request: Requests['study']): StudyResult {
  const timed = new TimedRequest();
  const study = at(request.scenario.studies, request.studyIndex);
  const warnings: Warning[] = [];
  const context = freshContext(team, request, warnings, timed.setCells);
  const data = isSweep(study) ? solveSweep(context, study) : solveSingle(study.type, study, context);

  const { method, accuracy } = context.summation;
  const result = {
    type: study.type,
    study,
    data,
    method,
    ...(accuracy && { accuracy }),
    seconds: timed.seconds,
    warnings,
  };
  if (!('measured' in study && study.measured)) return result as StudyResult;
  // A measurement's points move from the study, which is stored as it was written, to the data.
  const { content, ...measured } = study.measured;
  return { ...result, study: { ...study, measured }, data: { ...data, measured: loaded(content) } } as StudyResult;
}
