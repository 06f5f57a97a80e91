import { describe, expect, test, vi } from 'vitest';
import { toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt } from '../../src-shared/geometry/point-set.ts';
import { coherentAt } from '../../src-shared/results/field.ts';
import { checkedFastField } from '../../src-worker/fast/check.ts';
import { fastField } from '../../src-worker/fast/fast-field.ts';
import { orderFor } from '../../src-worker/fast/order.ts';
import { planFast } from '../../src-worker/fast/plan.ts';
import { rootSumVPerM } from '../../src-worker/fast/root-sum.ts';
import { Summer } from '../../src-worker/fast/summer.ts';
import { rootSumAt } from '../support/root-sum.ts';
import { alone } from '../support/solve.ts';
import { errorsOf, solved } from './support/measure.ts';
import { apertureOf, dice, gridNear, PLACES, sceneOf } from './support/scenes.ts';

/** The first try's own field: neither refining nor the fallback had a part in it. */
function expectToHold(scene, name) {
  const { field, summation } = solved('fast', scene);
  expect(summation, name).toMatchObject({ method: 'fast', accuracy: { outcome: 'held' } });
  const errors = errorsOf(field, scene);
  expect(errors.coherent, name).toBeLessThanOrEqual(scene.tolerance);
  expect(errors.diffuse, name).toBeLessThanOrEqual(scene.tolerance);
  return errors;
}

const FACING_X = { centerM: [0, 0, 0], n: [1, 0, 0], u: [0, 1, 0], v: [0, 0, 1], pitchUM: 0.005, pitchVM: 0.005 };
const halfWavePanel = (side, profile, aperture = {}) =>
  apertureOf(dice(1), side, side, profile, { panel: FACING_X, aperture: { diffuseV2: null, ...aperture } });
const wall = (centerM, widthM, side) => ({
  kind: 'grid',
  centerM,
  stepUM: [0.1 * (widthM / side), widthM / side, 0],
  stepVM: [0, 0, widthM / side],
  columns: side,
  rows: side,
});
const PLAIN = {
  waves: { apertures: [halfWavePanel(60, 'oneBitNoise')] },
  points: wall([4, 1, 0], 2, 60),
  tolerance: 1e-3,
};

describe('the tolerance holds against reference', () => {
  test.each(PLACES)('in random scenes: %s', (place) => {
    const condense = vi.spyOn(Summer.prototype, 'condense');
    let condensed = 0;
    for (let seed = 0; seed < 20; seed++) {
      condense.mockClear();
      expectToHold(sceneOf(100 * PLACES.indexOf(place) + seed, 60, place), `seed ${seed}`);
      condensed += Number(condense.mock.calls.length > 0);
    }
    // Plain sums alone would hold it too.
    expect(condensed).toBeGreaterThanOrEqual(8);
  });

  test.each([
    ['one row of cells', [3000, 1], [50, 50]],
    ['one column of cells onto one row of points', [1, 3000], [3000, 1]],
    ['a large panel, whose segments merge over several levels', [210, 170], [70, 70]],
    ['one cell', [1, 1], [9, 9]],
    ['one point', [40, 40], [1, 1]],
  ])('for %s', (_name, cells, pixels) => {
    for (const [seed, plane] of ['wide', 'cutting'].entries()) {
      const roll = dice(seed);
      const aperture = apertureOf(roll, ...cells, 'oneBitBeam', { panel: FACING_X });
      expectToHold(
        { waves: { apertures: [aperture] }, points: gridNear(roll, aperture.panel, plane, ...pixels), tolerance: 1e-4 },
        plane,
      );
    }
  });

  test('far from a strong beam, which must not leak into the map', () => {
    const aperture = halfWavePanel(150, 'mirror');
    const scene = { waves: { apertures: [aperture] }, points: wall([30, 25, 20], 6, 40), tolerance: 1e-4 };
    expect(expectToHold(scene).isNull).toBe(true);
  });

  test.each([1e-100, 1e100])('for a source of strength %d, beyond float32', (strength) => {
    const [aperture] = PLAIN.waves.apertures;
    const fieldVPerM = aperture.fieldVPerM.map((value) => value * strength);
    expect(expectToHold({ ...PLAIN, waves: { apertures: [{ ...aperture, fieldVPerM }] } }).largest).toBeGreaterThan(0);
  });

  test('for a panel a million wavelengths long', () => {
    const aperture = apertureOf(dice(2), 500, 1, 'oneBitNoise', { panel: { ...FACING_X, pitchUM: 50 } });
    expectToHold({ ...PLAIN, waves: { apertures: [aperture] }, points: wall([1e5, 0, 0], 1, 12) });
  });
});

test.each([1e-5, 1e-3, 0.011])('both methods hold at %d wavelengths above the cells themselves', (height) => {
  const points = { ...wall([0.01 * height, 0, 0], 0.165, 11), stepUM: [0, 0.015, 0] };
  const scene = { waves: { apertures: [halfWavePanel(31, 'beam')] }, points, tolerance: 1e-4 };
  expectToHold(scene);
  expect(errorsOf(solved('direct', scene).field, scene).coherent).toBeLessThan(5e-5);
});

test('weak regions keep their shape beside a field a million times as strong', () => {
  const [weak] = PLAIN.waves.apertures;
  const strong = { ...weak, panel: { ...weak.panel, centerM: [0, 1.9, 0], n: [0, 1, 0], u: [1, 0, 0] } };
  const apertures = [weak, { ...strong, fieldVPerM: weak.fieldVPerM.map((value) => 1e7 * value) }];
  const [fast, direct] = ['fast', 'direct'].map((choice) => solved(choice, { ...PLAIN, waves: { apertures } }).field);
  const all = [...fast.diffuseVPerM.keys()];
  const behindStrong = all.filter((index) => toLocal(strong.panel, pointAt(PLAIN.points, index))[2] < 0);
  const most = (indices, valueAt) => Math.max(...indices.map(valueAt));
  const level = most(behindStrong, (index) => coherentAt(direct, index));
  expect(most(all, (index) => coherentAt(direct, index))).toBeGreaterThan(1e6 * level);
  expect(most(behindStrong, (index) => Math.abs(coherentAt(fast, index) - coherentAt(direct, index)))).toBeLessThan(
    1e-3 * level,
  );
});

test('the order keeps Chebyshev interpolation of a wave within its bound, and has few nodes to spare', () => {
  const errorOf = (radians, order) => {
    const nodes = Array.from({ length: order }, (_, node) => Math.cos((Math.PI * (node + 0.5)) / order));
    const weightOf = (x, own) =>
      nodes.reduce((product, node) => (node === own ? product : (product * (x - node)) / (own - node)), 1);
    const gapAt = (x, wave) =>
      nodes.reduce((gap, node) => gap - weightOf(x, node) * wave(radians * node), wave(radians * x));
    return Math.max(
      ...Array.from({ length: 101 }, (_, step) => Math.hypot(gapAt(step / 100, Math.cos), gapAt(step / 100, Math.sin))),
    );
  };
  for (const radians of [0.01, 0.5, 3, 12, 48]) {
    for (const error of [1e-2, 1e-4, 1e-7]) {
      const order = orderFor(radians, 1e9, error);
      expect(errorOf(radians, order)).toBeLessThan(error);
      expect(errorOf(radians, Math.max(0, order - 5))).toBeGreaterThan(error);
    }
  }
});

test.each(['huygens', 'reciprocal'])("the %s root sum of squares is that of the cells' fields", (radiation) => {
  const waves = { apertures: [halfWavePanel(9, 'holes', { radiation })] };
  const pointM = [0.03, 0.05, -0.02];
  expect(rootSumVPerM(waves.apertures, pointM) / rootSumAt(waves, pointM)).toBeCloseTo(1, 12);
});

describe('the check', () => {
  const TOO_COARSE = 1e6;
  const checked = (tries) =>
    checkedFastField(alone, planFast(PLAIN.waves.apertures, PLAIN.points, 1e-3), PLAIN.waves, tries);

  test('measures an error near the true one, and states the floor', () => {
    const { field, accuracy } = checked([300]);
    const { coherent, largest } = errorsOf(field, PLAIN);
    expect(accuracy.outcome).toBe('held');
    expect(coherent).toBeGreaterThan(1e-5);
    expect(accuracy.measuredError / coherent).toBeGreaterThan(0.1);
    expect(accuracy.measuredError / coherent).toBeLessThan(1.1);
    expect(accuracy.floorVPerM / (1e-3 * largest)).toBeCloseTo(1, 3);
  });

  test("does not blame the fast method for the direct sum's rounding", () => {
    const scene = { ...PLAIN, points: wall([400, 100, 0], 2, 30) };
    const tolerance = solved('fast', { ...scene, tolerance: 1e-4 }).summation.accuracy.measuredError / 2;
    expect(errorsOf(solved('direct', scene).field, scene).coherent).toBeGreaterThan(tolerance);
    expectToHold({ ...scene, tolerance });
  });

  test('refines a try that misses', () => {
    const { field, accuracy } = checked([TOO_COARSE, 0.8]);
    expect(accuracy.outcome).toBe('refined');
    expect(errorsOf(field, PLAIN).coherent).toBeLessThan(1e-3);
  });

  test('gives the direct sum when every try misses', () => {
    const { field, accuracy } = checked([TOO_COARSE, TOO_COARSE]);
    expect(accuracy).toMatchObject({ outcome: 'replaced', floorVPerM: 0 });
    expect(accuracy.measuredError).toBeGreaterThan(1e-3);
    expect(field).toEqual(solved('direct', PLAIN).field);
  });

  test('does not let a broken sum pass as fast', () => {
    vi.spyOn(Summer.prototype, 'radiate').mockImplementation(() => undefined);
    const { field, summation } = solved('fast', PLAIN);
    expect(summation).toMatchObject({ method: 'direct', accuracy: { outcome: 'replaced' } });
    expect(field).toEqual(solved('direct', PLAIN).field);
  });
});

test('ten times the cells and the points take under twenty times the work', () => {
  const workOf = (side) => {
    const waves = { apertures: [halfWavePanel(side, 'oneBitNoise')] };
    const plan = planFast(waves.apertures, wall([20, 0, 0], 30, side), 1e-3);
    const scale = rootSumAt(waves, [20, 0, 0]);
    return fastField(alone, plan, waves, { errorVPerM: 1e-3 * scale, mostShare: 1e-3 }, scale).spentNs;
  };
  expect(workOf(316) / workOf(100)).toBeLessThan(20);
});
