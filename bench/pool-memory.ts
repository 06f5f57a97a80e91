// A pool that lives as long as the app must let go of the results that nobody holds.

import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { figure, peakMegabytes } from './support/figures.ts';
import { steeredPanel } from './support/steered-panel.ts';

const RUNS = 60;

const pool = new WorkerPool(WORKER_ENTRY, 2);
const scenario = steeredPanel(2, 1000);
let madeBytes = 0;
for (let run = 0; run < RUNS; run++) {
  const result = await pool.ask('study', { scenario, studyIndex: 0, method: 'direct' });
  if (result.type === 'map')
    madeBytes += result.data.field.coherentVPerM.byteLength + result.data.field.diffuseVPerM.byteLength;
}
await pool.close();
figure(`Results of ${RUNS} maps of a million points`, madeBytes / 1e6, 'MB');
figure('Peak memory of the process', peakMegabytes(), 'MB', { under: 800 });
