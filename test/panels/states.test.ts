import { describe, expect, test } from 'vitest';
import { antenna, db, FREQUENCY_HZ, matrixOf, panel, planeWave, polar, rad, scene, steer } from '../support/scenes.ts';
import { hasShared, sharedText } from '../support/shared-files.ts';
import { audit, cells, channel, link, solve } from '../support/solve.ts';

const withCell = (cell, more = {}, frequencyHz = FREQUENCY_HZ) =>
  scene({ frequencyHz, surfaces: [panel({ cell, ...more })] });
const s1p = (...rows) => ['# GHz S MA R 50', ...rows].join('\n');
const valuesOf = (input, files) => [...cells(input, files).discrete.values];
const near = (magnitude, phaseDeg) =>
  [Math.cos(rad(phaseDeg)), Math.sin(rad(phaseDeg))].map((part) => expect.closeTo(magnitude * part, 9));
const messagesOf = (input, files?) =>
  audit(input, files)
    .warnings.map(({ message }) => message)
    .join('\n');

test('a file is interpolated in magnitude and unwrapped phase, up to its ends', () => {
  const files = { a: s1p('2 0.8 120', '4 0.4 -100') };
  const at = (frequencyHz) => valuesOf(withCell({ states: [{ file: 'a' }] }, {}, frequencyHz), files);
  expect(at(2.5e9)).toEqual(near(0.7, 155));
  expect(at(2e9)).toEqual(near(0.8, 120));
  expect(at(4e9)).toEqual(near(0.4, -100));
  expect(() => at(4.001e9)).toThrow(
    /states\[0\].file is "a", which covers 2 GHz to 4 GHz. The frequency 4.001 GHz is outside/,
  );
});

test('a metal reference gives Γ = −S/S_metal, and leaves typed states alone', () => {
  const cell = { states: [{ file: 'a' }, { magnitude: 0.5, phaseDeg: 30 }], metalReference: 'metal' };
  const files = { a: s1p('2 0.4 10', '4 0.4 10'), metal: s1p('1 0.8 -50', '3.5 0.8 -50') };
  expect(valuesOf(withCell(cell), files)).toEqual([...near(0.5, 240), ...near(0.5, 30)]);
  expect(() => valuesOf(withCell(cell, {}, 3.9e9), files)).toThrow(
    /metalReference is "metal", which covers 1 GHz to 3.5 GHz/,
  );
  expect(() => valuesOf(withCell(cell), { ...files, metal: s1p('1 0 0', '5 0 0') })).toThrow(/reflects nothing/);
});

test('a magnitude above 1 is warned of, and named as the cause of excess power', () => {
  const input = withCell({ states: [{ file: 'a' }] });
  expect(messagesOf(input, { a: s1p('2 1.2 180', '4 1.2 180') })).toMatch(
    /above 1 in state 0, 1.2 at 2.998 GHz[^]*Cause: its states have magnitudes above 1/,
  );
  expect(messagesOf(input, { a: s1p('2 1 180', '4 1 180') })).toBe('');
});

test("a panel that transmits is warned of a state that is a file's reflection", () => {
  const files = { 'a.s2p': s1p('2 0.1 0 0.9 0 0.9 0 0.1 0', '4 0.1 0 0.9 0 0.9 0 0.1 0') };
  const messagesWith = (state) =>
    messagesOf(
      withCell({ states: [{ file: 'a.s2p', ...state }] }, { modes: [{ through: true, profile: { type: 'uniform' } }] }),
      files,
    );
  expect(messagesWith({})).toMatch(/state 0 is a file's reflection. Set each state's parameter to "S21"/);
  expect(messagesWith({ parameter: 'S21' })).not.toMatch(/reflection/);
});

test('a cell takes the state that reaches farthest along Γ, and a listed state as it stands', () => {
  const cell = {
    states: [
      { magnitude: 0.2, phaseDeg: 0 },
      { magnitude: 1, phaseDeg: 60 },
      { magnitude: 1, phaseDeg: -60 },
    ],
  };
  const statesOf = (profile) => [
    ...cells(withCell(cell, { rows: 1, columns: 3, modes: [{ profile }] })).discrete.states,
  ];
  // 0° ties between the strong states, and is turned toward 60°. At 180° the weak state does least harm.
  expect(statesOf({ type: 'matrix', phaseDeg: [[0, -1, 180]] })).toEqual([1, 2, 0]);
  expect(statesOf({ type: 'matrix', states: [[0, 2, 1]] })).toEqual([0, 2, 1]);
});

test('four listed states are two bits', () => {
  const states = [0, 90, 180, 270].map((phaseDeg) => ({ magnitude: 1, phaseDeg }));
  // A quarter turn from cell to cell, half way between the states: every cell ties.
  const more = { pitchM: [0.05, 0.05], modes: [steer(30)] };
  expect(cells(withCell({ states }, more)).discrete.states).toEqual(
    cells(withCell({ phaseBits: 2 }, more)).discrete.states,
  );
});

const OBLIQUE = { columns: 90, rows: 60, modes: [steer(37.3, 11.7)] };
const lossDb = (cell) => -db(audit(withCell(cell, OBLIQUE)).surfaces[0].stateLoss[0].ratio);

test.each([1, 2, 3])('%d bits lose sinc²(π/2^b) to an ideal panel', (phaseBits) => {
  const half = Math.PI / 2 ** phaseBits;
  expect(lossDb({ phaseBits })).toBeCloseTo(-2 * db(Math.sin(half) / half), 1);
});

test('two lossy states lose |s₁ − s₀|²/π², in the audit as in the beam', () => {
  const cell = {
    states: [
      { magnitude: 0.9, phaseDeg: 0 },
      { magnitude: 0.6, phaseDeg: 130 },
    ],
  };
  const expectedDb = -db((0.81 + 0.36 - 2 * 0.54 * Math.cos(rad(130))) / Math.PI ** 2);
  const beam = { id: 'beam', type: 'points', points: [polar(37.3, 11.7, 1e5)] };
  const [real, ideal] = [cell, undefined].map((each) => solve(withCell(each, OBLIQUE), beam).data.peak.fieldVPerM);
  expect(lossDb(cell)).toBeCloseTo(expectedDb, 1);
  expect(2 * db(ideal / real)).toBeCloseTo(expectedDb, 1);
});

test('a matrix of states loses as much, at its first receiver, as the profile that it was taken from', () => {
  const receivers = [
    { id: 'behind', position: polar(160, 0, 900) },
    { id: 'user', position: polar(37.3, 11.7, 9000) },
  ];
  const { states } = cells(withCell({ phaseBits: 1 }, OBLIQUE)).discrete;
  const modes = [{ profile: { type: 'matrix', states: matrixOf(60, 90, (row, column) => states[90 * row + column]) } }];
  const listed = withCell({ phaseBits: 1 }, { ...OBLIQUE, modes });
  expect(audit({ ...listed, receivers }).surfaces[0].stateLoss).toEqual([
    { side: 'front', receiver: 'user', ratio: expect.closeTo(4 / Math.PI ** 2, 2) },
  ]);
  expect(audit(listed).surfaces[0].stateLoss).toBeUndefined();
});

test.each([
  [{ file: 'm' }, /values is missing/],
  [
    { file: 'm', values: 'states' },
    /has the state 2 in row 2, column 1 of its matrix, but this cell has only the states 0 to 1/,
  ],
  [{ file: 'm', values: 'states', phaseDeg: matrixOf(2, 2, () => 0) }, /must have either/],
  [{ states: matrixOf(2, 2, () => 0), values: 'states' }, /values goes with a file only/],
])('a matrix that cannot be used is refused: %#', (keys, message) =>
  expect(() =>
    cells(withCell({ phaseBits: 1 }, { rows: 2, columns: 2, modes: [{ profile: { type: 'matrix', ...keys } }] }), {
      m: '0,1\n2,0',
    }),
  ).toThrow(message),
);

test.each(['huygens', 'reciprocal'])("the weighted sum of the cells' channels is the link, %s", (radiation) => {
  const modes = [steer(20), { through: true, share: 2, profile: { type: 'focus', point: polar(170, 0, 3) } }];
  const input = scene({
    transmitters: [antenna(polar(-30, 10, 3), { polarization: 'rhcp' })],
    receivers: [
      { id: 'a', position: polar(20, 5, 4), antenna: { pattern: 'dipole', axis: [0, 1, 2] } },
      { id: 'b', position: polar(170, 0, 3) },
    ],
    surfaces: [
      panel({
        radiation,
        modes,
        cell: { phaseBits: 2 },
        budget: { reflectivity: 0.2 },
        polarization: { u: [1, 0], v: [0, 2] },
      }),
      panel({ id: 'other', center: [0, 2, 0] }),
    ],
  });
  for (const side of ['front', 'back']) {
    const { cells: signals, settings, fixedSurface, fixedOther } = channel(input, side);
    for (const [index, row] of link(input).entries()) {
      let [re, im] = fixedSurface.subarray(2 * index);
      for (let at = 0; at < settings.length; at += 2) {
        re += signals[index][at] * settings[at] - signals[index][at + 1] * settings[at + 1];
        im += signals[index][at] * settings[at + 1] + signals[index][at + 1] * settings[at];
      }
      expect((re ** 2 + im ** 2) / row.surfaceW).toBeCloseTo(1, 10);
      expect(((re + fixedOther[2 * index]) ** 2 + (im + fixedOther[2 * index + 1]) ** 2) / row.totalW).toBeCloseTo(
        1,
        10,
      );
    }
  }
});

describe.skipIf(!hasShared('samples/touchstone'))('the CST varactor cell in ../shared', () => {
  test("has, at one of its files' own frequencies, the quotient of their rows", () => {
    const files = {
      cell: sharedText('samples/touchstone/cst_unitcell_5V.s1p'),
      metal: sharedText('samples/touchstone/cst_unitcell_metal.s1p'),
    };
    const rowOf = (text) =>
      text
        .split('\n')
        .filter((line) => /^\s*\d/.test(line))[500]
        .trim()
        .split(/\s+/)
        .map(Number);
    const [[frequencyGhz, a, b], [, c, d]] = [rowOf(files.cell), rowOf(files.metal)];
    expect(files.cell).toMatch(/^# GHz S RI/im);
    const input = {
      ...withCell({ states: [{ file: 'cell' }], metalReference: 'metal' }, {}, 1e9 * frequencyGhz),
      transmitters: [planeWave()],
    };
    expect(valuesOf(input, files)).toEqual(
      [a * c + b * d, b * c - a * d].map((part) => expect.closeTo(-part / (c * c + d * d), 9)),
    );
  });
});
