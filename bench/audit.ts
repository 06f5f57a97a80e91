// The power audit on threads that have just started, as in a command.

import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { figure, leastOf } from './support/figures.ts';
import { steeredPanel } from './support/steered-panel.ts';

async function coldSeconds(side: number, radiation: 'huygens' | 'reciprocal'): Promise<number> {
  const pool = new WorkerPool(WORKER_ENTRY);
  const { seconds } = await pool.ask('audit', { scenario: steeredPanel(side, 1, { radiation }) });
  await pool.close();
  return seconds;
}

for (const [side, runs, under] of [
  [140, 5, 0.2],
  [1000, 2, 5],
] as const) {
  for (const radiation of ['huygens', 'reciprocal'] as const)
    figure(`${side} × ${side} cells, ${radiation}`, await leastOf(runs, () => coldSeconds(side, radiation)), 's', {
      under,
    });
}
