// The fast method beside native C, how it grows, and whether `auto` picks well.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedFile, WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { pointAt } from '../src-shared/geometry/point-set.ts';
import type { MethodChoice } from '../src-shared/results/accuracy.ts';
import type { StudyResult } from '../src-shared/results/types.ts';
import { type Scenario, scenarioSchema } from '../src-shared/scenario/schema.ts';
import { figure, leastOf, secondsOf } from './support/figures.ts';
import { oneBitPanel } from './support/one-bit-panel.ts';
import { nativePeer } from './support/peers.ts';
import { scratchFolder } from './support/steered-panel.ts';

const pool = new WorkerPool(WORKER_ENTRY);
const solve = (scenario: Scenario, method: MethodChoice, tolerance = 1e-3): Promise<StudyResult> =>
  pool.ask('study', { scenario, studyIndex: 0, method, tolerance });
const fastSeconds = (runs: number, scenario: Scenario, tolerance?: number): Promise<number> =>
  leastOf(runs, async () => (await solve(scenario, 'fast', tolerance)).seconds);

/** At 150 points that the method's own check does not choose. */
async function errorAgainstReference(scenario: Scenario): Promise<number> {
  const map = await solve(scenario, 'fast');
  if (map.type !== 'map' || map.method !== 'fast' || !map.data.peak) throw new Error('The fast method did not hold.');
  const { field, peak } = map.data;
  const indices = Array.from({ length: 150 }, (_, index) => (index * 618_033) % field.diffuseVPerM.length);
  const studies = [{ id: 'some', type: 'points', points: indices.map((index) => pointAt(field.points, index)) }];
  const reference = await solve(scenarioSchema.parse({ ...scenario, studies }), 'reference');
  if (reference.type !== 'points') throw new Error('The study is not a list of points.');
  const gapAt = (index: number, place: number): number =>
    Math.hypot(
      ...[0, 1, 2, 3, 4, 5].map(
        (part) => field.coherentVPerM[6 * index + part]! - reference.data.field.coherentVPerM[6 * place + part]!,
      ),
    );
  return Math.max(...indices.map(gapAt)) / peak.fieldVPerM;
}

console.log(`500 × 500 1-bit cells at 28 GHz, 1000 × 1000 points on a tilted map, ${pool.threads} threads`);
// The whole map would take C minutes. It gets the better of its rates on this panel and on one that fits in its cache.
const timeC = nativePeer();
const nativeRates = [1, 2]
  .flatMap(() => [...timeC(500, 64), ...timeC(140, 200)])
  .map((timing) => timing.pairsPerSecond);
const nativeS = (500 ** 2 * 1000 ** 2) / Math.max(...nativeRates);
if (nativeRates.length > 0) figure('Native C, from its rate on fewer points', nativeS, 's');

const random = oneBitPanel(500, 1000, 'random');
const scattering = { radiation: 'reciprocal', budget: { reflectivity: 0.2, scattering: 0.5 } } as const;
const cutting = { center: [20, 0, 0] as [number, number, number] };
for (const [name, scenario, tolerance, runs] of [
  ['Random states, 1e-3', random, 1e-3, 3],
  ['Random states, 1e-2', random, 1e-2, 2],
  ['Random states, 1e-4', random, 1e-4, 2],
  ['A steered beam, 1e-3', oneBitPanel(500, 1000, 'steered'), 1e-3, 2],
  ['The map cutting the panel, 1e-3', oneBitPanel(500, 1000, 'random', {}, cutting), 1e-3, 1],
  ['Reciprocal, with diffuse scattering, 1e-3', oneBitPanel(500, 1000, 'random', scattering), 1e-3, 1],
] as const) {
  const seconds = await fastSeconds(runs, scenario, tolerance);
  figure(name, seconds, 's');
  if (nativeRates.length > 0) figure('  over native C', nativeS / seconds, 'times', { atLeast: 20 });
}
figure('Error against reference at 1e-3, random states', await errorAgainstReference(random), '', { under: 1e-3 });

console.log('\nGrowth');
const smallS = await fastSeconds(3, oneBitPanel(316, 316, 'random'));
const largeS = await fastSeconds(2, oneBitPanel(1000, 1000, 'random'));
figure('316 × 316 cells onto as many points', smallS, 's');
figure('1000 × 1000 cells onto as many points', largeS, 's');
figure('  ten times the cells and the points', largeS / smallS, 'times', { under: 20 });

const folder = scratchFolder();
const file = join(folder, 'million.json');
writeFileSync(file, JSON.stringify(oneBitPanel(1000, 1000, 'steered')));
const command = ['--import', import.meta.resolve('./support/tell-peak.js'), installedFile('bin/reradia.js')];
let told = '';
const commandS = await secondsOf(() => {
  const { status, stderr } = spawnSync(process.execPath, [...command, 'run', file, '--out', folder], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  told = stderr;
});
figure('  as a command, with audit, CSV and PNG', commandS, 's');
figure('  its peak memory', Number(told.trim().split('\n').at(-1)), 'MB', { under: 2000 });

console.log('\nThe time of auto over that of the better method');
type Map = Parameters<typeof oneBitPanel>[4];
const narrow: Map = { sizeM: [1, 1] };
const close: Map = { center: [0.1, 0, 0], uAxis: [0, 1, 0], vAxis: [0, 0, 1], sizeM: [1, 1] };
const through: Map = { center: [1, 0, 0], uAxis: [1, 0, 0], vAxis: [0, 1, 0], sizeM: [2, 2] };
const shapes: [name: string, side: number, pixels: number, map?: Map][] = [
  ['tilted', 8, 400],
  ['tilted', 12, 400],
  ['tilted', 16, 400],
  ['tilted', 24, 300],
  ['tilted', 60, 60],
  ['tilted', 60, 120],
  ['tilted', 140, 30],
  ['tilted', 140, 45],
  ['tilted', 140, 100],
  ['tilted', 400, 20],
  ['tilted', 400, 36],
  ['narrow', 400, 8, narrow],
  ['narrow', 400, 12, narrow],
  ['narrow', 140, 30, narrow],
  ['close', 140, 80, close],
  ['close', 140, 140, close],
  ['cutting', 140, 50, through],
  ['cutting', 140, 90, through],
];
for (const [name, side, pixels, map] of shapes) {
  const scenario = oneBitPanel(side, pixels, 'steered', {}, map);
  const least = { direct: Infinity, fast: Infinity, auto: Infinity };
  let chosen = '';
  // The shorter a run, the more of them it takes to find one that nothing disturbed.
  const untilMs = performance.now() + 2500;
  for (let round = 0; round < 4 || performance.now() < untilMs; round++) {
    for (const choice of ['direct', 'fast', 'auto'] as const) {
      const { seconds, method } = await solve(scenario, choice);
      least[choice] = Math.min(least[choice], seconds);
      chosen = method;
    }
  }
  const [directMs, fastMs] = [least.direct, least.fast].map((seconds) => Math.round(1000 * seconds));
  const label = `${side}² on ${pixels}², ${name}: ${chosen} (direct ${directMs}, fast ${fastMs} ms)`;
  figure(label, least.auto / Math.min(least.direct, least.fast), 'times', { under: 1.2 });
}
await pool.close();
