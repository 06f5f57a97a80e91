import { setTimeout as sleep } from 'node:timers/promises';
import { quoted } from '../../src-shared/format.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import type { MethodChoice } from '../../src-shared/results/accuracy.ts';
import type { ScenarioAudit, StudyResult, Warning } from '../../src-shared/results/types.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Difference } from '../../src-shared/studies/measured.ts';
import { figuresOf, workOf } from '../../src-shared/studies/present.ts';
import type { WorkerPool } from './pool.ts';

/** The audit of a cell takes about as long as this many points do on the kernel. */
const AUDIT_POINTS = 1500;

export interface RunOrder {
  /** With its files loaded. */
  scenario: Scenario;
  /** From loading them. */
  notes?: readonly Warning[];
  studyIndices: readonly number[];
  method: MethodChoice;
  tolerance?: number;
  signal?: AbortSignal;
  /** The fraction is of the whole run. */
  onProgress?: (fraction: number, step: string) => void;
  /** Runs beside the next study, and the one after that waits for it: two results at most are in memory. */
  onResult: (result: StudyResult, audit: ScenarioAudit) => void | Promise<void>;
}

/** A note on a study's file goes with that study's result, and any other with the audit. */
export const notedAudit = (audit: ScenarioAudit, notes: readonly Warning[]): ScenarioAudit => ({
  ...audit,
  warnings: [...notes.filter(({ path }) => path[0] !== 'studies'), ...audit.warnings],
});

function unusedMeasurement(result: StudyResult, studyIndex: number): Warning[] {
  const { study } = result;
  const difference = 'measured' in study && study.measured && (figuresOf(result).measured as Difference | undefined);
  if (!difference || difference.count > 0) return [];
  const why =
    difference.withoutLevel > 0
      ? 'None of its points has a level to compare'
      : "All of its points lie outside the curve's range";
  return [
    {
      path: ['studies', studyIndex, 'measured', 'file'],
      message: `File ${quoted(difference.file)}: ${why}, so study ${quoted(study.id)} is compared with nothing. Check its columns and their units.`,
    },
  ];
}

/** Also takes its file's content out of the study, since a result is stored and shown. */
export function notedResult(result: StudyResult, studyIndex: number, notes: readonly Warning[]): StudyResult {
  const own = notes.filter(({ path }) => path[0] === 'studies' && path[1] === studyIndex);
  const study = { ...result.study };
  if ('measured' in study && study.measured) {
    study.measured = { ...study.measured };
    delete study.measured.content;
  }
  return {
    ...result,
    study,
    warnings: [...own, ...unusedMeasurement(result, studyIndex), ...result.warnings],
  } as StudyResult;
}

/** The audit, then the studies in turn. Once it has failed, no study is still running and no result being delivered. */
export async function runScenario(pool: WorkerPool, order: RunOrder): Promise<ScenarioAudit> {
  const { scenario, notes = [], studyIndices, method, tolerance } = order;
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(order.signal ? [order.signal] : [])]);
  const studies = studyIndices.map((index) => at(scenario.studies, index));
  const works = [
    AUDIT_POINTS * totalCellCount(scenario.surfaces),
    ...studies.map((study) => workOf(study.type, study, scenario)),
  ];
  const watchStep = (step: number, name: string) => {
    const onProgress = (fraction: number): void =>
      order.onProgress?.((sum(works.slice(0, step)) + fraction * at(works, step)) / (sum(works) || 1), name);
    onProgress(0);
    return { signal, onProgress };
  };

  const audit = notedAudit(await pool.ask('audit', { scenario }, watchStep(0, 'power audit')), notes);
  let delivery = Promise.resolve();
  for (const [place, studyIndex] of studyIndices.entries()) {
    const request = { scenario, studyIndex, method, tolerance };
    const solving = pool.ask('study', request, watchStep(place + 1, at(studies, place).id));
    const [result] = await Promise.all([solving, delivery]).catch(async (error: unknown) => {
      failure.abort(error);
      await Promise.allSettled([delivery]);
      throw error;
    });
    // After a turn, so that the next study is under way before the receiver takes this thread.
    delivery = sleep(0).then(() => order.onResult(notedResult(result, studyIndex, notes), audit));
  }
  await delivery;
  return audit;
}
