import { WORKER_ENTRY } from '../../src-main/installation.ts';
import { WorkerPool } from '../../src-main/runs/pool.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';

/** The time of the first study, or of the audit, on threads that have just started, as in a command. */
export async function coldSeconds(what: 'study' | 'audit', scenario: Scenario, threads?: number): Promise<number> {
  const pool = new WorkerPool(WORKER_ENTRY, threads);
  const { seconds } = await (what === 'audit'
    ? pool.ask('audit', { scenario })
    : pool.ask('study', { scenario, studyIndex: 0, method: 'auto' }));
  await pool.close();
  return seconds;
}
