import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { largestRootSum } from '../support/root-sum.ts';
import {
  AIMED,
  antenna,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  polar,
  range,
  scene,
  steer,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size, vectorAt } from '../support/vectors.ts';
import { between, budget, cells, holds, inFront, logBetween, polarization, radiation } from './support/arbitraries.ts';

const { solve, link, power } = useSolver();

const transmitter = fc.oneof(
  fc.record({ from: inFront(fc.constant(1)), polarization }).map((more) => planeWave(0, more)),
  fc
    .tuple(inFront(logBetween(2, 4e7)), polarization)
    .map(([at, chosen]) => antenna(at, { antenna: AIMED, polarization: chosen })),
);
const surface = (pitchM?) =>
  fc.tuple(cells(pitchM), fc.record({ radiation, budget })).map(([grid, more]) => panel({ ...grid, ...more }));

const bothMethods = (input, study) => Promise.all(['direct', 'reference'].map((method) => solve(input, study, method)));

test('direct agrees with reference from ten wavelengths to a satellite', () =>
  holds(
    150,
    surface(logBetween(0.005, 0.3)),
    transmitter,
    logBetween(1, 4e7),
    fc.array(inFront(fc.constant(1), 89), { minLength: 5, maxLength: 11 }),
    async (ris, source, rangeM, directions) => {
      // No point is nearer than 1 m to the panel's plane.
      const points = directions.map(([x, y, z]) => [1 + rangeM * x, rangeM * y, rangeM * z]);
      const input = scene({ transmitters: [source], surfaces: [ris] });
      const [direct, reference] = await bothMethods(input, pointsStudy(points));
      const largest = Math.max(...points.map((_, index) => size(vectorAt(reference, index))));
      // A study lies wholly in a null where its largest field is under a tenth of the cells' root sum of squares. The
      // promise there is 1e-4 of that sum; this holds it to a tenth of that.
      const scale = Math.max(largest, largestRootSum(input, points) / 10);
      for (const index of points.keys()) {
        expect(gap(vectorAt(direct, index), vectorAt(reference, index))).toBeLessThanOrEqual(1e-4 * scale);
        const [found, wanted] = [direct, reference].map(({ data }) => data.field.diffuseVPerM[index]);
        expect(Math.abs(found - wanted)).toBeLessThanOrEqual(1e-5 * wanted);
      }
    },
  ));

test("in a null, direct is within 1e-4 of the root sum of squares of the cells' fields", () =>
  holds(
    30,
    radiation,
    fc.integer({ min: 20, max: 150 }),
    fc.integer({ min: 1, max: 7 }),
    logBetween(1e6, 4e7),
    async (model, columns, order, rangeM) => {
      const sine = (order * 0.1) / (columns * 0.04);
      const cosine = Math.sqrt(1 - sine ** 2);
      const input = scene({ surfaces: [panel({ columns, rows: 40, radiation: model })] });
      const [direct, reference] = await bothMethods(input, pointsStudy([[rangeM * cosine, rangeM * sine, 0]]));
      const cellVPerM = (0.04 ** 2 / (0.1 * rangeM)) * (model === 'huygens' ? cosine : Math.sqrt(cosine));
      const rootSum = Math.sqrt(columns * 40) * cellVPerM;
      expect(size(vectorAt(reference))).toBeLessThan(0.01 * rootSum);
      expect(gap(vectorAt(direct), vectorAt(reference))).toBeLessThan(1e-4 * rootSum);
    },
  ));

test('the separable pattern agrees with the plain sum', () =>
  holds(25, surface(logBetween(0.005, 0.3)), transmitter, async (ris, source) => {
    const input = scene({ transmitters: [source], surfaces: [ris] });
    const [direct, reference] = await bothMethods(input, patternStudy(range(100, -80, 7), range(-70, 50, 3)));
    expect(gap([...direct.data.rcsM2], reference.data.rcsM2)).toBeLessThan(1e-9 * size(reference.data.rcsM2));
  }));

/** About z, then y, then x. */
const turn = (anglesRad) => (vector) =>
  anglesRad.reduce(
    ([x, y, z], angle) => [z, x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)],
    vector,
  );
const angle = between(-Math.PI, Math.PI);

test('turning and moving a whole scene changes no level, with aimed and circularly polarized antennas', () =>
  holds(
    40,
    surface(),
    fc.tuple(inFront(logBetween(2, 50), 70), inFront(logBetween(2, 50), 70)),
    fc.tuple(angle, angle, angle),
    inFront(logBetween(1, 1000)),
    async (ris, [from, to], anglesRad, shiftM) => {
      const levels = async (direction, offsetM) => {
        const place = (point) => direction(point).map((part, axis) => part + offsetM[axis]);
        const horn = { antenna: { pattern: 'cosine', gainDbi: 8, aimAt: place([0, 0, 0]) }, polarization: 'rhcp' };
        const [{ profile }] = ris.modes;
        const moved = {
          ...profile,
          ...(profile.point && { point: place(profile.point) }),
          ...(profile.toward && { toward: direction(profile.toward) }),
        };
        const frame = { center: place([0, 0, 0]), normal: direction([1, 0, 0]), up: direction([0, 0, 1]) };
        const input = scene({
          transmitters: [antenna(place(from), horn)],
          surfaces: [{ ...ris, ...frame, modes: [{ profile: moved }] }],
          receivers: [{ id: 'rx', position: place(to), ...horn }],
        });
        const probe = await solve(input, pointsStudy([place(to)], { paths: ['surface', 'direct'] }), 'reference');
        return [probe.data.peak.fieldVPerM, (await link(input)).totalW, (await power(input)).reradiatedW];
      };
      const [still, turned] = await Promise.all([
        levels((vector) => vector, [0, 0, 0]),
        levels(turn(anglesRad), shiftM),
      ]);
      for (const [index, level] of still.entries()) expect(turned[index] / level).toBeCloseTo(1, 6);
    },
  ));

const device = fc
  .tuple(
    inFront(logBetween(2, 500), 75),
    fc.oneof(
      polarization.map((chosen) => ({ polarization: chosen })),
      polarization.map((chosen) => ({
        polarization: chosen,
        antenna: { pattern: 'cosine', gainDbi: 9, aimAt: [0, 0.1, 0] },
      })),
      inFront(fc.constant(1)).map((axis) => ({ antenna: { pattern: 'dipole', axis } })),
    ),
  )
  .map(([position, more]) => ({ position, ...more }));

/** The same cells both ways: a third transmitter is the one that they are set for. */
const thereAndBack = (ris, a, b) =>
  Promise.all(
    [
      [a, b],
      [b, a],
    ].map(([from, to]) =>
      link(
        scene({
          transmitters: [antenna(from.position, from), planeWave(10, { id: 'design' })],
          surfaces: [
            {
              ...ris,
              modes: ris.modes.map(({ profile }) => ({
                profile: profile.toward || profile.point ? { ...profile, source: 'design' } : profile,
              })),
            },
          ],
          receivers: [{ id: 'rx', ...to }],
        }),
      ),
    ),
  );

/** Between crossed polarizations, nothing arrives but rounding. */
const ROUNDING_W = 1e-35;

test('a reciprocal panel gives the same link both ways', () =>
  holds(60, surface(), device, device, async (ris, a, b) => {
    const [there, back] = await thereAndBack({ ...ris, radiation: 'reciprocal' }, a, b);
    for (const part of ['surfaceW', 'diffuseW', 'totalW'])
      expect(Math.abs(back[part] - there[part])).toBeLessThanOrEqual(1e-7 * there[part] + ROUNDING_W);
  }));

test('the published model does not: in TE it differs by (cos θr/cos θi)²', async () => {
  const [there, back] = await thereAndBack(
    panel({ modes: [steer(60)] }),
    { position: polar(10, 0, 1e4) },
    { position: polar(60, 0, 1e4) },
  );
  expect(there.surfaceW / back.surfaceW).toBeCloseTo((0.5 / polar(10)[0]) ** 2, 4);
});

test('a reciprocal panel creates no power at a pitch up to λ/2', () =>
  holds(
    80,
    cells(fc.oneof(fc.constant(0.05), between(0.005, 0.05))),
    transmitter,
    fc.option(fc.integer({ min: 1, max: 3 })),
    async (grid, source, phaseBits) => {
      const ris = panel({ ...grid, radiation: 'reciprocal', ...(phaseBits && { cell: { phaseBits } }) });
      const { incidentW, reradiatedW } = await power(scene({ transmitters: [source], surfaces: [ris] }));
      expect(reradiatedW).toBeGreaterThan(0);
      expect(reradiatedW / incidentW).toBeLessThan(1 + 1e-6);
    },
  ));

test("a large panel's weak side lobes hold to the same bound, where rounding that repeats would show", async () => {
  const [side, pitchM, rangeM] = [720, 0.05, 3.6e7];
  const modes = [{ profile: { type: 'anomalous', toward: { azimuthDeg: 60 } } }];
  const input = scene({ surfaces: [panel({ columns: side, rows: side, pitchM: [pitchM, pitchM], modes })] });
  // At λ/2, harmonic m of a sine's error is in phase over the panel where m·u = sin 60° + 2k. The errors of tiles that
  // are c cells wide are in phase where u = sin 60° + 2k/c.
  const beam = Math.sin(Math.PI / 3);
  const harmonics = [-9, -7, -5, 5, 7, 9].flatMap((order) => [(beam + 2) / order, (beam - 4) / order]);
  const gratings = [3, 11, 19, 27, 35].map((order) => beam - (2 * order) / 48);
  const points = [...harmonics, ...gratings].map((sine) => [rangeM * Math.sqrt(1 - sine ** 2), rangeM * sine, 0]);
  const [direct, reference] = await bothMethods(input, pointsStudy(points));
  for (const [index, [x, , z]] of points.entries()) {
    const rootSum = ((side * pitchM ** 2) / (0.1 * rangeM)) * (Math.hypot(x, z) / rangeM);
    const scale = Math.max(rootSum, size(vectorAt(reference, index)));
    expect(gap(vectorAt(direct, index), vectorAt(reference, index)) / scale).toBeLessThan(1e-4);
  }
});
