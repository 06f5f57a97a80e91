import { describe, expect, test } from 'vitest';
import { checked } from '../support/load.ts';
import {
  AIMED,
  antenna,
  db,
  IMPEDANCE_OHM,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  rad,
  range,
  scene,
  steer,
  WAVELENGTH_M,
  WAVENUMBER,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size, vectorAt } from '../support/vectors.ts';

const { solve, link, pool } = useSolver();

const AREA_M2 = 0.8 * 0.8;
const PLATE_RCS_M2 = (4 * Math.PI * AREA_M2 ** 2) / WAVELENGTH_M ** 2;
const withPanel = (more, rest = {}) => scene({ surfaces: [panel(more)], ...rest });
const rcsM2 = async (input, azimuthDeg, elevationDeg = 0) =>
  (await solve(input, patternStudy(range(azimuthDeg), range(elevationDeg)))).data.rcsM2[0];

describe('cells', () => {
  test.each([1, 2, 3])('of %d bits lose sinc²(π/2^b) in the beam', async (phaseBits) => {
    const steered = { columns: 400, rows: 2, modes: [steer(23.7)] };
    const lossDb = db(
      (await rcsM2(withPanel({ ...steered, cell: { phaseBits } }), 23.7)) / (await rcsM2(withPanel(steered), 23.7)),
    );
    const halfStep = Math.PI / 2 ** phaseBits;
    expect(lossDb).toBeCloseTo(db((Math.sin(halfStep) / halfStep) ** 2), 1);
  });

  test('break a tie between two states the same way everywhere', async () => {
    // 30° at a pitch of λ/2 is 90° a column, so every other column ties. The states go + + − −, which keeps half.
    const steered = { columns: 41, pitchM: [0.05, 0.05], modes: [steer(30)] };
    const kept =
      (await rcsM2(withPanel({ ...steered, cell: { phaseBits: 1 } }), 30)) / (await rcsM2(withPanel(steered), 30));
    expect(kept).toBeCloseTo((21 ** 2 + 20 ** 2) / 41 ** 2, 9);
  });

  test('of a matrix count from the top left, seen from the front', async () => {
    const magnitude = matrixOf(20, 20, (row, column) => Number(row === 0 && column === 0));
    const input = withPanel({
      modes: [{ profile: { type: 'matrix', phaseDeg: matrixOf(20, 20, () => 30), magnitude } }],
    });
    const field = vectorAt(await solve(input, pointsStudy([[2, -0.38, 0.38]])));
    const [amplitude, phaseRad] = [0.04 ** 2 / (WAVELENGTH_M * 2), rad(30 + 90) - WAVENUMBER * 2];
    expect(gap(field, [0, 0, 0, 0, amplitude * Math.cos(phaseRad), amplitude * Math.sin(phaseRad)])).toBeLessThan(1e-7);
  });

  test('take states by their index', async () => {
    const profile = { type: 'matrix', states: [[0, 1, 3]] };
    const scenario = checked(withPanel({ columns: 3, rows: 1, cell: { phaseBits: 2 }, modes: [{ profile }] }));
    expect([...(await pool.ask('cells', { scenario, surfaceId: 'ris' })).phaseDeg]).toEqual([0, 90, -90]);
  });

  test('share out the budget among two beams and the parasitic reflection', async () => {
    // Each beam lies in a null of the others: sin θ is a multiple of λ/D = 1/8.
    const angleDeg = (order) => (Math.asin(order / 8) * 180) / Math.PI;
    const input = withPanel({
      radiation: 'reciprocal',
      budget: { reflectivity: 0.2, scattering: 0.5, dissipation: 0.3 },
      modes: [{ share: 3, ...steer(angleDeg(2)) }, steer(angleDeg(-4))],
    });
    for (const [order, share] of [
      [2, 0.5 * 0.75],
      [-4, 0.5 * 0.25],
      [0, 0.2 * 0.75],
    ])
      expect((await rcsM2(input, angleDeg(order))) / PLATE_RCS_M2).toBeCloseTo(
        share * Math.cos(rad(angleDeg(order))),
        9,
      );
  });

  test('convert the polarization of the controlled part only', async () => {
    const input = withPanel({ polarization: { u: [0, 5], v: [0, 0] }, budget: { reflectivity: 0.36 } });
    const field = vectorAt(await solve(input, pointsStudy([[1e6, 0, 0]]))).map(
      (part) => (part * 1e6 * WAVELENGTH_M) / AREA_M2,
    );
    // j·(−0.8·j) along u, and j·(−0.6) along v.
    expect(gap(field, [0, 0, 0.8, 0, 0, -0.6])).toBeLessThan(1e-4);
  });

  test('flatten a near source when they collimate, and all arrive in phase at a focus', async () => {
    const transmitters = [antenna([8, 0, 0], { antenna: AIMED })];
    const collimating = withPanel({ modes: [{ profile: { type: 'collimate', toward: [1, 0, 0] } }] }, { transmitters });
    expect((await rcsM2(collimating, 0)) / PLATE_RCS_M2).toBeCloseTo(1, 2);
    const focusing = withPanel({ modes: [{ profile: { type: 'focus', point: [9, 0, 0] } }] }, { transmitters });
    const wantedVPerM = (Math.sqrt(IMPEDANCE_OHM / (2 * Math.PI)) * AREA_M2) / (8 * 9 * WAVELENGTH_M);
    expect(size(vectorAt(await solve(focusing, pointsStudy([[9, 0, 0]])))) / wantedVPerM).toBeCloseTo(1, 2);
  });
});

describe('several devices', () => {
  const probe = pointsStudy([[5, 1, 0.5]]);

  test('two halves of a plate add up to the whole', async () => {
    const halves = [-0.2, 0.2].map((y) => panel({ id: `half ${y}`, center: [0, y, 0], columns: 10 }));
    const lit = { transmitters: [antenna([3, -1, 1])], receivers: [{ id: 'rx', position: [5, 1, 0.5] }] };
    const [whole, parts] = [scene(lit), scene({ ...lit, surfaces: halves })];
    const wanted = vectorAt(await solve(whole, probe, 'reference'));
    expect(gap(vectorAt(await solve(parts, probe)), wanted) / size(wanted)).toBeLessThan(1e-4);
    expect((await link(parts)).surfaceW / (await link(whole)).surfaceW).toBeCloseTo(1, 9);
  });

  test('a study turns on one transmitter, and a profile stays set for its own', async () => {
    const transmitters = [planeWave(0), planeWave(-30, { id: 'other', fieldVPerM: 2 })];
    const peakDeg = async (source, transmitter) => {
      const modes = [{ profile: { ...steer(0).profile, source } }];
      const study = { ...patternStudy(range(-60, 60, 121)), transmitter };
      return (await solve(withPanel({ modes, columns: 80 }, { transmitters }), study)).data.peak.azimuthDeg;
    };
    expect([await peakDeg(), await peakDeg('tx', 'other'), await peakDeg('other', 'tx')]).toEqual([0, 30, -30]);
  });

  test('a panel casts a shadow in the direct path', async () => {
    const result = await solve(
      scene(),
      pointsStudy(
        [
          [-2.025, 0.39, 0],
          [-2.025, 0.41, 0],
        ],
        { paths: ['surface', 'direct'] },
      ),
    );
    expect(size(vectorAt(result, 0))).toBe(0);
    // e^{−jβ k·x}, 20¼ wavelengths past the origin.
    expect(gap(vectorAt(result, 1), [0, 0, 0, 0, 0, -1])).toBeLessThan(1e-6);
  });
});
