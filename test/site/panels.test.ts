import { expect, test } from 'vitest';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { routesToPanel } from '../../src-worker/site/routes.ts';
import { checked } from '../support/load.ts';
import {
  antenna,
  db,
  friis,
  GROUND,
  inSite,
  matrixOf,
  panel,
  pointsStudy,
  scene,
  steer,
  wall,
} from '../support/scenes.ts';
import { solve } from '../support/solve.ts';
import { gap, size } from '../support/vectors.ts';
import { randomSite, worldOf } from './support/brute-force.ts';
import { diffuseAt, fieldsAt, linkTo, pathsTo, randomFrom } from './support/probes.ts';

test('each cell has the ways to an antenna that brute force finds for it', () => {
  let partial = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const site = { ...randomSite(seed, 8, 22), ...(seed % 3 === 0 && { ceiling: { heightM: 26, material: 'wood' } }) };
    const world = worldOf(site);
    const random = randomFrom(seed + 200);
    const sourceM = [random(-25, 25), random(-25, 25), random(1, 25)];
    if (world.isIndoors(sourceM)) continue;
    const zM = random(5, 21);
    const surface = panel({ center: [-34, 0, zM], columns: 7, rows: 5, pitchM: [4, 1.5] });
    const scenario = checked({ ...inSite(site, sourceM, { surfaces: [surface] }), studies: [] });
    const routes = routesToPanel(scenario, scenario.transmitters[0], panelOf(scenario.surfaces[0]));
    const found = matrixOf(
      5,
      7,
      (row, column) => routes.filter(({ visible }) => visible?.[7 * row + column] !== 0).length,
    );
    const expected = matrixOf(5, 7, (row, column) => {
      const cellM = [-34, 4 * (column - 3), zM - 1.5 * (row - 2)];
      return [[], ...world.planes.map((plane) => [plane])].filter((planes) => world.follow(sourceM, planes, cellM))
        .length;
    });
    expect(found).toEqual(expected);
    partial += routes.filter(({ visible }) => visible).length;
  }
  expect(partial).toBeGreaterThan(15);
});

const SOURCE_M = [6, -3, 0];
const POINT_M = [8, 4, 0];

test('a partly hidden panel gives the field of the cells that see both ends', () => {
  const screens = [wall([0.2, -5], [0.2, 5]), wall([0.2, -5], [0.2, -0.1], { baseM: -5, heightM: 5 })];
  // The screen's end shades up to y = 0 from the source, and only up to y = −0.2 from the receiver.
  const hidden = inSite({ walls: screens, maxReflections: 0 }, SOURCE_M, { surfaces: [panel()] });
  const magnitude = matrixOf(20, 20, (row, column) => (row >= 10 && column >= 10 ? 1 : 0));
  const profile = { type: 'matrix', phaseDeg: matrixOf(20, 20, () => 180), magnitude };
  const quarter = scene({ transmitters: [antenna(SOURCE_M)], surfaces: [panel({ modes: [{ profile }] })] });
  expect(linkTo(hidden, POINT_M).surfaceW / linkTo(quarter, POINT_M).surfaceW).toBeCloseTo(1, 9);
  const [[found], [expected]] = [hidden, quarter].map((input) => fieldsAt(input, [POINT_M], ['surface'], 'direct'));
  expect(gap(found, expected) / size(expected)).toBeLessThan(1e-4);
});

test('over a conducting floor, a panel has the four paths of image theory', () => {
  const phaseDeg = matrixOf(20, 20, (row, column) => 25 * row - 10 * column);
  const surfaces = [panel({ modes: [{ profile: { type: 'matrix', phaseDeg } }] })];
  const free = (sourceM, pointM) =>
    fieldsAt(scene({ transmitters: [antenna(sourceM)], surfaces }), [pointM], ['surface'])[0];
  const [sources, points] = [
    [SOURCE_M, [6, -3, -4]],
    [POINT_M, [8, 4, -4]],
  ];
  // A vertical source's image is in phase, and the field's image has its level parts turned round.
  const parts = sources.flatMap((sourceM) =>
    points.map((pointM, isImage) => free(sourceM, pointM).map((part, at) => (isImage && at < 4 ? -part : part))),
  );
  const expected = parts.reduce((sum, field) => sum.map((part, at) => part + field[at]));
  const input = inSite({ ground: { heightM: -2, material: 'pec' } }, SOURCE_M, { surfaces });
  expect(gap(fieldsAt(input, [POINT_M], ['surface'])[0], expected) / size(expected)).toBeLessThan(1e-5);
  expect(
    pathsTo(input, POINT_M)
      .filter(({ kind }) => kind === 'surface')
      .map(({ name }) => name),
  ).toEqual(['surface: ris', 'surface: ris > ground', 'surface: ground > ris', 'surface: ground > ris > ground']);
});

const hostWall = (more) => ({
  walls: [wall([0, -10], [0, 10], { baseM: -4, heightM: 8, ...more })],
  diffraction: false,
});

test.each([0, 0.03, -0.002])('a panel %s m off its wall takes the place of that piece', (offM) => {
  const surfaces = [panel({ center: [offM, 0, 0], columns: 50, rows: 25 })];
  const [bare, mounted] = [{}, { surfaces }].map((more) => inSite(hostWall({ scattering: 0.5 }), SOURCE_M, more));
  expect(linkTo(bare, POINT_M).siteW).toBeGreaterThan(0.05 * friis(16));
  expect(linkTo(mounted, POINT_M).siteW).toBe(0);
  expect(linkTo(mounted, [8, 9, 0]).siteW).toBe(linkTo(bare, [8, 9, 0]).siteW);
  expect(linkTo(mounted, POINT_M).surfaceW / linkTo({ ...mounted, site: undefined }, POINT_M).surfaceW).toBeCloseTo(
    1,
    9,
  );

  const piece = inSite({ walls: [wall([0, -1], [0, 1], { baseM: -0.5, heightM: 1, scattering: 0.5 })] }, SOURCE_M);
  const [[whole], [rest], [covered]] = [bare, mounted, piece].map((input) => diffuseAt(input, [POINT_M]));
  expect(Math.abs(db((whole - rest) / covered))).toBeLessThan(0.1);
});

test.each([0, 0.03, -0.03])('a panel %s m off a window passes its beam in place of the glass', (offM) => {
  const surfaces = [panel({ center: [offM, 0, 0], modes: [{ through: true, ...steer(150) }] })];
  const input = inSite(hostWall({ material: 'glass', thicknessM: 0.01 }), SOURCE_M, { surfaces });
  const behind = linkTo(input, [-6, 3, 0]);
  expect(behind.directW).toBe(0);
  expect(linkTo(input, [-6, 6, 0]).directW).toBeGreaterThan(0.1 * friis(15));
  expect(behind.surfaceW / linkTo({ ...input, site: undefined }, [-6, 3, 0]).surfaceW).toBeCloseTo(1, 9);
});

test('a slab before a panel weakens it as it does a ray, on the way in and on the way out', () => {
  const site = {
    walls: [wall([3, -10], [3, 10], { baseM: -4, thicknessM: 0.1 })],
    maxReflections: 0,
    diffraction: false,
  };
  const input = inSite(site, SOURCE_M, { surfaces: [panel({ columns: 1, rows: 1 })] });
  const passed = (endM) => linkTo(inSite(site, endM), [0, 0, 0]).directW / friis(Math.hypot(...endM));
  const share = linkTo(input, POINT_M).surfaceW / linkTo({ ...input, site: undefined }, POINT_M).surfaceW;
  expect(share / (passed(SOURCE_M) * passed(POINT_M))).toBeCloseTo(1, 6);
});

test('the optimiser uses the bounce when a wall hides the receiver from the panel', () => {
  const site = {
    ground: { ...GROUND, heightM: -2 },
    walls: [wall([2, 0.2], [2, 5], { baseM: -0.45 })],
    diffraction: false,
  };
  const aimed = (profile) => inSite(site, SOURCE_M, { surfaces: [panel({ modes: [{ profile }] })] });
  const [best, atImage, atPoint] = [
    { type: 'optimize', maximize: ['rx'] },
    { type: 'focus', point: [8, 4, -4] },
    { type: 'focus', point: POINT_M },
  ].map((profile) => linkTo(aimed(profile), POINT_M).surfaceW);
  expect(best).toBeGreaterThan(0.999 * atImage);
  expect(best).toBeGreaterThan(10 * atPoint);
});

test('a receiver in a building, a point underground and a panel in the dark are each named', () => {
  const buildings = [
    {
      id: 'hall',
      footprint: [
        [1, -9],
        [3, -9],
        [3, 9],
        [1, 9],
      ],
      heightM: 30,
      material: 'brick',
    },
  ];
  const input = inSite({ ground: { ...GROUND, heightM: -2 }, buildings }, SOURCE_M, {
    surfaces: [panel()],
    receivers: [{ id: 'rx', position: [2, 0, 0] }],
  });
  const said = (study) =>
    solve(input, study)
      .warnings.map(({ message }) => message)
      .join('\n');
  expect(said({ id: 'channel', type: 'channel', receiver: 'rx' })).toMatch(
    /"rx" is inside the building "hall"[^]*No cell of "ris" sees[^]*no path/,
  );
  expect(said(pointsStudy([[8, 0, -3], POINT_M], { paths: ['site'] }))).toMatch(
    /1 of 2 points inside a building, below the ground/,
  );
});
