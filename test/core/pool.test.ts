import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WorkerPool } from '../../src-main/runs/pool.ts';
import { runScenario } from '../../src-main/runs/run-scenario.ts';
import { start, useFolder } from '../support/command.ts';
import { checked } from '../support/load.ts';
import {
  antenna,
  LINK,
  mapStudy,
  panel,
  patternStudy,
  pointsStudy,
  range,
  scene,
  spreadingStudy,
  steer,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';

const inFolder = useFolder();
const [one, three] = [useSolver(1), useSolver(3)];

const LARGE = scene({
  transmitters: [antenna([9, -3, 1], { polarization: 'rhcp' })],
  surfaces: [
    panel({ columns: 101, rows: 90, modes: [steer(20, 5)], budget: { reflectivity: 0.2, scattering: 0.5 } }),
    panel({ id: 'other', center: [0, 5, 0], radiation: 'reciprocal' }),
  ],
  receivers: [{ id: 'rx', position: [7, 2, 0] }],
});
/** Minutes of work, so that a test which waits for it fails. */
const ENDLESS = mapStudy({ id: 'endless', pixels: [4000, 4000] });
const QUICK = pointsStudy([[5, 0, 0]]);

test('every result has the same bits on any number of threads', async () => {
  const all = ({ solve, audit }) =>
    Promise.all([
      audit(LARGE).then(({ surfaces }) => surfaces),
      ...[
        [mapStudy({ pixels: [37, 29] })],
        [mapStudy({ pixels: [7, 9] }), 'reference'],
        [patternStudy(range(-50, 50, 101), range(-9, 9, 7))],
        [spreadingStudy([5, 50, 500])],
        [LINK],
      ].map(async ([study, method]) => (await solve(LARGE, study, method)).data),
    ]);
  expect(await all(three)).toEqual(await all(one));
});

describe.each([
  ['direct', ENDLESS],
  ['reference', ENDLESS],
  ['reference', patternStudy(range(-90, 90, 4000), range(-90, 90, 4000))],
])('a cancelled %s study %#', (method, study) => {
  test('rejects with the reason, and frees its thread', async () => {
    const stop = new AbortController();
    const watch = { signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) };
    await expect(one.solve(LARGE, study, method, watch)).rejects.toThrow('enough');
    expect((await one.solve(LARGE, QUICK)).data.peak.positionM).toEqual([5, 0, 0]);
  });
});

test('a run reports progress that only rises, and delivers its results in order', async () => {
  const scenario = checked({ ...LARGE, studies: [mapStudy({ pixels: [160, 160] }), QUICK, LINK] });
  const [told, delivered] = [[], []];
  await runScenario(three.pool, {
    scenario,
    studyIndices: [0, 2],
    method: 'auto',
    onProgress: (fraction, step) => told.push({ fraction, step }),
    onResult: ({ study }) => void delivered.push(study.id),
  });
  expect(delivered).toEqual(['map', 'link']);
  expect([...new Set(told.map(({ step }) => step))]).toEqual(['power audit', 'map', 'link']);
  expect(told.filter(({ step }) => step === 'map').length).toBeGreaterThan(1);
  for (const [index, { fraction }] of told.entries()) {
    expect(fraction).toBeGreaterThanOrEqual((told[index - 1]?.fraction ?? 0) - 1e-12);
    expect(fraction).toBeLessThanOrEqual(1);
  }
});

describe('a run that fails', () => {
  const order = { scenario: checked({ ...LARGE, studies: [QUICK, ENDLESS] }), studyIndices: [0, 1], method: 'auto' };

  test('in a delivery stops the next study', async () => {
    const onResult = () => Promise.reject(new Error('disk full'));
    await expect(runScenario(one.pool, { ...order, onResult })).rejects.toThrow('disk full');
    expect((await one.solve(LARGE, QUICK)).type).toBe('points');
  });

  test('in a study first lets the delivery finish', async () => {
    const stop = new AbortController();
    let isDelivered = false;
    const onResult = async () => {
      stop.abort(new Error('enough'));
      isDelivered = await sleep(50, true);
    };
    await expect(runScenario(one.pool, { ...order, signal: stop.signal, onResult })).rejects.toThrow('enough');
    expect(isDelivered).toBe(true);
  });
});

test.each([
  ['leader', { name: 'leader dies', studies: [QUICK] }],
  ['helper', { studies: [mapStudy({ pixels: [777, 4000] })] }],
])('when a %s dies the request fails, and the pool goes on', async (_role, fatal) => {
  const pool = new WorkerPool(fileURLToPath(new URL('support/mortal-worker.js', import.meta.url)), 2);
  onTestFinished(() => pool.close());
  const ask = (more) =>
    pool.ask('study', { scenario: checked({ ...LARGE, ...more }), studyIndex: 0, method: 'direct' });
  await expect(ask(fatal)).rejects.toThrow(/exited/);
  expect((await ask({ studies: [mapStudy()] })).data).toEqual((await one.solve(LARGE, mapStudy())).data);
});

test.skipIf(process.platform === 'win32').each([
  ['computing', { ...LARGE, studies: [QUICK, ENDLESS] }],
  [
    'writing',
    scene({ surfaces: [panel({ columns: 1, rows: 1 })], studies: [mapStudy({ id: 'probe', pixels: [1000, 1000] })] }),
  ],
])('Ctrl-C while %s leaves the folder as it was', async (name, input) => {
  const out = inFolder(name);
  await mkdir(out);
  writeFileSync(`${out}/probe.csv`, 'earlier');
  writeFileSync(inFolder(`${name}.json`), JSON.stringify(input));
  const { child, ended } = start('run', inFolder(`${name}.json`), '--out', out, '--pictures', 'none');
  onTestFinished(() => void child.kill('SIGKILL'));
  const isWriting = () =>
    readdirSync(out).some((file) => file.endsWith('.part') && readFileSync(`${out}/${file}`).length > 0);
  await vi.waitFor(() => expect(isWriting()).toBe(true), { timeout: 120_000, interval: 20 });
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT' });
  expect(readdirSync(out)).toEqual(['probe.csv']);
  expect(readFileSync(`${out}/probe.csv`, 'utf8')).toBe('earlier');
});
