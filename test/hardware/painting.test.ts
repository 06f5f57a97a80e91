import { describe, expect, test } from 'vitest';
import { paintableMode, Stroke, withSideProfile } from '../../src-renderer/cells/stroke.ts';
import { checked } from '../support/load.ts';
import { panel, pointsStudy, scene, steer } from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size } from '../support/vectors.ts';

const { pool, solve } = useSolver(1);
const SMALL = { columns: 8, rows: 6 };
const PROBES = pointsStudy([
  [3, 2, 0.3],
  [-2, 1, -0.4],
  [1, -1, 0],
]);
const PAINT = { state: 1, phaseDeg: 45, magnitude: 1 };
const LOSSY = {
  states: [
    { magnitude: 0.9, phaseDeg: 10 },
    { magnitude: 0.2, phaseDeg: 60 },
    { magnitude: 0.7, phaseDeg: -150 },
  ],
};

const cellsOf = (input, side = 'front') => pool.ask('cells', { scenario: checked(input), surfaceId: 'ris', side });
const fieldOf = async (input) => [...(await solve(input, PROBES, 'reference')).data.field.coherentVPerM];

/** As the Cells view does it. */
async function painted(input, side, paint, draw) {
  const [written] = input.surfaces;
  const [surface] = checked(input).surfaces;
  const stroke = new Stroke(await cellsOf(input, side), paint);
  draw(stroke);
  const profile = stroke.profile(written.modes[paintableMode(surface, side)]?.profile);
  return { ...input, surfaces: [{ ...written, modes: withSideProfile(written.modes, surface, side, profile) }] };
}

describe('a profile that becomes a matrix gives the same field', () => {
  const bothSides = [
    { ...steer(30), share: 2 },
    { share: 3, through: true, profile: { type: 'focus', point: [-2, 1, 0] } },
    { ...steer(-20, 10), share: 0.5 },
    { ...steer(5), share: 0 },
  ];
  test.each([
    ['one beam', { modes: [steer(37, 11)] }, 'front', 1],
    ['two beams, and one behind', { modes: bothSides, budget: { reflectivity: 0.1 } }, 'front', 3],
    ['the back', { modes: bothSides }, 'back', 4],
    ['two bits', { modes: bothSides, cell: { phaseBits: 2 } }, 'front', 3],
    ['lossy states', { modes: [steer(37)], cell: LOSSY }, 'front', 1],
  ])('%s', async (_, more, side, modeCount) => {
    const before = scene({ surfaces: [panel({ ...SMALL, ...more })] });
    const after = await painted(before, side, PAINT, () => undefined);
    expect(after.surfaces[0].modes).toHaveLength(modeCount);
    expect(paintableMode(checked(after).surfaces[0], side)).toBeDefined();
    const expected = await fieldOf(before);
    expect(gap(await fieldOf(after), expected) / size(expected)).toBeLessThan(1e-8);
  });
});

test('a quick drag leaves no gap, stays on the panel, and a weak state stays as it was painted', async () => {
  const before = scene({ surfaces: [panel({ ...SMALL, cell: LOSSY })] });
  const after = await painted(before, 'front', PAINT, (stroke) => {
    stroke.line([-2, -2], [3, 3], [0, 0]);
    stroke.line([2, 5], [2, 5], [Infinity, 0]);
    stroke.line([7, 0], [7, 0], [1, 1]);
  });
  const rows = ['12222211', '21222211', '22122222', '22212222', '22222222', '11111111'];
  expect((await cellsOf(after)).discrete.states.join('')).toBe(rows.join(''));
});

test('a stroke on a matrix keeps the typed values, and shares the rows that it missed', async () => {
  const phaseDeg = Array.from({ length: 6 }, () => Array(8).fill(270));
  const before = scene({ surfaces: [panel({ ...SMALL, modes: [{ profile: { type: 'matrix', phaseDeg } }] })] });
  const dot = (stroke) => stroke.line([1, 2], [1, 2], [0, 0]);
  const { profile } = (await painted(before, 'front', PAINT, dot)).surfaces[0].modes[0];
  expect(profile).toEqual({ type: 'matrix', phaseDeg: phaseDeg.with(2, phaseDeg[2].with(1, 45)) });
  expect(profile.phaseDeg[0]).toBe(phaseDeg[0]);

  const dimmed = await cellsOf(await painted(before, 'front', { ...PAINT, magnitude: 0.5 }, dot));
  expect([...dimmed.magnitude]).toEqual(Array(48).fill(1).with(17, 0.5));
});

test('a stroke that changes no cell says so', async () => {
  const stroke = new Stroke(await cellsOf(scene()), { ...PAINT, phaseDeg: -180 });
  stroke.line([0, 0], [0, 0], [Infinity, Infinity]);
  expect(stroke.isChanged).toBe(false);
});
