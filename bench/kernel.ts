// The SIMD kernel beside the same sum in native C and in NumPy.

import { installedFile, WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import type { Scenario } from '../src-shared/scenario/schema.ts';
import { figure } from './support/figures.ts';
import { nativePeer, timePeer, type Timing, tryToRun } from './support/peers.ts';
import { steeredPanel } from './support/steered-panel.ts';

const [SIDE, PIXELS, ROUNDS] = [140, 400, 3];
/** NumPy's rate does not depend on the size of the map, and the whole one would take minutes. */
const NUMPY_PIXELS = 30;

const pool = new WorkerPool(WORKER_ENTRY);

async function timeKernel(scenario: Scenario): Promise<Timing> {
  const result = await pool.ask('study', { scenario, studyIndex: 0, method: 'direct' });
  if (result.type !== 'map') throw new Error('The study is not a map.');
  const pairs = SIDE ** 2 * result.data.field.diffuseVPerM.length;
  return { pairsPerSecond: pairs / result.seconds, peakVPerM: result.data.peak?.fieldVPerM ?? 0 };
}

const timeC = nativePeer();
const hasNumpy = tryToRun('NumPy', 'python3', ['-c', 'import numpy']) !== undefined;

const small = await timeKernel(steeredPanel(SIDE, NUMPY_PIXELS));
const [ours, native, numpy]: [Timing[], Timing[], Timing[]] = [[], [], []];
for (let round = 0; round < ROUNDS; round++) {
  ours.push(await timeKernel(steeredPanel(SIDE, PIXELS)));
  native.push(...timeC(SIDE, PIXELS));
  if (hasNumpy)
    numpy.push(...timePeer('NumPy', 'python3', [installedFile('bench/peers/huygens.py'), SIDE, NUMPY_PIXELS]));
}

const bestRate = (timings: Timing[]): number => Math.max(...timings.map((timing) => timing.pairsPerSecond)) / 1e6;
console.log(`${PIXELS} × ${PIXELS} points, ${SIDE} × ${SIDE} cells, ${pool.threads} threads, best of ${ROUNDS}`);
figure('Reradia, huygens', bestRate(ours), 'Mpairs/s');
for (const [name, timings, sameMap, atLeast] of [
  ['native C', native, ours[0], 1],
  ['NumPy', numpy, small, 60],
] as const) {
  if (!timings[0] || !sameMap) continue;
  figure(name, bestRate(timings), 'Mpairs/s');
  figure(`  Reradia over ${name}`, bestRate(ours) / bestRate(timings), 'times', { atLeast });
  figure('  difference of the peak fields', Math.abs(sameMap.peakVPerM / timings[0].peakVPerM - 1), '', {
    under: 1e-4,
  });
}

for (const [name, more] of [
  ['reciprocal', { radiation: 'reciprocal' }],
  ['huygens with diffuse scattering', { budget: { reflectivity: 0.2, scattering: 0.5 } }],
] as const) {
  const scenario = steeredPanel(SIDE, PIXELS, more);
  figure(`Reradia, ${name}`, bestRate([await timeKernel(scenario), await timeKernel(scenario)]), 'Mpairs/s');
}
await pool.close();
