import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { StudyResult, Warning } from '../../src-shared/results/types.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import type { Team } from '../parallel/team.ts';
import { solveLink } from './link.ts';
import { solveMap } from './map.ts';
import { solvePattern } from './pattern.ts';
import { solvePoints } from './points.ts';
import type { StudyContext, StudySolver } from './solver.ts';
import { solveSpreading } from './spreading.ts';

const SOLVERS: { [T in StudyType]: StudySolver<T> } = {
  points: solvePoints,
  map: solveMap,
  spreading: solveSpreading,
  pattern: solvePattern,
  link: solveLink,
};

function solve<T extends StudyType>(
  type: T,
  study: StudyOf<T>,
  context: StudyContext,
  warnings: Warning[],
): StudyResult<T> {
  const startMs = performance.now();
  const { data, method = context.method } = SOLVERS[type](context, study);
  return { type, study, data, method, seconds: (performance.now() - startMs) / 1000, warnings };
}

export function runStudy(team: Team, { scenario, studyIndex, method }: Requests['study']): StudyResult {
  const study = at(scenario.studies, studyIndex);
  const warnings: Warning[] = [];
  const context: StudyContext = {
    team,
    scenario,
    transmitter: transmitterOf(scenario, study.transmitter),
    wavelengthM: wavelengthAt(scenario.frequencyHz),
    method: method === 'auto' ? 'direct' : method,
    warn: (message, ...path) =>
      warnings.push({ message: `Study ${quoted(study.id)} ${message}`, path: ['studies', studyIndex, ...path] }),
    report: (warning) => warnings.push(warning),
  };
  return solve(study.type, study, context, warnings);
}
