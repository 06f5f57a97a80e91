import { describe, expect, test } from 'vitest';
import { formatPath } from '../../src-shared/scenario/problem.ts';
import {
  AIMED,
  antenna,
  LINK,
  mapStudy,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  range,
  scene,
  spreadingStudy,
  steer,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { size, vectorAt } from '../support/vectors.ts';

const { solve, audit } = useSolver(1);

/** "key: message" of each warning. The panel is reciprocal unless a case says otherwise. */
async function warningsOf({ surface = {}, study = undefined, tx = planeWave(), rx = undefined }) {
  const input = scene({
    transmitters: [tx],
    surfaces: [panel({ radiation: 'reciprocal', ...surface })],
    receivers: rx ? [{ id: 'rx', ...rx }] : [],
  });
  const results = await Promise.all([audit(input), ...(study || rx ? [solve(input, study ?? LINK)] : [])]);
  return results.flatMap(({ warnings }) => warnings.map(({ path, message }) => `${formatPath(path)}: ${message}`));
}

const CEILING = { center: [0, 0, 3], normal: [0, 0, -1] };
const UP = { pattern: 'isotropic', aimAt: [0, 0, 3] };
const pitch = (pitchM, ...modes) => ({ surface: { pitchM: [pitchM, pitchM], modes } });
const focus = (point) => ({ modes: [{ profile: { type: 'focus', point } }] });
const matrix = (magnitude = undefined) => ({
  profile: {
    type: 'matrix',
    phaseDeg: matrixOf(20, 20, () => 0),
    magnitude: magnitude && matrixOf(20, 20, () => magnitude),
  },
});
const direct = (point) => pointsStudy([point], { paths: ['direct'] });
const SOURCE = antenna([5, 0, 0]);

// Each has the scenario that must warn, the one warning that it must give, and a sound one just across the border.
test.each([
  [
    'points within 3λ',
    {
      study: pointsStudy([
        [0.29, 0.02, 0.02],
        [5, 0, 0],
      ]),
    },
    /^studies\[0\]: .*1 of 2 points too near.*300 mm/,
    {
      study: pointsStudy([
        [0.31, 0.02, 0.02],
        [0.01, 1, 0],
      ]),
    },
  ],
  [
    'points within 2ΔS/λ',
    {
      surface: { columns: 1, rows: 1, pitchM: [0.2, 0.2], budget: { dissipation: 1 } },
      study: pointsStudy([[0.7, 0, 0]]),
    },
    /too near.*800 mm/,
    {},
  ],
  ['a spreading window by the cells', { study: spreadingStudy([0.4]) }, /too near/, { study: spreadingStudy([0.5]) }],
  [
    'a transmitter by the cells',
    { tx: antenna([0.25, 0, 0], { antenna: AIMED }) },
    /^transmitters\[0\].position: .*too near/,
    { tx: antenna([0.35, 0, 0], { antenna: AIMED }) },
  ],
  [
    'a receiver by the cells',
    { rx: { position: [0.25, 0, 0], antenna: AIMED } },
    /^receivers\[0\].position: .*too near/,
    { rx: { position: [0.35, 0, 0], antenna: AIMED } },
  ],
  [
    'a grating lobe',
    pitch(0.06, steer(45)),
    /^surfaces\[0\].pitchM: .*grating lobe near azimuth −74°.*under 58.6 mm/,
    pitch(0.058, steer(45)),
  ],
  ['a grating lobe in elevation', pitch(0.06, steer(0, -45)), /azimuth 0°, elevation 74°/, pitch(0.06, steer(0, 40))],
  ['a sparse matrix', pitch(0.0625, matrix()), /more than 37° from its normal/, pitch(0.05, matrix())],
  [
    'a plane wave from behind',
    { tx: planeWave(100) },
    /^transmitters\[0\].from: .*lit from behind/,
    { tx: planeWave(80) },
  ],
  ['an antenna behind', { tx: antenna([-3, 0, 0]) }, /^transmitters\[0\].position: .*lit from behind/, { tx: SOURCE }],
  [
    'a horn that looks away',
    { tx: antenna([5, 0, 0], { antenna: { pattern: 'cosine', gainDbi: 9, aimAt: [9, 0, 0] } }) },
    /sends nothing toward/,
    {},
  ],
  ['a beam aimed behind', pitch(0.04, steer(150)), /profile.toward: .*aims behind/, pitch(0.04, steer(80))],
  ['a focus behind', { surface: focus([-5, 0, 0]) }, /profile.point: .*focuses behind/, { surface: focus([5, 0, 0]) }],
  [
    'a receiver behind',
    { rx: { position: [-5, 0, 0] } },
    /"rx" is behind every surface/,
    { rx: { position: [5, 0, 0] } },
  ],
  [
    'a map behind',
    { study: mapStudy({ center: [-9, 0, 0] }) },
    /wholly behind/,
    { study: mapStudy({ center: [-9, 0, 0], paths: ['direct'] }) },
  ],
  [
    'a pattern behind',
    { study: patternStudy(range(100, 110, 11)) },
    /looks only behind/,
    { study: patternStudy(range(80, 110, 31)) },
  ],
  ['a ray behind', { study: spreadingStudy([9], { toward: [-1, 0, 0] }) }, /^studies\[0\].toward: .*looks behind/, {}],
  [
    'an unaimed transmitter below',
    { surface: CEILING, tx: antenna([0.1, 0, 0]) },
    /^transmitters\[0\].antenna: .*straight below.*aimAt/,
    { surface: CEILING, tx: antenna([0.1, 0, 0], { antenna: UP }) },
  ],
  [
    'one nearly below',
    { surface: CEILING, tx: antenna([0.6, 0, 0]) },
    /straight below/,
    { surface: CEILING, tx: antenna([3, 0, 0]) },
  ],
  [
    'an unaimed receiver above',
    { surface: { normal: [0, 0, 1] }, tx: planeWave(0, { from: [0, 0, 1] }), rx: { position: [0, 0, 4] } },
    /^receivers\[0\].antenna: .*straight above/,
    {},
  ],
  [
    'a point by the transmitter',
    { tx: SOURCE, study: direct([5, 0.29, 0]) },
    /within 3 wavelengths of the transmitter/,
    { tx: SOURCE, study: direct([5, 0.31, 0]) },
  ],
  ['a receiver on the transmitter', { tx: SOURCE, rx: { position: [5, 0, 0] } }, /lies on the transmitter/, {}],
  [
    'a receiver by the transmitter',
    { tx: SOURCE, rx: { position: [5.2, 0, 0] } },
    /within 3 wavelengths/,
    { tx: SOURCE, rx: { position: [5.4, 0, 0] } },
  ],
  [
    'coarse angles',
    { study: patternStudy(range(-40, 40, 21)) },
    /azimuthDeg.count: .*count of 24 or more/,
    { study: patternStudy(range(-40, 40, 24)) },
  ],
  [
    'coarse pixels at a focus',
    { surface: focus([8, 0, 0]), study: mapStudy({ pixels: [8, 4] }) },
    /pixels: .*peak can fall between/,
    { surface: focus([8, 0, 0]), study: mapStudy({ pixels: [8, 8] }) },
  ],
  ['sheared axes', { study: mapStudy({ vAxis: [1, 1, 0] }) }, /vAxis: .*45° apart/, { study: mapStudy() }],
  [
    'magnitudes under discrete cells',
    { surface: { cell: { phaseBits: 1 }, modes: [matrix(0.5)] } },
    /magnitudes are lost/,
    pitch(0.04, matrix(0.5)),
  ],
  ['an active cell', pitch(0.04, matrix(1.01)), /magnitude above 1/, pitch(0.04, matrix(1))],
])('%s', async (_name, unsound, wanted, sound) => {
  // A sparse pitch also gains power, which has its own tests below.
  const others = async (parts) =>
    (await warningsOf(parts)).filter((warning) => !/pitchM: .*budget allows/.test(warning));
  expect(await others(unsound)).toEqual([expect.stringMatching(wanted)]);
  expect(await others(sound)).toEqual([]);
});

test('a point on the transmitter keeps the field of the surface alone, with a warning', async () => {
  const input = scene({ transmitters: [SOURCE] });
  const both = await solve(input, pointsStudy([[5, 0, 0]], { paths: ['surface', 'direct'] }));
  expect(both.warnings).toMatchObject([{ message: expect.stringContaining('1 point on the transmitter "tx"') }]);
  expect(size(vectorAt(both))).toBeGreaterThan(0);
  expect(vectorAt(both)).toEqual(vectorAt(await solve(input, pointsStudy([[5, 0, 0]]))));
});

test('a pattern with no field at the centre is empty, with a warning', async () => {
  const tx = antenna([5, 0, 0], { antenna: { pattern: 'dipole', axis: [1, 0, 0] } });
  expect(await warningsOf({ tx, study: patternStudy(range(0)) })).toEqual([
    expect.stringContaining('sends none there'),
  ]);
});

describe('more power out than the budget allows', () => {
  const CAUSES = {
    radiation: 'published model',
    modes: 'beams overlap',
    budget: 'parasitic',
    pitchM: 'grating lobes',
    gain: 'magnitudes above 1',
  };
  const excessOf = async (parts) => (await warningsOf(parts)).filter((warning) => warning.includes('budget allows'));

  test.each([
    ['radiation', 'radiation', { tx: planeWave(-60), surface: { radiation: 'huygens', modes: [steer(0)] } }],
    ['modes', 'modes', pitch(0.04, steer(20), steer(20))],
    ['budget', 'budget', { surface: { budget: { reflectivity: 0.5 } } }],
    ['pitchM', 'pitchM', pitch(0.15, steer(0))],
    ['gain', 'modes', pitch(0.04, matrix(1.2))],
  ])('names the cause %s, and no other', async (cause, key, parts) => {
    const [warning, ...others] = await excessOf(parts);
    expect(others).toEqual([]);
    expect(warning).toMatch(`surfaces[0].${key}: `);
    expect(Object.values(CAUSES).filter((words) => warning.includes(words))).toEqual([CAUSES[cause]]);
  });

  test('names two causes, the larger first', async () => {
    const [warning] = await excessOf({ surface: { radiation: 'huygens', pitchM: [0.15, 0.15] } });
    expect(warning).toMatch(/^surfaces\[0\].pitchM: .*grating lobes.* and the published model/);
  });

  test.each([
    ['a plate', { tx: planeWave(-30), surface: { radiation: 'huygens' } }],
    ['a reciprocal panel', { tx: planeWave(-60), surface: { modes: [steer(0)] } }],
    ['two beams apart', pitch(0.04, steer(-30), steer(30))],
    ['a beam apart from the parasitic reflection', { surface: { budget: { reflectivity: 0.5 }, modes: [steer(30)] } }],
    ['an absorber', { surface: { budget: { dissipation: 1 } } }],
  ])('is not said of %s', async (_name, parts) => expect(await warningsOf(parts)).toEqual([]));
});
