import { afterAll } from 'vitest';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { WORKER_ENTRY } from '../../src-main/installation.ts';
import { WorkerPool } from '../../src-main/runs/pool.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { tableOf } from '../../src-shared/studies/present.ts';
import { AIMED, LINK, panel, polar, scene, steer } from '../core/support/scenes.ts';

export const sweepOf = (study, parameter, values, more = {}) => ({
  id: 'sweep',
  type: 'sweep',
  study: study.id,
  parameter,
  values,
  ...more,
});

export const bandOf = (study, frequenciesHz, more = {}) => ({
  id: 'band',
  type: 'frequencySweep',
  study: study.id,
  frequenciesHz,
  ...more,
});

export const evenly = (from, to, count) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));

/** A panel that steers to 30°, where a receiver stands far away. */
export const linked = (more = {}) =>
  scene({
    surfaces: [panel({ modes: [steer(30)] })],
    receivers: [{ id: 'rx', position: polar(30, 0, 1e4), antenna: AIMED }],
    studies: [LINK],
    ...more,
  });

/** Validated, and with its files read from these texts. */
export function load(input, files = {}) {
  const validation = validateScenario(input);
  if (!validation.ok) return validation;
  return loadFiles(validation.scenario, (name) => files[name] && Buffer.from(files[name]));
}

export const faultsOf = (input, files?) => load(input, files).problems?.map(formatProblem) ?? [];

export const rowsOf = (result) => {
  const table = tableOf(result);
  return Array.from({ length: table.rowCount }, (_, index) => table.row(index));
};

/** Real worker threads, which solve a scenario's last study. */
export function useSweeper(threads = 2) {
  const pool = new WorkerPool(WORKER_ENTRY, threads);
  afterAll(() => pool.close());
  return async (input, { files = {}, method = 'direct', watch = {} } = {}) => {
    const { scenario, problems } = load(input, files);
    if (problems) throw new Error(problems.map(formatProblem).join('\n'));
    const result = await pool.ask('study', { scenario, studyIndex: scenario.studies.length - 1, method }, watch);
    return { ...result, scenario };
  };
}
