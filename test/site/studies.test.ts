import { expect, test } from 'vitest';
import { stepReader } from '../../src-shared/results/sweep.ts';
import { teamOfOne } from '../../src-worker/parallel/team.ts';
import { answer } from '../../src-worker/requests.ts';
import { checked } from '../support/load.ts';
import {
  AIMED,
  antenna,
  block,
  coverageStudy,
  db,
  friis,
  GROUND,
  inSite,
  LINK,
  panel,
  planeWave,
  polar,
  rad,
  scene,
  steer,
  sweepOf,
  wall,
} from '../support/scenes.ts';
import { link, solve } from '../support/solve.ts';
import { useSolver } from '../support/threads.ts';
import { gap, size } from '../support/vectors.ts';
import { apart } from './support/brute-force.ts';
import { squared, turn } from './support/formulas.ts';
import { fieldsAt, linkTo, pathsTo, pixelsOf, total } from './support/probes.ts';

const ROUGH = { scattering: 0.3 };
const STREET = {
  ground: { ...GROUND, ...ROUGH },
  buildings: [block('host', [-8, -9], [0, 9], 12, ROUGH), block('kiosk', [7, 1.2], [10.5, 4], 3.1, ROUGH)],
  walls: [
    wall([1, 8], [20, 9], ROUGH),
    wall([12, -6], [13, 1], { material: 'glass', thicknessM: 0.01, heightM: 2.5, ...ROUGH }),
  ],
};
const RIS = panel({ center: [0.02, 0, 3], modes: [steer(25, -10)], budget: { reflectivity: 0.1, scattering: 0.5 } });
const WINDOW = panel({
  id: 'window',
  center: [12.5, -2.5, 1.8],
  normal: [7, -1, 0],
  radiation: 'reciprocal',
  modes: [steer(30), { through: true, ...steer(160) }],
});
const MAP = coverageStudy([8, 0, 1.5], [21, 15], [7, 5]);
const street = (more) => inSite(STREET, [15, -9, 6], { surfaces: [RIS], ...more });

const linksOn = (input, study, polarization) =>
  solve(
    { ...input, receivers: pixelsOf(study).map((position, at) => ({ id: `p${at}`, position, polarization })) },
    LINK,
  ).data.rows;
const worstDb = (found, expected) =>
  Math.max(...expected.map((powerW, at) => (powerW === found[at] ? 0 : Math.abs(db(found[at] / powerW)))));
const totals = (rows) => rows.map(({ totalW }) => totalW);

test.each([
  ['a street', street(), undefined],
  ['a street, across the polarization', street(), 'horizontal'],
  ['a plane wave', street({ transmitters: [planeWave(0, { from: polar(-30, 20), polarization: 'rhcp' })] }), 'lhcp'],
  ['a second panel, which radiates from both sides of a window', street({ surfaces: [RIS, WINDOW] }), undefined],
  ['no site', street({ site: undefined }), undefined],
  ['no panel', street({ surfaces: [] }), undefined],
  [
    'a panel overhead',
    street({
      site: undefined,
      surfaces: [panel({ center: [8.1, 0.1, 4], normal: [0, 0, -1] })],
      transmitters: [antenna([3, 1, 0.5])],
    }),
    undefined,
  ],
])('with %s, each pixel of coverage is a link to there', (_, input, polarization) => {
  const { data } = solve(input, { ...MAP, polarization }, { method: 'direct' });
  expect(worstDb(data.withW, totals(linksOn(input, MAP, polarization)))).toBeLessThan(0.05);
  expect(
    worstDb(data.withoutW, totals(linksOn({ ...input, site: input.site ?? {}, surfaces: [] }, MAP, polarization))),
  ).toBeLessThan(1e-6);
  const isInside = ([x, y]) => input.site !== undefined && (x < 0 || Math.hypot(x - 8, y - 3) < 1);
  expect([...data.isInside]).toEqual(pixelsOf(MAP).map((pointM) => Number(isInside(pointM))));
});

test("the polynomial weights keep the panel's field within 0.5% of its largest", () => {
  const points = pixelsOf(coverageStudy([8, 0, 1.5], [15, 15], [6, 6]));
  const [found, exact] = ['direct', 'reference'].map((method) => fieldsAt(street(), points, ['surface'], method));
  const errors = exact.map((field, at) => gap(field, found[at]));
  expect(Math.max(...errors) / Math.max(...exact.map(size))).toBeLessThan(0.005);
});

const LOSSY = {
  states: [
    { magnitude: 0.9, phaseDeg: 10 },
    { magnitude: 0.3, phaseDeg: 150 },
    { magnitude: 0.6, phaseDeg: 260 },
  ],
};

test.each([[undefined], [{ phaseBits: 1 }], [LOSSY]])(
  'refocusing gives what the optimiser does, with cells %j',
  (cell) => {
    const study = coverageStudy([11, 5, 1.5], [10, 4], [3, 2], { refocus: true });
    const receivers = pixelsOf(study).map((position, at) => ({ id: `p${at}`, position }));
    const optimised = street({
      surfaces: [{ ...RIS, cell, modes: [{ profile: { type: 'optimize', maximize: ['rx'] } }] }],
    });
    const expected = receivers.map(({ position }) => linkTo(optimised, position).totalW);
    const { data } = solve(street({ surfaces: [{ ...RIS, cell }], receivers }), study, { method: 'direct' });
    expect(worstDb(data.withW, expected)).toBeLessThan(0.03);
    expect(
      worstDb(
        data.receivers.map(({ withW }) => withW),
        expected,
      ),
    ).toBeLessThan(0.005);
  },
);

test('refocusing sets both sides of every panel, and gives pixels what it gives receivers', () => {
  const study = { ...MAP, center: [9, -3, 1.5], sizeM: [16, 4], pixels: [2, 2] };
  const receivers = pixelsOf(study).map((position, at) => ({ id: `p${at}`, position }));
  const input = street({ surfaces: [RIS, { ...WINDOW, cell: LOSSY }], receivers });
  const [asSet, best] = [false, true].map((refocus) => solve(input, { ...study, refocus }, { method: 'direct' }).data);
  expect(
    worstDb(
      best.withW,
      best.receivers.map(({ withW }) => withW),
    ),
  ).toBeLessThan(0.03);
  expect(Math.min(...best.withW.map((powerW, at) => powerW / asSet.withW[at]))).toBeGreaterThan(1.1);
});

test('other transmitters interfere at each pixel as they do in a link', () => {
  const input = street({ noise: { bandwidthHz: 1e6 } });
  input.transmitters.push(antenna([18, 6, 2], { id: 'other' }), planeWave(0, { id: 'sky', from: polar(10, 50) }));
  const study = { ...MAP, pixels: [3, 2] };
  const expected = linksOn(input, study).map(({ interferenceW }) => interferenceW);
  expect(worstDb(solve(input, study, { method: 'direct' }).data.noise.interferenceW, expected)).toBeLessThan(0.05);
});

test("a channel's paths add up to the link, and each is as long as it is drawn", () => {
  const receiver = { antenna: { pattern: 'cosine', gainDbi: 6, aimAt: [0, 0, 3] } };
  const paths = pathsTo(street(), [17, 5, 1.5], receiver);
  const link = linkTo(street(), [17, 5, 1.5], receiver);
  const ofKinds = (...kinds) => paths.filter(({ kind }) => kinds.includes(kind));
  const coherentW = (some) =>
    squared(
      [0, 1].map((part) => total(some.map(({ powerW, phaseDeg }) => Math.sqrt(powerW) * turn(rad(phaseDeg))[part]))),
    );
  expect(coherentW(ofKinds('surface')) / link.surfaceW).toBeCloseTo(1, 9);
  expect(coherentW(ofKinds('reflected', 'diffracted')) / link.siteW).toBeCloseTo(1, 9);
  expect(total(ofKinds('diffuse').map(({ powerW }) => powerW)) / link.diffuseW).toBeCloseTo(1, 9);
  for (const { verticesM, lengthM } of paths) {
    const corners = Array.from({ length: verticesM.length / 3 }, (_, at) => verticesM.slice(3 * at, 3 * at + 3));
    expect(total(corners.slice(1).map((corner, at) => apart(corner, corners[at])))).toBeCloseTo(lengthM, 4);
  }
});

test('in free space a channel has the direct path and the panel, from where they lie', () => {
  const paths = pathsTo(scene({ transmitters: [antenna([4, 3, 3])] }), [4, 0, 0]);
  expect(paths).toMatchObject([
    {
      name: 'direct',
      azimuthDeg: expect.closeTo(90, 9),
      elevationDeg: expect.closeTo(45, 9),
      lengthM: expect.closeTo(Math.hypot(3, 3), 9),
    },
    { name: 'surface: ris', azimuthDeg: 180, elevationDeg: 0, lengthM: expect.closeTo(Math.hypot(4, 3, 3) + 4, 9) },
  ]);
  expect(paths[0].powerW / friis(Math.hypot(3, 3))).toBeCloseTo(1, 9);
});

test('coverage warns of the points under a panel, where an antenna that is not aimed loses 20 dB', () => {
  const overhead = inSite(undefined, antenna([0, 0, -9], { antenna: AIMED }), {
    surfaces: [panel({ normal: [0, 0, -1] })],
  });
  const [unaimed, aimed] = [{}, { antenna: AIMED }].map((more) => linkTo(overhead, [0, 0, -20], more).surfaceW);
  expect(db(aimed / unaimed)).toBeGreaterThan(20);
  const warningsAt = (center) => solve(overhead, coverageStudy(center, [3, 3], [3, 3])).warnings;
  expect(warningsAt([0, 0, -20])).toMatchObject([
    { message: expect.stringMatching(/straight below the surface "ris"/) },
  ]);
  expect(warningsAt([2, 0, -20])).toEqual([]);
});

const HEARD = street({ receivers: [{ id: 'rx', position: [17, 5, 1.5] }], studies: [LINK] });

test.each([
  ['/surfaces/0/columns', [4, 20], (columns) => ({ surfaces: [{ ...RIS, columns }] })],
  ['/transmitters/0/position/2', [6, 14], (z) => ({ transmitters: [antenna([15, -9, z])] })],
  ['/receivers/0/position/2', [0.1, 1.5, 9], (z) => ({ receivers: [{ id: 'rx', position: [17, 5, z] }] })],
  [
    '/site/walls/0/heightM',
    [1, 10],
    (heightM) => ({ site: { ...STREET, walls: STREET.walls.with(0, { ...STREET.walls[0], heightM }) } }),
  ],
])('a sweep of %s keeps no rays that its steps do not share', (parameter, values, keysAt) => {
  const { study, data } = solve(HEARD, sweepOf(LINK, parameter, values));
  const stepAt = stepReader(study, data);
  expect(values.map((_, step) => stepAt(step).data.rows)).toEqual(
    values.map((value) => link({ ...HEARD, ...keysAt(value) })),
  );
});

test('a link that is stopped at any moment leaves no half-traced site for the next', () => {
  const run = (scenario, checkpoint) =>
    answer(teamOfOne(checkpoint), 'study', { scenario, studyIndex: 0, method: 'direct' }).data;
  let checkpoints = 0;
  const whole = run(checked(HEARD), () => checkpoints++);
  // Most are between the beams, of which each face that the transmitter sees has one.
  expect(checkpoints).toBeGreaterThan(8);
  for (let last = 0; last < checkpoints; last += 2) {
    let left = last;
    const scenario = checked(HEARD);
    const stop = () => {
      if (left-- === 0) throw new Error('enough');
    };
    expect(() => run(scenario, stop)).toThrow('enough');
    expect(run(scenario, () => undefined)).toEqual(whole);
  }
});

const pool = useSolver(2);

test('two threads give the coverage that one does, bit for bit', async () => {
  const study = coverageStudy([8, 0, 1.5], [21, 15], [10, 7], { refocus: true });
  expect((await pool.solve(street(), study, 'auto')).data).toEqual(solve(street(), study, { method: 'auto' }).data);
});

/** Minutes of work, so that a test which waits for it fails. */
const ENDLESS = { ...MAP, pixels: [700, 700] };

test.each([
  ['coverage', ENDLESS],
  ['refocused coverage', { ...ENDLESS, refocus: true }],
  ['map', { ...ENDLESS, type: 'map', paths: ['surface', 'site'] }],
])("a site's %s stops when it is cancelled", async (_, study) => {
  const stop = new AbortController();
  // Reports are 40 ms apart, so the fifth comes from among the rays.
  let reports = 0;
  const onProgress = () => ++reports === 5 && stop.abort(new Error('enough'));
  await expect(pool.solve(street(), study, 'auto', { signal: stop.signal, onProgress })).rejects.toThrow('enough');
  expect((await pool.link(HEARD)).totalW).toBe(link(HEARD)[0].totalW);
});
