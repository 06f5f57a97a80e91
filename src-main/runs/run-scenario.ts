import { setTimeout as sleep } from 'node:timers/promises';
import { at, sum } from '../../src-shared/math/arrays.ts';
import type { MethodChoice } from '../../src-shared/results/accuracy.ts';
import type { ScenarioAudit, StudyResult } from '../../src-shared/results/types.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { workOf } from '../../src-shared/studies/present.ts';
import type { WorkerPool } from './pool.ts';

/** The audit of a cell takes about as long as this many points do on the kernel. */
const AUDIT_POINTS = 1500;

export interface RunOrder {
  scenario: Scenario;
  studyIndices: readonly number[];
  method: MethodChoice;
  signal?: AbortSignal;
  /** The fraction is of the whole run. */
  onProgress?: (fraction: number, step: string) => void;
  /** Runs beside the next study, and the one after that waits for it: two results at most are in memory. */
  onResult: (result: StudyResult, audit: ScenarioAudit) => void | Promise<void>;
}

/** The audit, then the studies in turn. Once it has failed, no study is still running and no result being delivered. */
export async function runScenario(pool: WorkerPool, order: RunOrder): Promise<ScenarioAudit> {
  const { scenario, studyIndices, method } = order;
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(order.signal ? [order.signal] : [])]);
  const studies = studyIndices.map((index) => at(scenario.studies, index));
  const works = [
    AUDIT_POINTS * totalCellCount(scenario.surfaces),
    ...studies.map((study) => workOf(study.type, study, scenario)),
  ];
  const watchStep = (step: number, name: string) => {
    const onProgress = (fraction: number): void =>
      order.onProgress?.((sum(works.slice(0, step)) + fraction * at(works, step)) / sum(works), name);
    onProgress(0);
    return { signal, onProgress };
  };

  const audit = await pool.ask('audit', { scenario }, watchStep(0, 'power audit'));
  let delivery = Promise.resolve();
  for (const [place, studyIndex] of studyIndices.entries()) {
    const solving = pool.ask('study', { scenario, studyIndex, method }, watchStep(place + 1, at(studies, place).id));
    const [result] = await Promise.all([solving, delivery]).catch(async (error: unknown) => {
      failure.abort(error);
      await Promise.allSettled([delivery]);
      throw error;
    });
    // After a turn, so that the next study is under way before the receiver takes this thread.
    delivery = sleep(0).then(() => order.onResult(result, audit));
  }
  await delivery;
  return audit;
}
