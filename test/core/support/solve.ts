import { afterAll } from 'vitest';
import { WORKER_ENTRY } from '../../../src-main/installation.ts';
import { WorkerPool } from '../../../src-main/runs/pool.ts';
import { formatProblem } from '../../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../../src-shared/scenario/validate.ts';

export function checked(input) {
  const validation = validateScenario(input);
  if (!validation.ok) throw new Error(validation.problems.map(formatProblem).join('\n'));
  return validation.scenario;
}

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
    link: async (input) => (await solve(input, { id: 'link', type: 'link' })).data.rows[0],
  };
}

/** x re, x im, y re, y im, z re, z im */
export const vectorAt = ({ data }, index = 0) => [...data.field.coherentVPerM.subarray(6 * index, 6 * index + 6)];
export const size = (parts) => Math.hypot(...parts);
export const gap = (a, b) => size(a.map((part, index) => part - b[index]));
