import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { type Step, stepReader, type SweepData } from '../../src-shared/results/sweep.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import { pack } from '../../src-shared/sweep/packing.ts';
import { parameterOf } from '../../src-shared/sweep/parameter.ts';
import { rippleFault } from '../../src-shared/sweep/ripple.ts';
import {
  planSteps,
  type StepPlan,
  stepScenario,
  type Sweep,
  sweptStudy,
  valuesOf,
} from '../../src-shared/sweep/steps.ts';
import type { Settings } from '../cells/setting.ts';
import { defineJob } from '../parallel/job.ts';
import { withoutSharing } from '../parallel/shared-memory.ts';
import { type Team, teamOfOne } from '../parallel/team.ts';
import { mergeSummation, type Summation } from '../solvers/summation.ts';
import { auditedSteps, excessesOf, isExcess, worstExcesses } from '../sweep/power.ts';
import { schedule } from '../sweep/schedule.ts';
import { type StepStore, collectSteps, leaveStep, newStore } from '../sweep/store.ts';
import { mergeWarnings } from '../sweep/warnings.ts';
import { layoutWarnings } from '../validity/lighting.ts';
import { freshContext, solveSingle } from './single.ts';
import type { StudyContext } from './solver.ts';

interface StepsInput {
  plan: StepPlan;
  values: number[];
  summation: Summation;
  /** Of a frequency sweep. */
  held: { settings: Settings; designHz: number } | undefined;
  audited: number[];
  store: StepStore;
}

function solveSteps(team: Team, input: StepsInput, steps: number[]): void {
  const { plan, values, summation, held, audited, store } = input;
  const stepsByShape = new Map<string, number>();
  for (const step of steps) {
    const scenario = stepScenario(plan, at(values, step));
    const request = { scenario, studyIndex: plan.studyIndex, method: summation.choice, tolerance: summation.tolerance };
    const warnings: Warning[] = [];
    const isAudited = audited.includes(step);
    const [solving, auditing] = team.split([1, isAudited ? 1 : 0]);
    const context = freshContext(solving, request, warnings, held && (() => held.settings));
    warnings.push(...layoutWarnings(scenario, context.transmitter, held?.designHz));
    const study = sweptStudy(plan, scenario);
    const data = pack(solveSingle(study.type, study, context));
    if (isAudited) warnings.push(...excessesOf(auditing, context));
    const { method, accuracy } = context.summation;
    leaveStep(store, step, data, { shape: stepsByShape.get(data.shape) ?? data.shape, method, accuracy, warnings });
    if (!stepsByShape.has(data.shape)) stepsByShape.set(data.shape, step);
  }
}

const stepsJob = defineJob<StepsInput & { chunks: number[][] }>('sweep steps', (input, chunk, checkpoint) => {
  withoutSharing(() => solveSteps(teamOfOne(checkpoint), input, at(input.chunks, chunk)));
});

/** Both kinds. A frequency sweep sets the cells once, at the scenario's frequency, and a sweep anew at each step. */
export function solveSweep(context: StudyContext, sweep: Sweep): SweepData {
  const { scenario, summation, team } = context;
  const plan = planSteps(scenario, sweep);
  const swept = sweptStudy(plan, plan.scenario);
  const isHeld = sweep.type === 'frequencySweep';
  // A band or a null lies around the frequency that the cells were set for, at the direction or place of the peak there.
  const designHz = isHeld && swept.type !== 'coverage' && swept.type !== 'channel' ? scenario.frequencyHz : undefined;
  if (isHeld && swept.type === 'coverage' && swept.refocus) {
    context.report({
      path: ['studies', scenario.studies.indexOf(sweep), 'study'],
      message: `Study ${quoted(swept.id)} has refocus, so the frequency sweep ${quoted(sweep.id)} sets the panels anew for each point at each frequency. It does not show the band of one setting: turn refocus off for that.`,
    });
  }
  const values = [...valuesOf(sweep), ...(designHz === undefined ? [] : [designHz])];

  const [setting, solving] = team.split([isHeld ? 1 : 0, values.length]);
  const held = isHeld ? { settings: context.settings(setting), designHz: scenario.frequencyHz } : undefined;
  const audited = auditedSteps(plan, sweep);
  const input = { plan, values, summation, held, audited, store: newStore(values.length) };
  const { inTurn, chunks, weights } = schedule(plan, values, team.threads);
  const parts = solving.split(weights);
  at(parts, 0).forEachChunk(stepsJob, { ...input, chunks }, chunks.length);
  for (const [turn, step] of inTurn.entries()) solveSteps(at(parts, turn + 1), input, [step]);

  const { steps, notes } = collectSteps(input.store);
  for (const note of notes) mergeSummation(summation, note);
  const parameter = parameterOf(plan.places);
  const warningsAt = (step: number): Warning[] => at(notes, step).warnings;
  const warnings = [
    ...worstExcesses(sweep, parameter, audited, warningsAt),
    ...mergeWarnings(sweep, parameter, (step) => warningsAt(step).filter((warning) => !isExcess(warning))),
  ];
  for (const warning of warnings) {
    const isOfStudy = warning.path[0] === 'studies';
    context.report(isOfStudy ? { ...warning, path: ['studies', scenario.studies.indexOf(sweep), 'study'] } : warning);
  }
  const data = { swept, parameter, steps, ...(designHz !== undefined && { designHz }) };
  if (isHeld && swept.type === 'link') {
    const design = stepReader(sweep, data)(values.length - 1) as Step<'link'>;
    const fault = rippleFault(
      scenario,
      transmitterOf(scenario, swept.transmitter),
      design.data.rows,
      sweep.frequenciesHz,
    );
    if (fault) context.warn(fault, 'frequenciesHz');
  }
  return data;
}
