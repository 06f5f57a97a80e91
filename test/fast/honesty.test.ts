// What is said of the fast method's error, where the largest field is not its measure.

import { expect, test } from 'vitest';
import { finiteGainDb } from '../../src-shared/studies/coverage-statistics.ts';
import { headlinesOf } from '../../src-shared/studies/present.ts';
import { checked } from '../support/load.ts';
import { antenna, mapStudy, panel, polar, scene, spreadingStudy } from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';

const { pool, solve } = useSolver(1);
const PLATE = scene({ surfaces: [panel({ columns: 40, rows: 40, pitchM: [0.05, 0.05] })] });
/** sin θ = λ/D */
const NULL_DEG = (Math.asin(0.05) * 180) / Math.PI;
const errorOf = (result) => headlinesOf(result).find(({ label }) => label === 'Error of the fast method')?.value;

test('a spreading factor is never left to one tolerance', async () => {
  const study = spreadingStudy([1, 100, 1e5], { toward: { azimuthDeg: NULL_DEG } });
  const [fast, direct] = [await solve(PLATE, study, 'fast'), await solve(PLATE, study, 'direct')];
  expect([fast.method, fast.data]).toEqual(['direct', direct.data]);
});

test('a map in a null says what its error is measured against, and that it is under the floor', async () => {
  const result = await solve(PLATE, mapStudy({ center: polar(NULL_DEG, 0, 1e8), sizeM: [1, 1] }), 'fast');
  expect(errorOf(result)).toMatch(/of the root sum of squares/);
  expect(result.warnings.map(({ message }) => message).join()).toMatch(/wholly under the fast method's error floor/);
});

test('behind a lossy wall, the floor falls with the field', async () => {
  const wall = {
    id: 'wall',
    from: [4, -50],
    to: [4, 50],
    baseM: -50,
    heightM: 100,
    thicknessM: 0.5,
    material: 'concrete',
  };
  const input = { ...PLATE, transmitters: [antenna([3, 0, 0])], site: { walls: [wall], maxReflections: 0 } };
  const result = await solve(input, mapStudy({ center: [20, 0, 0], sizeM: [4, 2], pixels: [48, 32] }), 'fast');
  expect(result.accuracy.floorVPerM / result.data.peak.fieldVPerM).toSatisfy((share) => share > 3e-4 && share < 1e-2);
  expect(errorOf(result)).toMatch(/of each sum|of a panel's largest field/);
});

test("a sweep states its error, and the highest of its steps' floors", async () => {
  const sweep = {
    id: 'sweep',
    type: 'sweep',
    study: 'map',
    parameter: '/transmitters/0/fieldVPerM',
    values: [1, 70, 0.001, 3],
  };
  const scenario = checked({ ...PLATE, studies: [mapStudy(), sweep] });
  const [one, all] = await Promise.all(
    [0, 1].map((studyIndex) => pool.ask('study', { scenario, studyIndex, method: 'fast' })),
  );
  expect(all.accuracy.floorVPerM / one.accuracy.floorVPerM).toBeCloseTo(70, 3);
  expect(errorOf(all)).toMatch(/of the largest field/);
});

test('a gain over next to nothing is still a number', () => expect(finiteGainDb(1e-3, 1e-320)).toBeCloseTo(3170, 1));
