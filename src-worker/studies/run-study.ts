import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { TOLERANCE } from '../../src-shared/results/accuracy.ts';
import type { StudyResult, Warning } from '../../src-shared/results/types.ts';
import { loaded } from '../../src-shared/scenario/contents.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import type { Settings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import { startSummation } from '../solvers/summation.ts';
import { solveChannel } from './channel.ts';
import { solveCoverage } from './coverage.ts';
import { solveLink } from './link.ts';
import { solveMap } from './map.ts';
import { solvePattern } from './pattern.ts';
import { solvePoints } from './points.ts';
import type { StudyContext, StudySolver } from './solver.ts';
import { solveSpreading } from './spreading.ts';
import { solveFrequencySweep, solveSweep } from './sweep.ts';

const SOLVERS: { [T in StudyType]: StudySolver<T> } = {
  points: solvePoints,
  map: solveMap,
  spreading: solveSpreading,
  pattern: solvePattern,
  link: solveLink,
  coverage: solveCoverage,
  channel: solveChannel,
  sweep: solveSweep,
  frequencySweep: solveFrequencySweep,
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

/** With `settings` the cells are held as they are, and otherwise they are set for this scenario. */
export function runStudy(team: Team, request: Requests['study'], settings?: Settings): StudyResult {
  const { scenario, studyIndex, method, tolerance = TOLERANCE.usual } = request;
  const study = at(scenario.studies, studyIndex);
  const warnings: Warning[] = [];
  const context: StudyContext = {
    team,
    scenario,
    transmitter: transmitterOf(scenario, study.transmitter),
    wavelengthM: wavelengthAt(scenario.frequencyHz),
    settings,
    summation: startSummation(method, tolerance),
    warn: (message, ...path) =>
      warnings.push({ message: `Study ${quoted(study.id)} ${message}`, path: ['studies', studyIndex, ...path] }),
    report: (warning) => warnings.push(warning),
  };
  return solve(study.type, study, context, warnings);
}
