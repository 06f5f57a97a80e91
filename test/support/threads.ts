import { afterAll } from 'vitest';
import { WORKER_ENTRY } from '../../src-main/installation.ts';
import { WorkerPool } from '../../src-main/runs/pool.ts';
import { checked, load } from './load.ts';
import { LINK } from './scenes.ts';

/** Real worker threads, for one test file. */
export function useSolver(threads = 2) {
  const pool = new WorkerPool(WORKER_ENTRY, threads);
  afterAll(() => pool.close());
  const solve = (input, study, method = 'direct', watch?) =>
    pool.ask('study', { scenario: checked({ ...input, studies: [study] }), studyIndex: 0, method }, watch);
  const audit = (input) => pool.ask('audit', { scenario: checked(input) });
  return {
    pool,
    solve,
    audit,
    power: async (input) => (await audit(input)).surfaces[0].power[0],
    link: async (input) => (await solve(input, LINK)).data.rows[0],
    async solveLast(input, { files = {}, method = 'direct', watch = {} } = {}) {
      const scenario = load(input, files);
      const result = await pool.ask('study', { scenario, studyIndex: scenario.studies.length - 1, method }, watch);
      return { ...result, scenario };
    },
  };
}
