import { expect, test } from 'vitest';
import {
  antenna,
  block,
  db,
  friis,
  GROUND,
  inSite,
  LINK,
  mapStudy,
  panel,
  planeWave,
  polar,
  rad,
  scene,
  steer,
  wall,
  WAVENUMBER,
} from '../support/scenes.ts';
import { solve } from '../support/solve.ts';
import { gap, size } from '../support/vectors.ts';
import { CONCRETE, fresnel, permittivity, plus, scaled, slab, squared, times, turn } from './support/formulas.ts';
import { fieldsAt, linkTo, pathsTo } from './support/probes.ts';

const HUGE = { baseM: -5000, heightM: 10_000 };
const POLARIZATIONS = [
  ['vertical', 'te'],
  ['horizontal', 'tm'],
];

test.each([
  ['vertical', 'tm'],
  ['horizontal', 'te'],
])('two rays over concrete, %s', (polarization, mode) => {
  const input = inSite({ ground: GROUND }, antenna([0, 0, 10], { polarization }));
  for (const rangeM of [3, 26, 100, 297, 1000, 20_000]) {
    const [directM, bouncedM] = [Math.hypot(rangeM, 8.5), Math.hypot(rangeM, 11.5)];
    const bounced = times(fresnel(CONCRETE, 11.5 / bouncedM)[mode], turn(-WAVENUMBER * (bouncedM - directM)));
    const expectedW = friis(directM) * squared(plus([1, 0], scaled(bounced, directM / bouncedM)));
    expect(Math.abs(db(linkTo(input, [rangeM, 0, 1.5], { polarization }).totalW / expectedW))).toBeLessThan(0.001);
  }
});

test('a plane wave stands over the ground', () => {
  const input = inSite({ ground: GROUND }, planeWave(0, { from: polar(40, 25), polarization: 'horizontal' }));
  for (const zM of [0, 0.03, 1.7]) {
    const bounced = times(fresnel(CONCRETE, Math.sin(rad(25))).te, turn(-2 * WAVENUMBER * zM * Math.sin(rad(25))));
    expect(size(fieldsAt(input, [[3, -2, zM]])[0])).toBeCloseTo(Math.sqrt(squared(plus([1, 0], bounced))), 6);
  }
});

test("at Brewster's angle a lossless ground reflects no vertical wave, and (ε − 1)/(ε + 1) of a horizontal one", () => {
  const site = { ground: { heightM: 0, material: { permittivity: 4, conductivitySPerM: 0 } } };
  const reflected = (polarization, rangeM) =>
    linkTo(inSite(site, antenna([0, 0, 5], { polarization })), [rangeM, 0, 5], { polarization }).siteW /
    friis(Math.hypot(rangeM, 10));
  expect(reflected('vertical', 20)).toBeLessThan(1e-12);
  expect(reflected('vertical', 22)).toBeGreaterThan(1e-4);
  expect(reflected('horizontal', 20)).toBeCloseTo(0.36, 6);
});

test.each(POLARIZATIONS)('a slab passes and reflects a %s wave as a transmission line does', (polarization, mode) => {
  const material = { permittivity: 4.5, conductivitySPerM: 0.05 };
  const site = { walls: [wall([0, -5000], [0, 5000], { ...HUGE, material, thicknessM: 0.12 })], diffraction: false };
  for (const angleDeg of [0, 30, 65, 85]) {
    const [x, y] = polar(angleDeg, 0, 10);
    const input = inSite(site, antenna([x, y, 0], { polarization }));
    const { through, reflected } = slab(permittivity(4.5, 0.05), 0.12, Math.cos(rad(angleDeg)), mode);
    expect(linkTo(input, [2 * x, -2 * y, 0], { polarization }).siteW / friis(30) / squared(reflected)).toBeCloseTo(
      1,
      5,
    );

    const behind = [[-x, -y, 0]];
    const [free] = fieldsAt({ ...input, site: {} }, behind);
    const factor = times(through, turn(WAVENUMBER * 0.12 * Math.cos(rad(angleDeg))));
    const expected = [0, 2, 4].flatMap((at) => times(free.slice(at, at + 2), factor));
    expect(gap(fieldsAt(input, behind)[0], expected) / size(expected)).toBeLessThan(1e-6);
  }
});

test('roughness leaves 1 − S² of the specular power, and a roof reflects as the ground does', () => {
  const expectedW = 0.64 * squared(fresnel(CONCRETE, 0.6).tm) * friis(10);
  const onGround = inSite({ ground: { ...GROUND, scattering: 0.6 } }, [-4, 0, 3]);
  const onRoof = inSite(
    { buildings: [block('b', [-2, -2], [2, 2], 7, { scattering: 0.6 })], diffraction: false },
    [-4, 0, 10],
  );
  expect(linkTo(onGround, [4, 0, 3]).siteW / expectedW).toBeCloseTo(1, 5);
  expect(linkTo(onRoof, [4, 0, 10]).siteW / expectedW).toBeCloseTo(1, 5);
});

test('a perfect conductor turns the hand of a circular wave', () => {
  const site = { walls: [wall([0, -50], [0, 50], { ...HUGE, material: 'pec' })], diffraction: false };
  const input = inSite(site, antenna([5, 3, 1], { polarization: 'rhcp' }));
  expect(linkTo(input, [7, -2, 4], { polarization: 'lhcp' }).siteW / friis(Math.hypot(12, 5, 3))).toBeCloseTo(1, 5);
  expect(linkTo(input, [7, -2, 4], { polarization: 'rhcp' }).siteW / friis(13)).toBeLessThan(1e-10);
});

test('an empty site changes no result', () => {
  const free = scene({
    transmitters: [antenna([4, -2, 1])],
    surfaces: [panel({ modes: [steer(20)], budget: { reflectivity: 0.2, scattering: 0.5 } })],
    receivers: [
      { id: 'front', position: [6, 2, 0] },
      { id: 'behind', position: [-4, 2, -1] },
    ],
  });
  const map = mapStudy({ center: [0, 0, 0], paths: ['surface', 'direct', 'site'] });
  expect(solve({ ...free, site: {} }, map, { method: 'direct' }).data.field).toEqual(
    solve(free, map, { method: 'direct' }).data.field,
  );
  expect(solve({ ...free, site: {} }, LINK).data).toEqual(solve(free, LINK).data);
});

const ring = (corners, more) =>
  corners.map((from, at) => wall(from, corners[(at + 1) % corners.length], { heightM: 3, ...more }));
const CLOSED = {
  ground: { ...GROUND, scattering: 0.5 },
  ceiling: { heightM: 3, material: 'concrete', scattering: 0.5 },
  maxReflections: 3,
};
const lattice = (half) =>
  Array.from({ length: (2 * half + 1) ** 2 }, (_, at) => [
    (at % (2 * half + 1)) - half,
    Math.floor(at / (2 * half + 1)) - half,
    1.5,
  ]);
const leaked = (input, points) => {
  const { coherentVPerM, diffuseVPerM } = solve(input, { id: 'p', type: 'points', points, paths: ['direct', 'site'] })
    .data.field;
  return size([...coherentVPerM, ...diffuseVPerM]);
};

test.each([
  [
    'meet',
    [
      [-2, -2],
      [0, -2],
      [2, -2],
      [2, 2],
      [0, 4],
      [-2, 2],
    ],
    0,
  ],
  [
    'miss by rounding',
    [
      [-2, -2],
      [2, -2],
      [2, 2],
      [-2, 2],
    ],
    4e-4,
  ],
])('no ray leaves a room through the corners of walls that %s', (_, corners, missM) => {
  const walls = ring(corners, { scattering: 0.5 }).map((each) => ({
    ...each,
    from: each.from.map((part) => part * (1 + missM / 4)),
  }));
  const outside = lattice(6).filter(([x, y]) => Math.abs(x) > 2 || y < -2 || y > 4);
  expect(leaked(inSite({ ...CLOSED, walls }, [0, 0, 1.5]), outside)).toBe(0);
  expect(leaked(inSite({ ...CLOSED, walls }, [6, 6, 1.5]), lattice(1))).toBe(0);
  expect(leaked(inSite({ ...CLOSED, walls: walls.slice(1) }, [0, 0, 1.5]), outside)).toBeGreaterThan(0.1);
});

test('no ray passes where a partition joins a wall', () => {
  const walls = [
    ...ring(
      [
        [-4, -4],
        [4, -4],
        [4, 4],
        [-4, 4],
      ],
      { scattering: 0.5 },
    ),
    wall([0, -4], [0, 4], { scattering: 0.5 }),
  ];
  expect(
    leaked(
      inSite({ ...CLOSED, walls }, [-2, 0, 1.5]),
      lattice(3).filter(([x]) => x > 0),
    ),
  ).toBe(0);
});

test.each([[undefined], [0.1]])('a wall in pieces, or drawn twice, acts as one: thickness %s', (thicknessM) => {
  const more = { thicknessM, heightM: 6 };
  const pieces = [
    wall([-8, 0], [0, 0], more),
    wall([8, 0], [0, 0], { ...more, heightM: 1.5 }),
    wall([0, 0], [8, 0], { ...more, baseM: 1.5, heightM: 4.5 }),
    wall([-5, 0], [-1, 0], more),
  ];
  const points = lattice(3).filter(([, y]) => y !== 0);
  const [whole, cut] = [[wall([-8, 0], [8, 0], more)], pieces].map((walls) =>
    fieldsAt(inSite({ ground: GROUND, walls }, [0, 4, 1.5]), points).flat(),
  );
  expect(gap(whole, cut) / size(whole)).toBeLessThan(1e-9);
});

test('buildings that touch, overlap or hold each other act as their union', () => {
  const parts = [
    block('a', [-8, -6], [0, 0], 9),
    block('b', [0, -6], [8, 0], 9),
    block('c', [-3, -4], [3, 0], 9),
    block('d', [4, -6], [6, -2], 5),
  ];
  const points = lattice(4).map(([x, y], at) => [3 * x, 3 * y, at % 2 ? 1.5 : 12]);
  const [whole, cut] = [[block('all', [-8, -6], [8, 0], 9)], parts].map((buildings) =>
    fieldsAt(inSite({ ground: GROUND, buildings }, [0, 6, 15]), points).flat(),
  );
  expect(gap(whole, cut) / size(whole)).toBeLessThan(1e-9);
});

test('a ray straight into a hollow corner comes back once', () => {
  const site = {
    walls: [wall([0, 0], [9, 0], { material: 'pec' }), wall([0, 0], [0, 9], { material: 'pec' })],
    diffraction: false,
  };
  const twice = pathsTo(inSite(site, [2, 2, 5]), [4, 4, 5]).filter(({ name }) => name.includes('>'));
  expect(twice.map(({ powerW }) => powerW / friis(6 * Math.SQRT2))).toEqual([expect.closeTo(1, 5)]);
});

test('an antenna exactly on a façade is outside, whichever way that faces', () => {
  for (const [x, y] of [
    [5, 0],
    [-5, 0],
    [0, 5],
    [0, -5],
  ]) {
    const input = inSite({ buildings: [block('b', [-5, -5], [5, 5], 9)] }, [x, y, 4]);
    expect(linkTo(input, [3 * x, 3 * y, 4]).directW / friis(10)).toBeCloseTo(1, 9);
  }
});
