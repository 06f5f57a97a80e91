import { expect, test } from 'vitest';
import { lobeIntegral } from '../../src-worker/site/diffuse/lobe.ts';
import { Scatterer } from '../../src-worker/site/diffuse/scatterer.ts';
import { USUAL } from '../../src-worker/site/diffuse/tiler.ts';
import { sceneOf } from '../../src-worker/site/geometry/scene.ts';
import { heightRangeOf } from '../../src-worker/site/rays/beams.ts';
import { Tracer } from '../../src-worker/site/rays/tracer.ts';
import { checked } from '../support/load.ts';
import {
  antenna,
  db,
  GROUND,
  IMPEDANCE_OHM,
  inSite,
  planeWave,
  pointsStudy,
  polar,
  rad,
  wall,
  WAVELENGTH_M,
} from '../support/scenes.ts';
import { solve } from '../support/solve.ts';
import { size } from '../support/vectors.ts';
import { along, apart, dot, minus, randomSite, reflectedFlux, scatteredSums, worldOf } from './support/brute-force.ts';
import { CONCRETE, fresnel, lobeSum, squared } from './support/formulas.ts';
import { diffuseAt, fieldsAt, linkTo, randomFrom, total } from './support/probes.ts';

test('the directive lobe has F₄(30°) = 2.319410', () =>
  expect(lobeIntegral(4, Math.cos(rad(30)))).toBeCloseTo(2.31941, 3));

const unitFrom = (from, to) => minus(to, from).map((part) => part / apart(from, to));
const beamGain = (gainDbi, axis, k) =>
  10 ** (gainDbi / 10) * Math.max(0, dot(axis, k)) ** (10 ** (gainDbi / 10) / 2 - 1);

/** Over the wall x = 0, |y| < 10, 0 < z < 8, in squares of 8 cm. */
function overWall(sourceM, pointM, exponent, gainAt = () => 1) {
  const integrals = new Map();
  let sum = 0;
  for (let y = -9.96; y < 10; y += 0.08) {
    for (let z = 0.04; z < 8; z += 0.08) {
      const { k, cosine, flux } = reflectedFlux(sourceM, [0, y, z], [1, 0, 0]);
      const out = unitFrom([0, y, z], pointM);
      const step = Math.round(cosine * 100);
      if (exponent !== undefined && !integrals.has(step)) integrals.set(step, lobeSum(exponent, step / 100));
      const pattern =
        exponent === undefined
          ? out[0] / Math.PI
          : ((1 + dot(out, [-k[0], k[1], k[2]])) / 2) ** exponent / integrals.get(step);
      sum += (0.25 * flux * 0.08 ** 2 * pattern * gainAt([0, y, z])) / apart([0, y, z], pointM) ** 2;
    }
  }
  return sum;
}

const roughWall = (lobeExponent) => ({
  walls: [wall([0, -10], [0, 10], { heightM: 8, scattering: 0.5, lobeExponent })],
});

test.each([[undefined], [4], [200]])('a rough wall with α = %s agrees with direct integration', (exponent) => {
  const points = [[12, 7, 4], [0.5, 1, 1], [60, 40, 9], [3, -6, 5], ...(exponent === 200 ? [] : [[20, -28, 9]])];
  const found = diffuseAt(inSite(roughWall(exponent), [6, -4, 3]), points);
  for (const [index, pointM] of points.entries())
    expect(Math.abs(db(found[index] / overWall([6, -4, 3], pointM, exponent)))).toBeLessThan(0.1);
});

test('the spot of a narrow beam does not fall between tiles, at either end', () => {
  const [sourceM, pointM, aimAt] = [
    [16, -4, 3],
    [22, 7, 4],
    [0, 1.3, 3.6],
  ];
  const beam = { pattern: 'cosine', gainDbi: 35, aimAt };
  const gainFrom = (endM) => (tileM) => beamGain(35, unitFrom(endM, aimAt), unitFrom(endM, tileM));
  const sent = diffuseAt(inSite(roughWall(), antenna(sourceM, { antenna: beam })), [pointM])[0];
  expect(Math.abs(db(sent / overWall(sourceM, pointM, undefined, gainFrom(sourceM))))).toBeLessThan(0.1);
  const halfW =
    (overWall(sourceM, pointM, undefined, gainFrom(pointM)) * WAVELENGTH_M ** 2) / (16 * Math.PI * IMPEDANCE_OHM);
  expect(Math.abs(db(linkTo(inSite(roughWall(), sourceM), pointM, { antenna: beam }).diffuseW / halfW))).toBeLessThan(
    0.1,
  );
});

test('endless Lambertian ground under a plane wave gives 2·S²·|Γ|²·cos θ_i at any height', () => {
  const input = inSite({ ground: { ...GROUND, scattering: 0.5 } }, planeWave(0, { from: polar(10, 30) }));
  const expected = 2 * 0.25 * squared(fresnel(CONCRETE, 0.5).tm) * 0.5;
  for (const found of diffuseAt(input, [
    [0, 0, 0],
    [3, 4, 1.5],
    [-70, 9, 300],
  ]))
    expect(Math.abs(db(found / expected))).toBeLessThan(0.05);
});

test.each([[undefined], [6]])(
  'a lossless slab with α = %s reflects, scatters and passes all of a beam',
  (lobeExponent) => {
    const material = { permittivity: 6, conductivitySPerM: 0 };
    const slab = wall([0, -3], [0, 3], {
      baseM: -3,
      heightM: 6,
      material,
      thicknessM: 0.011,
      scattering: 0.6,
      lobeExponent,
    });
    const beam = { pattern: 'cosine', gainDbi: 14, aimAt: [0, 0, 0] };
    const input = inSite(
      { walls: [slab], diffraction: false },
      antenna(polar(25, 0, 1), { antenna: beam, polarization: { slantDeg: 30 } }),
    );
    // Equal areas of a far sphere, with the wall on its equator.
    const points = Array.from({ length: 16 * 16 }, (_, at) => {
      const [x, angle] = [(Math.floor(at / 16) + 0.5) / 16, (2 * Math.PI * ((at % 16) + 0.5)) / 16];
      return along([0, 0, 0], [x, Math.sqrt(1 - x * x) * Math.cos(angle), Math.sqrt(1 - x * x) * Math.sin(angle)], 300);
    });
    const powerW = (squares) => (total(squares) * 2 * Math.PI * 300 ** 2) / points.length / (2 * IMPEDANCE_OHM);
    const { coherentVPerM, diffuseVPerM } = solve(input, pointsStudy(points, { paths: ['site'] })).data.field;
    const scatteredW = powerW([...diffuseVPerM].map((field) => field ** 2));
    const reflectedW = powerW([...coherentVPerM].map((part) => part ** 2));
    const passedW = powerW(
      fieldsAt(
        input,
        points.map(([x, y, z]) => [-x, y, z]),
        ['direct'],
      ).map((field) => size(field) ** 2),
    );
    expect(scatteredW / (scatteredW + reflectedW)).toBeCloseTo(0.36, 2);
    expect(Math.min(scatteredW, reflectedW, passedW)).toBeGreaterThan(0.15);
    expect(Math.abs(scatteredW + reflectedW + passedW - 1)).toBeLessThan(0.01);
  },
);

/** In the open, and not so near a wall that the brute force's patches are too large. */
function openPoints(world, seed, heightsM, halfM) {
  const random = randomFrom(seed);
  const pointAt = (zM) => {
    const pointM = [random(-halfM, halfM), random(-halfM, halfM), zM];
    const isRoomy = [0, 60, 120, 180, 240, 300].every((angleDeg) =>
      world.isClear(pointM, along(pointM, polar(angleDeg, -20), 1.5)),
    );
    return isRoomy && !world.isIndoors(pointM) ? pointM : pointAt(zM);
  };
  return heightsM.map(pointAt);
}

test.each([
  ['a low mast', 1, 4, undefined],
  ['a mast above the roofs', 2, 24, undefined],
  ['a ceiling', 3, 4, { heightM: 22, material: 'concrete', scattering: 1 }],
])('a town with %s scatters as small patches do, in the light and in the shade', (_, seed, mastM, ceiling) => {
  const site = { ...randomSite(seed, 5, 18, { scattering: 1 }), ceiling };
  const world = worldOf(site);
  const [sourceM, ...points] = openPoints(world, seed + 9, [mastM, 1.5, 1.5, 1.5, 2, 7, 21], 22);
  const expected = scatteredSums(world, sourceM, points, 0.45, 30);
  const errorsDb = diffuseAt(inSite(site, sourceM), points).map((found, index) =>
    Math.abs(db(found / expected[index])),
  );
  expect(Math.max(...errorsDb)).toBeLessThan(0.2);
});

test('tiles left coarse change the sum by under 2%, and tiles of a quarter the size by under 0.3 dB', () => {
  const site = randomSite(7, 60, 100, { scattering: 0.5 });
  const [sourceM, ...points] = openPoints(worldOf(site), 5, [25, ...Array(24).fill(1.5)], 100);
  const scenario = checked({ ...inSite(site, sourceM), studies: [] });
  const tracer = new Tracer(sceneOf(scenario), scenario.transmitters[0], [], heightRangeOf([1.5]), () => undefined);
  const scatterers = [
    USUAL,
    { ...USUAL, coarseShare: 0 },
    { tileRad: USUAL.tileRad / 4, minorShare: 0, coarseShare: 0 },
  ].map((fineness) => new Scatterer(tracer, fineness));
  const sums = points.map(
    (pointM) => tracer.moveTo(pointM) && scatterers.map((scatterer) => scatterer.gather().bareV2PerM2),
  );
  const lit = sums.filter(([, , fine]) => fine > 0);
  expect(lit.filter(([usual, unpruned]) => usual !== unpruned).length).toBeGreaterThan(10);
  expect(Math.max(...lit.map(([usual, unpruned]) => Math.abs(usual / unpruned - 1)))).toBeLessThan(0.02);
  expect(Math.max(...lit.map(([usual, , fine]) => Math.abs(db(usual / fine))))).toBeLessThan(0.3);
});
