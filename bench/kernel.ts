// The SIMD kernel beside the same sum in native C and in NumPy.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installedFile, WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import type { Scenario } from '../src-shared/scenario/schema.ts';
import { figure } from './support/figures.ts';
import { scratchFolder, steeredPanel } from './support/steered-panel.ts';

const [SIDE, PIXELS, ROUNDS] = [140, 400, 3];
/** NumPy's rate does not depend on the size of the map, and the whole one would take minutes. */
const NUMPY_PIXELS = 30;

interface Timing {
  pairsPerSecond: number;
  peakVPerM: number;
}

const pool = new WorkerPool(WORKER_ENTRY);
// Settings that pin NumPy to older instructions would flatter us.
const env = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OMP_NUM_THREADS: String(pool.threads),
};

/** Its output, or undefined with the reason printed. */
function tryToRun(peer: string, command: string, args: (string | number)[]): string | undefined {
  const { status, stdout, stderr, error } = spawnSync(command, args.map(String), { encoding: 'utf8', env });
  if (status === 0) return stdout;
  console.log(`NOT COMPARED with ${peer}: ${error ? error.message : stderr.trim().replace(/^[^]*\n/, '')}`);
  return undefined;
}

function timePeer(...command: Parameters<typeof tryToRun>): Timing[] {
  const output = tryToRun(...command);
  return output === undefined ? [] : [JSON.parse(output) as Timing];
}

async function timeKernel(scenario: Scenario): Promise<Timing> {
  const result = await pool.ask('study', { scenario, studyIndex: 0, method: 'direct' });
  if (result.type !== 'map') throw new Error('The study is not a map.');
  const pairs = SIDE ** 2 * result.data.field.diffuseVPerM.length;
  return { pairsPerSecond: pairs / result.seconds, peakVPerM: result.data.peak?.fieldVPerM ?? 0 };
}

const binary = join(scratchFolder(), 'huygens');
const flags = [
  '-O3',
  '-march=native',
  '-ffast-math',
  '-fopenmp',
  installedFile('bench/peers/huygens.c'),
  '-lm',
  '-o',
  binary,
];
const hasC = tryToRun('C', 'cc', flags) !== undefined;
const hasNumpy = tryToRun('NumPy', 'python3', ['-c', 'import numpy']) !== undefined;

const small = await timeKernel(steeredPanel(SIDE, NUMPY_PIXELS));
const [ours, native, numpy]: [Timing[], Timing[], Timing[]] = [[], [], []];
for (let round = 0; round < ROUNDS; round++) {
  ours.push(await timeKernel(steeredPanel(SIDE, PIXELS)));
  if (hasC) native.push(...timePeer('C', binary, [SIDE, PIXELS]));
  if (hasNumpy)
    numpy.push(...timePeer('NumPy', 'python3', [installedFile('bench/peers/huygens.py'), SIDE, NUMPY_PIXELS]));
}

const bestRate = (timings: Timing[]): number => Math.max(...timings.map((timing) => timing.pairsPerSecond)) / 1e6;
console.log(`${PIXELS} × ${PIXELS} points, ${SIDE} × ${SIDE} cells, ${pool.threads} threads, best of ${ROUNDS}`);
figure('Reradia, huygens', bestRate(ours), 'Mpairs/s');
for (const [name, timings, sameMap, atLeast] of [
  ['native C', native, ours[0], 0.8],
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
