// A link sweep whose steps are too small to share, on all threads and on one; and the checks of the longest sweep.

import { availableParallelism } from 'node:os';
import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { checkLoadedSweeps } from '../src-shared/scenario/checks/sweeps.ts';
import { MAX_SWEEP_VALUES } from '../src-shared/scenario/limits.ts';
import { type Scenario, scenarioSchema } from '../src-shared/scenario/schema.ts';
import { validateScenario } from '../src-shared/scenario/validate.ts';
import { figure, leastOf, secondsOf } from './support/figures.ts';
import { steeredPanel } from './support/steered-panel.ts';

const THREADS = availableParallelism();

/** The transmitter moves, so that nothing of one step could serve the next. */
function linkSweep(side: number, steps: number): Scenario {
  const antenna = { pattern: 'cosine', gainDbi: 12, aimAt: [0, 0, 0] };
  const values = Array.from({ length: steps }, (_, step) => -20 + (10 * step) / steps);
  return scenarioSchema.parse({
    ...steeredPanel(side, 1),
    transmitters: [{ id: 'tx', type: 'antenna', position: [30, -17, 0], powerDbm: 30, antenna }],
    receivers: [40, 45, 50, 55].map((yM) => ({ id: `rx-${yM}`, position: [30, yM, 0], antenna })),
    studies: [
      { id: 'link', type: 'link' },
      { id: 'sweep', type: 'sweep', study: 'link', parameter: '/transmitters/0/position/1', values },
    ],
  });
}

/** On threads that have just started and made the audit, as in a command. */
async function sweepSeconds(scenario: Scenario, threads: number): Promise<number> {
  const pool = new WorkerPool(WORKER_ENTRY, threads);
  await pool.ask('audit', { scenario });
  const { seconds } = await pool.ask('study', { scenario, studyIndex: 1, method: 'auto' });
  await pool.close();
  return seconds;
}

for (const [side, steps, bound] of [
  [100, 200, { under: 1 }],
  [16, 4000, undefined],
] as const) {
  const scenario = linkSweep(side, steps);
  const together = await leastOf(3, () => sweepSeconds(scenario, THREADS));
  const alone = await leastOf(3, () => sweepSeconds(scenario, 1));
  figure(`${steps} steps, ${side} × ${side} cells, 4 receivers`, together, 's', bound);
  figure('  on one thread', alone, 's');
  figure(`  speed-up on ${THREADS} threads`, alone / together, '×', THREADS > 1 ? { atLeast: 1.4 } : undefined);
}

const longest = linkSweep(100, MAX_SWEEP_VALUES);
const leastMs = async (work: () => unknown): Promise<number> => 1000 * (await leastOf(3, () => secondsOf(work)));
figure('Checking 10,000 values after an edit', await leastMs(() => validateScenario(longest)), 'ms', { under: 30 });
figure('Checking each of them before a run', await leastMs(() => [...checkLoadedSweeps(longest)]), 'ms', {
  under: 1000,
});
