import { expect, test } from 'vitest';
import {
  antenna,
  db,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  polar,
  range,
  scene,
  spreadingStudy,
  steer,
} from '../support/scenes.ts';
import { audit, link, solve } from '../support/solve.ts';
import { gap, size, vectorAt } from '../support/vectors.ts';

const through = (mode, share = 1) => ({ ...mode, through: true, share });
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

/** Flat over the middle half, with a raised cosine to each edge. */
const taper = (cell) => Math.sin((Math.PI / 2) * Math.min(1, (Math.min(cell, 199 - cell) + 0.5) / 50)) ** 2;
const OPEN = {
  type: 'matrix',
  phaseDeg: matrixOf(200, 200, () => 0),
  magnitude: matrixOf(200, 200, (row, column) => taper(row) * taper(column)),
};

test.each([
  ['huygens', planeWave(25, { polarization: 'horizontal' })],
  ['reciprocal', planeWave(25, { polarization: 'rhcp' })],
  ['huygens', antenna(polar(20, 15, 6), { polarization: { slantDeg: 30 } })],
  ['reciprocal', antenna(polar(20, 15, 6), { antenna: { pattern: 'dipole', axis: [1, 1, 1] } })],
])('an open aperture with tapered edges gives back the incident wave: %s, case %#', (radiation, transmitter) => {
  const points = [
    [-3, -1.2, -0.4],
    [-2.5, -1, -0.3],
  ];
  const window = panel({
    radiation,
    columns: 200,
    rows: 200,
    pitchM: [0.045, 0.045],
    modes: [through({ profile: OPEN })],
  });
  const passed = solve(
    scene({ transmitters: [transmitter], surfaces: [window] }),
    pointsStudy(points, { paths: ['surface', 'direct'] }),
  );
  const free = solve(
    scene({ transmitters: [transmitter], surfaces: [panel({ center: [0, 0, 99] })] }),
    pointsStudy(points, { paths: ['direct'] }),
  );
  // The cells' 1/r² terms are left out, which is 1/βr: 0.6% here.
  for (const index of points.keys())
    expect(gap(vectorAt(passed, index), vectorAt(free, index)) / size(vectorAt(free, index))).toBeLessThan(0.01);
});

test('a uniform mode that passes through is at 0°', () => {
  const fieldWith = (profile) =>
    vectorAt(solve(scene({ surfaces: [panel({ modes: [through({ profile })] })] }), pointsStudy([[-5, 1, 0]])));
  expect(fieldWith({ type: 'uniform' })).toEqual(fieldWith({ type: 'uniform', phaseDeg: 0 }));
});

test.each(['huygens', 'reciprocal'])(
  'the field behind is the mirror image of the same Γ reflected, %s',
  (radiation) => {
    const fieldOf = (mode, x) =>
      vectorAt(
        solve(
          scene({
            transmitters: [planeWave(-20, { polarization: 'lhcp' })],
            surfaces: [panel({ radiation, modes: [mode] })],
          }),
          pointsStudy([[x, 2, 1]]),
        ),
      );
    const [xRe, xIm, ...rest] = fieldOf(steer(35, 10), 3);
    expect(gap(fieldOf(through(steer(145, 10)), -3), [-xRe, -xIm, ...rest]) / size(rest)).toBeLessThan(1e-12);
    expect(size(fieldOf(through(steer(145, 10)), 3))).toBe(0);
  },
);

const both = (more = {}) =>
  scene({
    receivers: [
      { id: 'front', position: polar(30, 0, 500) },
      { id: 'back', position: polar(150, 0, 500) },
    ],
    surfaces: [
      panel({ radiation: 'reciprocal', columns: 60, rows: 60, modes: [steer(30), through(steer(150), 3)], ...more }),
    ],
  });

test.each([[undefined], [{ phaseBits: 2 }]])('each side takes its share, with cells %j', (cell) => {
  const [front, back] = link(both({ cell }));
  expect(back.surfaceW / front.surfaceW).toBeCloseTo(3, 9);
  const { peak, highestSideLobe } = solve(both({ cell }), patternStudy(range(-180, 180, 73))).data;
  expect([peak.azimuthDeg, highestSideLobe.azimuthDeg]).toEqual([150, 30]);
  expect(highestSideLobe.rcsDbsm - peak.rcsDbsm).toBeCloseTo(-db(3), 6);
  const farFieldV = (azimuthDeg) =>
    solve(both({ cell }), spreadingStudy([900], { toward: { azimuthDeg } })).data.farFieldV;
  expect(farFieldV(150) / farFieldV(30)).toBeCloseTo(Math.sqrt(3), 9);
});

test('the audit covers both sides, and what is parasitic or diffuse stays in front', () => {
  const budget = { reflectivity: 0.4, scattering: 0.5, dissipation: 0.1 };
  const { incidentW, reradiatedW } = audit(both({ budget })).surfaces[0].power[0];
  expect(reradiatedW / incidentW).toBeCloseTo(0.5 + 0.3, 1);
  const [front, back] = link(both({ budget }));
  expect(front.diffuseW).toBeGreaterThan(0);
  expect(back.diffuseW).toBe(0);
  expect(back.surfaceW / link(both())[1].surfaceW).toBeCloseTo(0.5, 9);
});

test.each([
  [steer(150), /aims behind itself.*Unless the mode has through set/],
  [through(steer(30)), /aims in front of itself.*has through set/],
  [{ profile: { type: 'focus', point: [-3, 0, 0] } }, /focuses behind itself.*through/],
  [through({ profile: { type: 'focus', point: [3, 0, 0] } }), /focuses in front of itself.*through/],
  [through(steer(150)), /^$/],
  [through({ profile: { type: 'focus', point: [-3, 0, 0] } }), /^$/],
])('a target on the wrong side gets a message that names through: %#', (mode, message) =>
  expect(messagesOf(audit(scene({ surfaces: [panel({ radiation: 'reciprocal', modes: [mode] })] })))).toMatch(message),
);

test('points behind a panel that transmits are not warned of, unless they are too near', () => {
  const input = scene({ surfaces: [panel({ modes: [through(steer(150))] })] });
  expect(messagesOf(solve(input, pointsStudy([[-3, 0, 0]])))).toBe('');
  expect(messagesOf(solve(input, pointsStudy([[-0.1, 0, 0]])))).toMatch(/too near/);
  expect(messagesOf(solve(input, pointsStudy([[3, 0, 0]])))).toMatch(/dark side.*through/);
});
