import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { TOLERANCE } from '../../src-shared/results/accuracy.ts';
import type { StudyData, Warning } from '../../src-shared/results/types.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { StudyOf } from '../../src-shared/scenario/studies.ts';
import type { SingleType } from '../../src-shared/sweep/steps.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import { setCells } from '../cells/set-cells.ts';
import type { Settings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import { startSummation } from '../solvers/summation.ts';
import { firstNonFinite } from '../validity/finite.ts';
import { solveChannel } from './channel.ts';
import { solveCoverage } from './coverage.ts';
import { solveLink } from './link.ts';
import { solveMap } from './map.ts';
import { solvePattern } from './pattern.ts';
import { solvePoints } from './points.ts';
import type { StudyContext, StudySolver } from './solver.ts';
import { solveSpreading } from './spreading.ts';

/** Of the studies that a sweep can repeat. */
const SOLVERS: { [T in SingleType]: StudySolver<T> } = {
  points: solvePoints,
  map: solveMap,
  spreading: solveSpreading,
  pattern: solvePattern,
  link: solveLink,
  coverage: solveCoverage,
  channel: solveChannel,
};

/** A number that is not finite would be drawn as a blank, and so is a fault here. */
export function solveSingle<T extends SingleType>(type: T, study: StudyOf<T>, context: StudyContext): StudyData[T] {
  const data = SOLVERS[type](context, study);
  const fault = firstNonFinite(data);
  if (fault)
    throw new Error(
      `The ${type} study has no result: its ${fault.join('.')} is not a number. This is a fault in Reradia.`,
    );
  return data;
}

/** For a study, or for one step of a sweep. What it warns of is added to `warnings`. */
export function freshContext(
  team: Team,
  request: Requests['study'],
  warnings: Warning[],
  set: (team: Team, scenario: Scenario) => Settings = setCells,
): StudyContext {
  const { scenario, studyIndex, method, tolerance = TOLERANCE.usual } = request;
  const study = at(scenario.studies, studyIndex);
  let settings: Settings | undefined;
  return {
    team,
    scenario,
    transmitter: transmitterOf(scenario, study.transmitter),
    wavelengthM: wavelengthAt(scenario.frequencyHz),
    summation: startSummation(method, tolerance),
    settings: (setters) => (settings ??= set(setters, scenario)),
    warn: (message, ...path) =>
      warnings.push({ message: `Study ${quoted(study.id)} ${message}`, path: ['studies', studyIndex, ...path] }),
    report: (warning) => warnings.push(warning),
  };
}
