import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AIMED, antenna, db, LINK, matrixOf, optimised, panel, polar, rad, scene } from '../support/scenes.ts';
import { audit, cells, channel, link } from '../support/solve.ts';
import { useSolver } from '../support/threads.ts';

const HORN = { pattern: 'cosine', gainDbi: 25, aimAt: [0, 0, 0] };
const LOSSY = {
  states: [
    { magnitude: 0.9, phaseDeg: 10 },
    { magnitude: 0.3, phaseDeg: 100 },
    { magnitude: 0.7, phaseDeg: 215 },
  ],
};

/** Horns keep the direct path out. */
const served = (places, surface, gain = HORN) =>
  scene({
    transmitters: [antenna(polar(-40, 0, 300), { antenna: gain })],
    receivers: Object.entries(places).map(([id, place]) => ({ id, position: polar(...place), antenna: gain })),
    surfaces: [panel({ columns: 32, rows: 32, pitchM: [0.05, 0.05], ...surface })],
  });

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const place = fc.tuple(between(-70, 70), between(-40, 40), between(0.5, 3));
const anyCell = fc.oneof(
  fc.record({ phaseBits: fc.integer({ min: 1, max: 2 }) }),
  fc.record({
    states: fc.array(
      fc.record({ magnitude: between(0, 1), phaseDeg: fc.integer({ min: 0, max: 23 }).map((step) => 15 * step) }),
      { minLength: 1, maxLength: 4 },
    ),
  }),
);

test('one receiver gets the best of all settings, with lossy states, a parasitic reflection and the direct path', async () => {
  const property = fc.property(place, place, anyCell, between(0, 0.5), (from, to, cell, reflectivity) => {
    const count = cell.states?.length ?? 2 ** cell.phaseBits;
    const [rows, columns] = count > 2 ? [2, 3] : [3, 4];
    const withMode = (mode) =>
      scene({
        transmitters: [antenna(polar(...from))],
        receivers: [{ id: 'rx', position: polar(to[0], to[1], to[2] + 3), polarization: { slantDeg: 30 } }],
        surfaces: [panel({ rows, columns, pitchM: [0.09, 0.12], cell, budget: { reflectivity }, modes: [mode] })],
      });
    // That these sum to the link is held in states.test.ts.
    const {
      cells: [h],
      fixedSurface,
      fixedOther,
    } = channel(withMode({ profile: { type: 'uniform' } }));
    const states = (
      cell.states ?? Array.from({ length: count }, (_, state) => ({ magnitude: 1, phaseDeg: (360 * state) / count }))
    ).map(({ magnitude, phaseDeg }) => [magnitude * Math.cos(rad(phaseDeg)), magnitude * Math.sin(rad(phaseDeg))]);
    const bestFrom = (at, re, im) =>
      at === h.length
        ? re * re + im * im
        : Math.max(
            ...states.map(([a, b]) => bestFrom(at + 2, re + h[at] * a - h[at + 1] * b, im + h[at] * b + h[at + 1] * a)),
          );
    const best = bestFrom(0, fixedSurface[0] + fixedOther[0], fixedSurface[1] + fixedOther[1]);
    expect(link(withMode(optimised(['rx'])))[0].totalW / best).toBeCloseTo(1, 9);
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test('two panels with one goal find the best of their joint settings', () => {
  const withModes = (...modes) =>
    scene({
      transmitters: [antenna(polar(-20, 5, 1))],
      receivers: [{ id: 'rx', position: polar(50, 0, 2), polarization: { slantDeg: 85 } }],
      surfaces: [
        panel({ rows: 1, columns: 3, pitchM: [0.07, 0.2], cell: LOSSY, modes: [modes[0]] }),
        panel({
          id: 'other',
          center: [0, 0.4, 0.3],
          rows: 1,
          columns: 3,
          pitchM: [0.07, 0.2],
          cell: { phaseBits: 1 },
          modes: [modes[1]],
        }),
      ],
    });
  const row = (code, count) => ({
    profile: { type: 'matrix', states: [[0, 1, 2].map((cell) => Math.floor(code / count ** cell) % count)] },
  });
  const all = Array.from(
    { length: 27 * 8 },
    (_, code) => link(withModes(row(code % 27, 3), row(Math.floor(code / 27), 2)))[0].totalW,
  );
  expect(link(withModes(optimised(['rx']), optimised(['rx'])))[0].totalW / Math.max(...all)).toBeCloseTo(1, 9);
});

test('continuous cells add every path in phase', () => {
  const input = served({ rx: [25, 10, 6] }, { budget: { reflectivity: 0.3 }, modes: [optimised(['rx'])] }, AIMED);
  const {
    cells: [h],
    fixedSurface,
    fixedOther,
  } = channel(input);
  let reach = Math.hypot(fixedSurface[0] + fixedOther[0], fixedSurface[1] + fixedOther[1]);
  for (let re = 0; re < h.length; re += 2) reach += Math.hypot(h[re], h[re + 1]);
  expect(link(input)[0].totalW / reach ** 2).toBeCloseTo(1, 9);
});

test('a 32 × 32 2-bit panel lowers a receiver in its first side lobe by 25 dB, for under 1 dB', () => {
  // The first side lobe of a uniform aperture is at Δ sin θ = 1.43 λ/D.
  const sideLobeDeg = (Math.asin(Math.sin(rad(20)) + (1.43 * 0.1) / 1.6) * 180) / Math.PI;
  const levels = (mode) =>
    link(served({ user: [20, 0, 200], eve: [sideLobeDeg, 0, 200] }, { cell: { phaseBits: 2 }, modes: [mode] })).map(
      (row) => db(row.totalW),
    );
  const plain = levels({ profile: { type: 'focus', point: polar(20, 0, 200) } });
  const nulled = levels(optimised(['user'], ['eve']));
  expect(plain[1] - plain[0]).toSatisfy((lobeDb) => Math.abs(lobeDb + 13.3) < 1.5);
  expect(plain[1] - nulled[1]).toBeGreaterThan(25);
  expect(plain[0] - nulled[0]).toBeLessThan(1);
});

test.each([[undefined], [{ phaseBits: 1 }], [{ phaseBits: 5 }], [LOSSY]])(
  'users at unequal ranges get equal power, with cells %j',
  (cell) => {
    const places = { a: [20, 0, 200], b: [-10, 15, 100], c: [50, -10, 300] };
    const levels = link(served(places, { cell, modes: [optimised(['a', 'b', 'c'])] })).map((row) => db(row.totalW));
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.15);
    // Beams that do not overlap share the power, so 1/Σ(1/P_alone) is the most. Cells that cannot taper lose about 1 dB.
    const alone = ['a', 'b', 'c'].map(
      (id, index) => link(served(places, { cell, modes: [optimised([id])] }))[index].totalW,
    );
    expect(levels[0] + db(alone.reduce((total, powerW) => total + 1 / powerW, 0))).toSatisfy(
      (shortDb) => shortDb > -1.3 && shortDb < 0,
    );
  },
);

test.each([[undefined], [{ phaseBits: 1 }], [LOSSY]])('a direct signal is cancelled, with cells %j', (cell) => {
  const [row] = link(served({ victim: [30, 0, 3] }, { cell, modes: [optimised([], ['victim'])] }, AIMED));
  expect(db(row.directW / row.totalW)).toBeGreaterThan(40);
});

test('a small panel gets the best of all settings for two users', () => {
  const withMode = (mode) =>
    served({ a: [20, 0, 5], b: [-35, 0, 7] }, { rows: 1, columns: 8, cell: { phaseBits: 1 }, modes: [mode] });
  const weakest = (mode) => Math.min(...link(withMode(mode)).map((row) => row.totalW));
  const all = Array.from({ length: 256 }, (_, code) =>
    weakest({ profile: { type: 'matrix', states: matrixOf(1, 8, (__, cell) => (code >> cell) & 1) } }),
  );
  expect(weakest(optimised(['a', 'b'])) / Math.max(...all)).toBeCloseTo(1, 9);
});

test('a null that is out of reach is warned of, and does not cost the served receiver its beam', () => {
  const withGoal = (mode) =>
    served(
      { user: [0, 0, 3], far: [30, 0, 150] },
      { rows: 16, columns: 16, radiation: 'reciprocal', modes: [mode] },
      AIMED,
    );
  const input = withGoal(optimised(['user'], ['far']));
  expect(db(link(withGoal(optimised(['user'])))[0].totalW / link(input)[0].totalW)).toBeLessThan(0.5);
  expect(audit(input).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/does not lower "far"|lowers "far" by only 0\.\d dB/),
  ]);
});

test('a receiver behind the panel names through, and takes nothing from the one in front', () => {
  const withGoal = (ids) => served({ user: [20, 0, 50], hidden: [160, 0, 50] }, { modes: [optimised(ids)] });
  expect(link(withGoal(['user', 'hidden']))[0].totalW / link(withGoal(['user']))[0].totalW).toBeCloseTo(1, 12);
  expect(audit(withGoal(['user', 'hidden'])).warnings[0].message).toMatch(
    /optimised for "hidden", which lies behind.*through/,
  );
});

test('the audit gives the levels of a mirror, of plain focusing and of the optimum', () => {
  const withMode = (mode) => served({ user: [20, 0, 60], eve: [26, 0, 60] }, { cell: { phaseBits: 2 }, modes: [mode] });
  const modes = [
    { profile: { type: 'uniform' } },
    { profile: { type: 'focus', point: polar(20, 0, 60) } },
    optimised(['user'], ['eve']),
  ];
  const [before, focused, after] = modes.map((mode) => link(withMode(mode)));
  const [user, eve] = audit(withMode(modes[2])).surfaces[0].optimised;
  for (const [index, level] of [user, eve].entries())
    expect([level.beforeW, level.focusedW, level.afterW]).toEqual(
      [before, focused, after].map((rows) => rows[index].totalW),
    );
  expect([user.role, eve.role]).toEqual(['served', 'suppressed']);
  // N cells in phase give N² of one cell's power, and errors of σ scatter Nσ² of it. Two bits lose 0.9 dB in the beam.
  expect(db(eve.withErrorsW / focused[0].totalW)).toBeCloseTo(db(rad(5) ** 2 / 1024) + 0.9 - 0.2, 0);
});

test('an optimised mode beside a fixed one takes its share of the power', () => {
  const levelWith = (modes) => link(served({ rx: [20, 0, 200] }, { modes }))[0].totalW;
  const other = { share: 3, profile: { type: 'anomalous', toward: { azimuthDeg: -30, elevationDeg: 30 } } };
  expect(levelWith([optimised(['rx']), other]) / levelWith([optimised(['rx'])])).toBeCloseTo(0.25, 2);
});

test('a panel that reflects and transmits serves a receiver on each side', () => {
  const input = scene({
    transmitters: [antenna(polar(-30, 0, 9), { antenna: HORN })],
    receivers: [
      { id: 'front', position: polar(-20, 0, 40), antenna: HORN },
      { id: 'back', position: polar(200, 0, 40), antenna: HORN },
    ],
    surfaces: [
      panel({ cell: LOSSY, modes: [optimised(['front']), optimised(['back'], [], { through: true, share: 3 })] }),
    ],
  });
  const [front, back] = link(input);
  expect(db(back.surfaceW / front.surfaceW)).toBeCloseTo(db(3), 1);
  expect(cells(input, {}, 'back').sides).toEqual(['front', 'back']);
});

const messagesOf = (input) =>
  audit(input)
    .warnings.map(({ message }) => message)
    .join('\n');

test.each([[undefined], [{ phaseBits: 2 }]])(
  'a null on top of the served receiver is given up, and warned of, with cells %j',
  (cell) => {
    const withGoal = (mode) => served({ user: [20, 0, 30], eve: [20.01, 0, 30] }, { cell, modes: [mode] });
    expect(
      db(link(withGoal(optimised(['user'])))[0].totalW / link(withGoal(optimised(['user'], ['eve'])))[0].totalW),
    ).toBeLessThan(1);
    expect(messagesOf(withGoal(optimised(['user'], ['eve'])))).toMatch(/lowers? "eve"/);
  },
);

test('a served receiver that pays for a far weaker one, or that no cell reaches, is warned of', () => {
  const input = served({ near: [20, 0, 30], far: [-10, 0, 3000] }, { modes: [optimised(['near', 'far'])] });
  expect(messagesOf(input)).toMatch(/gives "near" \d\d\.\d dB less than plain focusing/);
  input.receivers[1].antenna = { ...HORN, aimAt: polar(-10, 0, 4000) };
  expect(messagesOf(input)).toMatch(/changes nothing for "far"/);
});

test('the loss to an ideal panel is that of the states, whatever a null costs', () => {
  const input = served(
    { user: [25, 13, 3], eve: [30, 0, 4] },
    { cell: { phaseBits: 1 }, modes: [optimised(['user'], ['eve'])] },
    AIMED,
  );
  expect(audit(input).surfaces[0].stateLoss).toEqual([
    { side: 'front', receiver: 'user', ratio: expect.closeTo(4 / Math.PI ** 2, 1) },
  ]);
});

test('discrete cells cancel an interferer at the served receiver', () => {
  const withInterferers = (interferers) => ({
    ...served(
      { user: [20, 0, 4] },
      { cell: { phaseBits: 2 }, modes: [{ profile: { type: 'optimize', maximize: ['user'], interferers } }] },
      AIMED,
    ),
    transmitters: [antenna(polar(-40, 0, 6)), antenna(polar(60, 10, 9), { id: 'jammer' })],
    noise: { bandwidthHz: 1e6 },
  });
  const [[plain], [cancelled]] = [[], ['jammer']].map((interferers) => link(withInterferers(interferers)));
  expect(db(plain.interferenceW / cancelled.interferenceW)).toBeGreaterThan(40);
  expect(db(plain.totalW / cancelled.totalW)).toBeLessThan(1);
  expect(audit(withInterferers(['jammer'])).surfaces[0].optimised[1]).toMatchObject({
    transmitter: 'jammer',
    afterW: cancelled.interferenceW,
  });
  expect(() => link(withInterferers(['tx']))).toThrow(/interferers names "tx", whose signal is the wanted one/);
});

const [one, three] = [useSolver(1), useSolver(3)];

test('the result has the same bits on any number of threads', async () => {
  const input = served(
    { a: [20, 0, 60], b: [-10, 15, 30], c: [30, 0, 60] },
    { cell: LOSSY, modes: [optimised(['a', 'b'], ['c'])] },
  );
  expect((await three.solve(input, LINK)).data).toEqual((await one.solve(input, LINK)).data);
});

test.each([
  [optimised([]), /maximize is empty/],
  [optimised(['rx'], ['rx']), /suppress\[0\] is "rx", which is to be served too/],
  [optimised(['rx', 'rx']), /maximize\[1\] is "rx", which is named twice/],
  [optimised(['rxx']), /maximize\[0\] is "rxx", which is not one of the receivers. Did you mean "rx"/],
])('a goal that cannot be met is refused: %#', (mode, message) =>
  expect(() => link(served({ rx: [0, 0, 9] }, { modes: [mode] }))).toThrow(message),
);
