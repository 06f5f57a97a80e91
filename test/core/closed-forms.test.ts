import { describe, expect, test } from 'vitest';
import {
  antenna,
  db,
  friis,
  IMPEDANCE_OHM,
  mapStudy,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  polar,
  rad,
  range,
  scene,
  spreadingStudy,
  steer,
  WAVELENGTH_M,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size, vectorAt } from '../support/vectors.ts';

const { solve, link } = useSolver();

const AREA_M2 = 0.8 * 0.8;
const PLATE_RCS_M2 = (4 * Math.PI * AREA_M2 ** 2) / WAVELENGTH_M ** 2;
const withPanel = (more, rest = {}) => scene({ surfaces: [panel(more)], ...rest });

describe.each(['direct', 'reference'])('a plate by the %s method', (method) => {
  test.each([
    [0, 'huygens'],
    [40, 'huygens'],
    [40, 'reciprocal'],
  ])('has the cross-section 4π(A cos θ)²/λ² at %d°, %s', async (angleDeg, radiation) => {
    const input = withPanel({ radiation }, { transmitters: [planeWave(-angleDeg, { polarization: 'rhcp' })] });
    const wantedM2 = PLATE_RCS_M2 * Math.cos(rad(angleDeg)) ** 2;
    const pattern = await solve(input, patternStudy(range(angleDeg)), method);
    expect(pattern.data.rcsM2[0] / wantedM2).toBeCloseTo(1, 9);
    const satellite = await solve(input, pointsStudy([polar(angleDeg, 0, 4e7)]), method);
    expect((4 * Math.PI * (4e7 * size(vectorAt(satellite))) ** 2) / wantedM2).toBeCloseTo(1, 4);
  });

  test("gives the field of a horn's image, in size and phase", async () => {
    // The horn's beam has faded before the edges, so the plate is as good as endless.
    const horn = (x) => antenna([x, -1, 0], { antenna: { pattern: 'cosine', gainDbi: 16, aimAt: [0, 0, 0] } });
    const points = [
      [1.5, 0.5, 0],
      [1.5, 1.2, 0.4],
    ];
    const plate = { columns: 250, rows: 250, pitchM: [0.04, 0.04] };
    const reflected = await solve(withPanel(plate, { transmitters: [horn(3)] }), pointsStudy(points), method);
    const image = await solve(
      withPanel({ center: [0, 0, 99] }, { transmitters: [{ ...horn(-3), phaseDeg: 180 }] }),
      pointsStudy(points, { paths: ['direct'] }),
      method,
    );
    // The horn's pattern is a far field, so at 3 m it is a percent or two from a solution of Maxwell's equations.
    for (const index of [0, 1])
      expect(gap(vectorAt(reflected, index), vectorAt(image, index)) / size(vectorAt(image))).toBeLessThan(0.03);
    expect(Math.abs(db(size(vectorAt(reflected)) ** 2 / size(vectorAt(image)) ** 2))).toBeLessThan(0.1);
  });

  test('scatters diffusely by Lambert: |E|² = S²ρ·cos θi·cos θs·A/(πr²)', async () => {
    const input = withPanel({ budget: { reflectivity: 0.5, scattering: 0.6 } }, { transmitters: [planeWave(-30)] });
    const { data } = await solve(input, pointsStudy([polar(50, 0, 1000)]), method);
    const wanted = (0.18 * Math.cos(rad(30)) * Math.cos(rad(50)) * AREA_M2) / (Math.PI * 1e6);
    expect(data.field.diffuseVPerM[0] ** 2 / wanted).toBeCloseTo(1, 5);
  });
});

describe('a pattern', () => {
  test('has the widths and side lobe of a sinc', async () => {
    const input = withPanel({ columns: 200, rows: 100, pitchM: [0.02, 0.02] });
    const { data } = await solve(input, patternStudy(range(-4, 4, 401), range(6, -6, 241)));
    expect(data.peak).toMatchObject({ azimuthDeg: 0, elevationDeg: 0 });
    expect(rad(data.azimuthWidthDeg) / ((0.8859 * WAVELENGTH_M) / 4)).toBeCloseTo(1, 2);
    expect(rad(data.elevationWidthDeg) / ((0.8859 * WAVELENGTH_M) / 2)).toBeCloseTo(1, 2);
    expect(data.highestSideLobe.rcsDbsm - data.peak.rcsDbsm).toBeCloseTo(-13.26, 1);
  });

  test('peaks where the beam is steered, also across the seam of a full circle', async () => {
    const oblique = await solve(
      withPanel({ modes: [steer(-25, 15)] }),
      patternStudy(range(-40, 0, 41), range(0, 30, 31)),
    );
    expect(oblique.data.peak).toMatchObject({ azimuthDeg: -25, elevationDeg: 15 });
    const circle = await solve(scene(), patternStudy(range(0, 360, 1441)));
    expect(rad(circle.data.azimuthWidthDeg) / ((0.8859 * WAVELENGTH_M) / 0.8)).toBeCloseTo(1, 2);
    expect(circle.data.highestSideLobe.rcsDbsm - circle.data.peak.rcsDbsm).toBeLessThan(-13);
  });

  test('gives no width or side lobe that its range does not reach', async () => {
    const { data } = await solve(scene(), patternStudy(range(-1, 1, 21)));
    expect(data).toMatchObject({ azimuthWidthDeg: null, elevationWidthDeg: null, highestSideLobe: null });
  });
});

describe('a link', () => {
  const between = (transmitter, receiver) =>
    link(
      withPanel(
        { center: [0, 0, 50] },
        {
          transmitters: [antenna([5, 0, 0], transmitter)],
          receivers: [{ id: 'rx', position: [5, 30, 0], ...receiver }],
        },
      ),
    );
  const dipole = (axis) => ({ antenna: { pattern: 'dipole', axis } });
  const horn = (aimAt) => ({ antenna: { pattern: 'cosine', gainDbi: 10, aimAt } });

  test.each([
    ['isotropic antennas', {}, {}, 1],
    ['two horns', horn([5, 30, 0]), horn([5, 0, 0]), 100],
    ['a horn turned by 45°', horn([35, 30, 0]), {}, 10 * Math.SQRT1_2 ** 4],
    ['a horn turned away', horn([5, -1, 0]), {}, 0],
    ['two dipoles', dipole([0, 0, 1]), dipole([0, 0, 1]), 1.641 ** 2],
    ['a dipole at 60°', dipole([0, 1, Math.sqrt(3)]), {}, (1.641 * 0.5) / 0.75],
    ['a dipole end on', dipole([0, 1, 0]), {}, 0],
    ['crossed polarizations', { polarization: 'horizontal' }, {}, 0],
    ['a slant of 60°', { polarization: { slantDeg: 60 } }, {}, 0.25],
    ['circular and linear', { polarization: 'rhcp' }, {}, 0.5],
    ['the same hand', { polarization: 'rhcp' }, { polarization: 'rhcp' }, 1],
    ['opposite hands', { polarization: 'rhcp' }, { polarization: 'lhcp' }, 0],
  ])('follows Friis for %s', async (_name, transmitter, receiver, gain) => {
    expect((await between(transmitter, receiver)).directW / friis(30)).toBeCloseTo(gain, 9);
  });

  test('follows the radar equation, and a plate reverses the hand', async () => {
    const byWayOfPlate = (polarization) =>
      link(
        scene({
          transmitters: [antenna(polar(-20, 0, 2000), { polarization: 'rhcp' })],
          receivers: [{ id: 'rx', position: polar(20, 0, 3000), polarization }],
        }),
      );
    const wantedW = (friis(2000) * PLATE_RCS_M2 * Math.cos(rad(20)) ** 2) / (4 * Math.PI * 3000 ** 2);
    expect((await byWayOfPlate('lhcp')).surfaceW / wantedW).toBeCloseTo(1, 4);
    expect((await byWayOfPlate('rhcp')).surfaceW / wantedW).toBeLessThan(1e-6);
  });

  test('takes half of the diffuse power, and adds it in watts', async () => {
    const row = await link(
      withPanel({ budget: { reflectivity: 1, scattering: 1 } }, { receivers: [{ id: 'rx', position: [1000, 0, 0] }] }),
    );
    const densityWPerM2 = AREA_M2 / (Math.PI * 1e6) / (2 * IMPEDANCE_OHM);
    expect(row.diffuseW / ((0.5 * densityWPerM2 * WAVELENGTH_M ** 2) / (4 * Math.PI))).toBeCloseTo(1, 5);
    expect(row.surfaceW).toBe(0);
    expect(row.totalW).toBe(row.directW + row.diffuseW);
  });
});

test("a map's peak is at the focus", async () => {
  const input = withPanel({ columns: 60, modes: [{ profile: { type: 'focus', point: [5, 1.25, -0.25] } }] });
  const study = mapStudy({ center: [5, 1, 0], uAxis: [0, 1, 0], vAxis: [0, 0, 2], sizeM: [2, 1], pixels: [20, 10] });
  expect(gap((await solve(input, study)).data.peak.positionM, [5, 1.25, -0.25])).toBeLessThan(1e-9);
});

test("the spreading factor on a plate's axis follows the Fresnel integrals", async () => {
  const distancesM = [1000, 100, 140, 160, 200, 400];
  const { data } = await solve(
    withPanel({ columns: 100, rows: 100 }),
    spreadingStudy(distancesM, { windowWavelengths: 0 }),
  );
  const wantedVPerM = distancesM.map((rangeM) => {
    // |∫ e^{−jπx²/λr} dx|²/λr over the 4 m side.
    const phases = Array.from(
      { length: 4000 },
      (_, step) => (Math.PI * (step / 1000 - 1.9995) ** 2) / (WAVELENGTH_M * rangeM),
    );
    const integral = (part) => phases.reduce((total, phase) => total + part(phase) / 1000, 0);
    return (integral(Math.cos) ** 2 + integral(Math.sin) ** 2) / (WAVELENGTH_M * rangeM);
  });
  for (const [index, wanted] of wantedVPerM.entries()) expect(data.fieldVPerM[index] / wanted).toBeCloseTo(1, 2);
  expect(data.farFieldV).toBeCloseTo(16 / WAVELENGTH_M, 6);
  expect(data.fraunhoferM).toBeCloseTo(320, 6);
  const within = distancesM.filter((rangeM, index) => 2 * db((wantedVPerM[index] * rangeM) / 160) > -1);
  expect(data.sphericalFromM).toBe(Math.min(...within));
});
