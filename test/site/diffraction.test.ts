import { expect, test } from 'vitest';
import {
  antenna,
  block,
  db,
  friis,
  GROUND,
  inSite,
  panel,
  planeWave,
  polar,
  rad,
  wall,
  WAVELENGTH_M,
  WAVENUMBER,
} from '../support/scenes.ts';
import { gap, size } from '../support/vectors.ts';
import { along, minus, randomSite, worldOf } from './support/brute-force.ts';
import { fresnelStep, plus, scaled, squared, times, turn } from './support/formulas.ts';
import { fieldsAt, linkTo, pathsTo, randomFrom, total } from './support/probes.ts';

const FAR_M = 1e5;
const SCREENS = {
  roof: [wall([0, -FAR_M], [0, FAR_M], { baseM: -FAR_M, heightM: FAR_M, material: 'pec' }), (offM) => [500, 0, offM]],
  upright: [
    wall([0, -FAR_M], [0, 0], { baseM: -FAR_M, heightM: 2 * FAR_M, material: 'pec' }),
    (offM) => [500, offM, 0],
  ],
};

test.each([
  ['roof', 'vertical'],
  ['roof', 'horizontal'],
  ['upright', 'vertical'],
  ['upright', 'horizontal'],
])('a %s edge halves a %s wave on its shadow boundary, and follows the knife-edge curve', (kind, polarization) => {
  const [screen, pointAt] = SCREENS[kind];
  const input = inSite({ walls: [screen] }, antenna([-500, 0, 0], { polarization }));
  const shareAt = (offM) => linkTo(input, pointAt(offM), { polarization }).totalW / friis(Math.hypot(1000, offM));
  expect(Math.abs(db(shareAt(0) / 0.25))).toBeLessThan(0.1);
  for (const nu of [-2, -1.2, -0.5, 0.5, 1, 2.4, 4]) {
    const offM = -2 * nu * Math.sqrt((WAVELENGTH_M * 250) / 2);
    expect(Math.abs(db(shareAt(offM) / squared(fresnelStep(-nu * Math.sqrt(Math.PI / 2)))))).toBeLessThan(0.3);
  }
});

test("a conducting half-plane under a plane wave has Sommerfeld's exact field", () => {
  const fromRad = rad(50);
  const screen = wall([0, 0], [1e6, 0], { baseM: -1e6, heightM: 2e6, material: 'pec' });
  const input = inSite({ walls: [screen] }, planeWave(50));
  for (const angleDeg of [20, 100, 130, 131, 180, 229, 230, 260, 350]) {
    const wave = (offRad) =>
      times(turn(WAVENUMBER * 2 * Math.cos(offRad)), fresnelStep(Math.sqrt(2 * WAVENUMBER * 2) * Math.cos(offRad / 2)));
    const exact = plus(wave(rad(angleDeg) - fromRad), scaled(wave(rad(angleDeg) + fromRad), -1));
    expect(gap(fieldsAt(input, [polar(angleDeg, 0, 2)])[0].slice(4), exact)).toBeLessThan(3e-4);
  }
});

const BLOCK = { buildings: [block('b', [0, -40], [40, 0], 20, { scattering: 0.4 })] };
const GLASS = { material: 'glass', thicknessM: 0.012, heightM: 20 };
const CORNER = [0, 0, 4];
const ROOF_EDGE = [0, -20, 20];

// Each has the edge's point, and the source or its image from which a ray grazes that point.
test.each([
  ['direct ray at a corner', BLOCK, [-9, -14, 7], CORNER, [-9, -14, 7]],
  ['ray off a wall', BLOCK, [-9, -14, 7], CORNER, [9, -14, 7]],
  ['ray off the other wall', BLOCK, [14, 9, 7], CORNER, [14, -9, 7]],
  ['ray off the ground', { ...BLOCK, ground: GROUND }, [-9, -14, 3], CORNER, [-9, -14, -3]],
  ['ray off a wall and the ground', { ...BLOCK, ground: GROUND }, [-9, -14, 3], CORNER, [9, -14, -3]],
  [
    'ray off the ground, with one reflection',
    { ...BLOCK, ground: GROUND, maxReflections: 1 },
    [-9, -14, 3],
    CORNER,
    [-9, -14, -3],
  ],
  ['direct ray at a roof', BLOCK, [-9, -14, 11], ROOF_EDGE, [-9, -14, 11]],
  ['ray off a wall at its top', BLOCK, [-9, -14, 11], ROOF_EDGE, [9, -14, 11]],
  ['ray off a roof', BLOCK, [-9, -14, 26], ROOF_EDGE, [-9, -14, 14]],
  ['ray off the ground at a roof', { ...BLOCK, ground: GROUND }, [-30, -14, 3], ROOF_EDGE, [-30, -14, -3]],
  ['ray through a slab', { walls: [wall([0, -40], [0, 0], GLASS)] }, [-9, -14, 7], CORNER, [-9, -14, 7]],
  ['ray off a slab', { walls: [wall([0, -40], [0, 0], GLASS)] }, [-9, -14, 7], CORNER, [9, -14, 7]],
  [
    'ray through a window',
    { walls: [wall([0, -40], [0, 0], GLASS), wall([0, 0], [0, 40])] },
    [-9, -14, 7],
    CORNER,
    [-9, -14, 7],
  ],
  [
    'ray off a joint of two materials',
    { walls: [wall([0, -40], [0, 0], { material: 'pec' }), wall([0, 0], [0, 40])] },
    [-9, -14, 7],
    CORNER,
    [9, -14, 7],
  ],
  [
    'ray off a hollow bend',
    { walls: [wall([0, -40], [0, 0]), wall([0, 0], [-8, 40])] },
    [-9, -14, 7],
    CORNER,
    [9, -14, 7],
  ],
])('the field is continuous where the %s ends', (_, site, sourceM, edgeM, imageM) => {
  const onBoundary = along(edgeM, minus(edgeM, imageM), 0.6);
  const points = [-1, 0, 1].map((side) => along(onBoundary, [1, 0.1, -0.1], side * 2e-5));
  for (const polarization of ['vertical', 'horizontal']) {
    const fieldsWith = (diffraction) =>
      fieldsAt(inSite({ ...site, diffraction }, antenna(sourceM, { polarization })), points);
    const [[before, on, after], plain] = [fieldsWith(true), fieldsWith(false)];
    const step = gap(plain[0], plain[2]);
    expect(step).toBeGreaterThan(0.005);
    expect(Math.max(gap(before, on), gap(on, after)) / step).toBeLessThan(0.02);
  }
});

test.each([
  ['a slab', [[[0, -6], [1, 7], { ...GLASS, heightM: 5 }]]],
  [
    'a window over a wall',
    [
      [[0, -6], [0, 7], { heightM: 2 }],
      [[0, -6], [0, 7], { ...GLASS, baseM: 2, heightM: 3 }],
    ],
  ],
  [
    'a corner of slabs, beside a wall',
    [
      [[0, -6], [0, 0], GLASS],
      [[0, 0], [4, 3], GLASS],
      [[4, 3], [4, 9], {}],
    ],
  ],
  [
    'a hollow bend',
    [
      [[0, -6], [0, 0], {}],
      [[0, 0], [-3, 7], { material: 'wood' }],
    ],
  ],
])('%s diffracts alike whichever way it is drawn, and as its mirror image does', (_, walls) => {
  const sizesWith = (ends, ySign) => {
    const placed = (pointM) => pointM.with(1, ySign * pointM[1]);
    const site = {
      walls: walls.map(([from, to, more], at) => wall(...ends(placed(from), placed(to)), { id: `w${at}`, ...more })),
    };
    const points = [
      [3, -2, 0.5],
      [9, 4, 8],
      [-2, 3, 3],
    ].map(placed);
    return fieldsAt(inSite(site, placed([-7, -3, 4])), points, ['site']).map(size);
  };
  const [asDrawn, backward] = [(...ends) => ends, (from, to) => [to, from]];
  const expected = sizesWith(asDrawn, 1);
  for (const found of [sizesWith(backward, 1), sizesWith(asDrawn, -1)])
    expect(found.map((field, at) => field / expected[at])).toEqual(expected.map(() => expect.closeTo(1, 4)));
});

const signalOf = (paths) =>
  [0, 1].map((part) => total(paths.map(({ powerW, phaseDeg }) => Math.sqrt(powerW) * turn(rad(phaseDeg))[part])));

test('every kind of coherent path is reciprocal, with lossy wedges, slabs and a panel', () => {
  const counts = { reflected: 0, diffracted: 0, surface: 0 };
  for (let seed = 1; seed <= 6; seed++) {
    const site = randomSite(seed, 6, 25);
    site.walls.push(
      wall([-30, 1], [0, 2], GLASS),
      wall([0, 2], [3, 30], { ...GLASS, thicknessM: 0.03 }),
      wall([3, 30], [9, 44]),
      wall([9, 44], [30, 50], { material: 'wood' }),
    );
    const random = randomFrom(seed + 50);
    const endAt = (more) => {
      const position = [random(-25, 25), random(-25, 25), random(1, 22)];
      return worldOf(site).isIndoors(position) ? endAt(more) : { position, ...more };
    };
    const ends = [endAt({ polarization: 'rhcp' }), endAt({ antenna: { pattern: 'dipole', axis: [1, 2, 3] } })];
    const surfaces = [
      panel({ center: [-40, 0, 12], radiation: 'reciprocal', modes: [{ profile: { type: 'uniform' } }] }),
    ];
    const [there, back] = [ends, ends.toReversed()].map(([from, to]) =>
      pathsTo(inSite(site, antenna(from.position, from), { surfaces }), to.position, to),
    );
    for (const kind of Object.keys(counts)) {
      const [one, other] = [there, back].map((paths) => paths.filter((path) => path.kind === kind));
      counts[kind] += one.length;
      expect(other.length).toBe(one.length);
      expect(gap(signalOf(one), signalOf(other))).toBeLessThanOrEqual(1e-7 * size(signalOf(one)));
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(8);
});
