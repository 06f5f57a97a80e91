import { describe, expect, test } from 'vitest';
import { MAX_SWEEP_VALUES } from '../../src-shared/scenario/limits.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { numbersOf } from '../../src-shared/sweep/parameter.ts';
import { pointerOf } from '../../src-shared/sweep/pointer.ts';
import { whyNotSweepable } from '../../src-shared/sweep/relevance.ts';
import { planSteps, stepScenario } from '../../src-shared/sweep/steps.ts';
import { faultsOf, load } from '../support/load.ts';
import {
  antenna,
  bandOf,
  evenly,
  LINK,
  mapStudy,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  range,
  steer,
  sweepOf,
} from '../support/scenes.ts';
import { linked } from './support.ts';

const MAP = mapStudy();
const faultOf = (study, parameter, values = [1], more = {}, keys = {}) =>
  faultsOf(linked({ studies: [study, sweepOf(study, parameter, values, keys)], ...more })).join('\n');

describe('the pointer', () => {
  test.each([
    ['/surfaces/0/colums', 'surfaces[0] has no key "colums". Did you mean "columns"?'],
    ['surfaces[0].columns', 'begins with a slash. Did you mean "/surfaces/0/columns"?'],
    ['#/frequencyHz', 'Did you mean "/frequencyHz"?'],
    ['', 'begins with a slash'],
    ['/surfaces/ris/columns', 'Did you mean "/surfaces/0"?'],
    ['/surfaces/0/center/z', 'Did you mean "/surfaces/0/center/2"?'],
    ['/surfaces/1/columns', 'surfaces has 1 item'],
    ['/surfaces/00/columns', 'surfaces has 1 item'],
    ['/surfaces/-/columns', 'has been deleted'],
    [
      '/surfaces/0/pitchM',
      'not a number that can be set. Did you mean "/surfaces/0/pitchM/0" or "/surfaces/0/pitchM/1"?',
    ],
    ['/surfaces/0/columns/0', 'has no parts'],
    ['/surfaces/0/id', 'not a number'],
    ['/version', 'not a number'],
    ['/__proto__/x', 'has no key "__proto__"'],
    ['/a~1b', 'has no key "a/b"'],
    ['/noise/figureDb', 'the scenario has no noise. Add it first.'],
    ['/surfaces/0/up/1', 'has no surfaces[0].up'],
    ['/studies/1/values/0', 'belongs to another study'],
  ])('%j is refused', (pointer, words) => {
    const fault = faultOf(LINK, pointer);
    expect(fault).toMatch(/^studies\[1\]\.parameter is /);
    expect(fault).toContain(words);
  });

  test.each([
    '/surfaces/0/budget/reflectivity',
    '/surfaces/0/modes/0/profile/phaseDeg',
    '/surfaces/0/cell/phaseBits',
    '/transmitters/0/polarization/slantDeg',
    '/noise/bandwidthHz',
  ])('%s may be left out of the scenario', (pointer) => expect(faultOf(LINK, pointer)).toBe(''));

  test('a number that cannot affect the study is refused, and one that can is not', () => {
    const transmitters = [planeWave(), planeWave(10, { id: 'other' })];
    const noise = { bandwidthHz: 1e6 };
    const field = '/transmitters/1/fieldVPerM';
    expect(faultOf(MAP, '/receivers/0/position/0')).toContain('no effect on the study "map"');
    expect(faultOf(MAP, '/noise/figureDb', [1], { noise })).toContain('no effect');
    expect(faultOf(LINK, field, [1], { transmitters })).toContain('that transmitter is off');
    expect(faultOf(LINK, field, [1], { transmitters }, { transmitter: 'other' })).toBe('');
    expect(faultOf(LINK, field, [1], { transmitters, noise })).toBe('');
    const optimised = [panel({ modes: [{ profile: { type: 'optimize', maximize: ['rx'] } }] })];
    expect(faultOf(MAP, '/receivers/0/position/0', [1], { surfaces: optimised })).toBe('');
    const jammed = [panel({ modes: [{ profile: { type: 'optimize', maximize: ['rx'], interferers: ['other'] } }] })];
    expect(faultOf(MAP, field, [1], { transmitters, surfaces: jammed })).toBe('');
    const surfaces = [panel(), panel({ id: 'second', center: [0, 5, 0] })];
    expect(faultOf(patternStudy(range(0)), '/surfaces/1/rows', [1], { surfaces })).toContain('another surface');
  });

  test('what a matrix or a file was read for is refused', () => {
    const surfaces = [panel({ modes: [{ profile: { type: 'matrix', phaseDeg: matrixOf(20, 20, () => 0) } }] })];
    expect(faultOf(LINK, '/surfaces/0/rows', [20], { surfaces })).toContain('one size alone');
    expect(faultOf(LINK, '/surfaces/0/modes/0/profile/phaseDeg/3/4', [0, 90], { surfaces })).toBe('');
    const site = { geojson: { file: 'a.geojson', origin: [7, 51], material: 'concrete' } };
    expect(faultOf(LINK, '/site/geojson/origin/0', [7], { site })).toContain('when their file is read');
  });

  test('numbers that are set together differ, and share a unit', () => {
    const together = (pointer) => faultOf(LINK, '/surfaces/0/columns', [4], {}, { together: [pointer] });
    expect(together('/surfaces/0/columns')).toMatch(/together\[0\] .* already/);
    expect(together('/surfaces/0/center/0')).toContain('same unit');
  });
});

test('a sweep repeats another study, which is not a sweep', () => {
  const of = (id, more = []) => faultsOf(linked({ studies: [LINK, ...more, sweepOf({ id }, '/frequencyHz', [1e9])] }));
  expect(of('sweep')).toEqual([expect.stringContaining('this sweep itself')]);
  expect(of('band', [bandOf(LINK, [1e9])])).toEqual([expect.stringContaining('a sweep cannot be swept')]);
  expect(of('lnk')).toEqual([expect.stringContaining('Did you mean "link"?')]);
});

test('the number of values and of points is limited', () => {
  const phases = (count) => evenly(0, 360, count);
  const PHASE = '/transmitters/0/phaseDeg';
  expect(faultOf(LINK, PHASE, phases(MAX_SWEEP_VALUES))).toBe('');
  expect(faultOf(LINK, PHASE, phases(MAX_SWEEP_VALUES + 1))).toContain('has 10,001 values. The limit is 10,000.');
  const large = mapStudy({ pixels: [1000, 1000] });
  expect(faultOf(large, PHASE, phases(16))).toBe('');
  expect(faultOf(large, PHASE, phases(17))).toContain('17,000,000 points');
  expect(faultOf(large, '/studies/0/pixels/0', [9000, 7001])).toContain('16,001,000 points');
});

describe('every step is a sound scenario', () => {
  test('the message names the value at fault', () => {
    expect(faultOf(LINK, '/surfaces/0/columns', [4, 2.5])).toBe(
      'studies[1].values[1] is 2.5, but surfaces[0].columns must be a whole number of 1 or more.',
    );
    expect(faultOf(LINK, '/surfaces/0/columns', [4, 300_000, 8])).toMatch(
      /values\[1\] is 300000, and at that step surfaces have 6,000,000 cells/,
    );
    expect(faultOf(LINK, '/surfaces/0/normal/0', evenly(-1, 1, 1001))).toMatch(/values\[500\] is 0, .*normal is zero/);
  });

  test('also one among thousands, far from the ends', () => {
    const more = { surfaces: [panel({ center: [1234, 0, 0] })], transmitters: [antenna([2000, 0, 0])] };
    expect(faultOf(LINK, '/transmitters/0/position/0', evenly(1, 5000, 5000), more)).toMatch(
      /values\[1233\] is 1234 m, .*lies on the surface/,
    );
  });

  test("frequencies stay within a cell's file and a material's band", () => {
    const surfaces = [panel({ cell: { states: [{ file: 'a.s1p' }] } })];
    const files = { 'a.s1p': '# GHz S MA R 50\n2 1 180\n4 1 90\n' };
    const band = (frequenciesHz, more) =>
      faultsOf(linked({ studies: [LINK, bandOf(LINK, frequenciesHz)], ...more }), files);
    expect(band([2e9, 4e9], { surfaces })).toEqual([]);
    expect(band([3e9, 4.5e9, 4e9], { surfaces })).toEqual([
      expect.stringMatching(/frequenciesHz\[1\] .*covers 2 GHz to 4 GHz/),
    ]);
    const site = { ground: { heightM: -2, material: 'concrete' } };
    expect(band([3e9, 1e8], { site })).toEqual([expect.stringMatching(/frequenciesHz\[1\] .*"concrete"/)]);
  });

  test('for each number and value, the sweep is refused just where the schema refuses its step', () => {
    const pattern = patternStudy(range(-1, 2, 4));
    const input = linked({
      transmitters: [antenna([2, 0, 0], { antenna: { pattern: 'cosine', gainDbi: 10, aimAt: [1, 0, 0] } })],
      surfaces: [
        panel({
          up: [1, 0, 1],
          budget: { dissipation: 0.6 },
          polarization: { u: [1, 0], v: [0, 0] },
          modes: [steer(30)],
        }),
      ],
      receivers: [{ id: 'rx', position: [3, 0, 0], antenna: { pattern: 'dipole' } }],
      site: {
        ground: { heightM: -1, material: 'concrete' },
        walls: [{ id: 'w', from: [9, 1], to: [9, 2], heightM: 3, material: 'pec' }],
      },
      studies: [LINK, pattern, MAP],
    });
    const scenario = load(input);
    const verdicts = { true: 0, false: 0 };
    for (const { path } of numbersOf(input)) {
      const study = input.studies.find((candidate) => !whyNotSweepable(input, candidate, path));
      for (const value of study ? [-2, 0, 0.5, 1, 2, 1e13] : []) {
        const sweep = sweepOf(study, pointerOf(path), [value]);
        const isSound = validateScenario(stepScenario(planSteps(scenario, sweep), value)).ok;
        expect(
          validateScenario({ ...input, studies: [...input.studies, sweep] }).ok,
          `${sweep.parameter} ${value}`,
        ).toBe(isSound);
        verdicts[isSound]++;
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });
});
