import { describe, expect, test } from 'vitest';
import { compare } from '../../src-shared/studies/measured.ts';
import { chartsOf, figuresOf, headlinesOf } from '../../src-shared/studies/present.ts';
import { unitInHeader } from '../../src-shared/math/named-units.ts';
import { faultsOf } from '../support/load.ts';
import {
  bandOf,
  db,
  FREQUENCY_HZ,
  LINK,
  panel,
  patternStudy,
  polar,
  range,
  scene,
  spreadingStudy,
  sweepOf,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { linked, rowsOf } from './support.ts';

const solve = useSolver(1).solveLast;
const csv = (header, rows) => ({ 'm.csv': [header, ...rows.map((row) => row.join(','))].join('\n') });
const measured = (more = {}) => ({ measured: { file: 'm.csv', ...more } });

test.each([
  ['Frequency (GHz)', 'GHz'],
  ['freq_mhz', 'MHz'],
  ['f/kHz', 'kHz'],
  ['Distance [mm]', 'mm'],
  ['distance_m', 'm'],
  ['Angle in degrees', '°'],
  ['Azimuth°', '°'],
  ['phi (rad)', 'rad'],
  ['S21(dB)', 'dB'],
  ['P (mW)', 'mW'],
  ['rcs_dbsm', 'dBsm'],
  ['RCS (m^2)', 'm²'],
  ['E [dBuV/m]', 'dBµV/m'],
  ['E (dB(μV/m))', 'dBµV/m'],
  ['Field (dBµV/m, RMS)', 'dBµV/m'],
  ['field_v_per_m', 'V/m'],
  ['E (mV/m, RMS)', 'mV/m RMS'],
  ['E_rms (V/m)', 'V/m RMS'],
  ['capacity_mbps', 'Mbit/s'],
  ['dBm', 'dBm'],
  ['S (W/m²)', undefined],
  ['density_w_per_m2', undefined],
  ['loss dB/m', undefined],
  ['x', undefined],
  ['m', undefined],
  ['S21', undefined],
  ['Distance (λ)', undefined],
])('the header %j is in %s', (header, symbol) => expect(unitInHeader(header)?.symbol).toBe(symbol));

describe('the difference', () => {
  const model = { x: [3e9, 1e9, 2e9, 4e9], y: [-30, -10, -20, -Infinity], units: { x: 'Hz', y: 'dBm' } };
  const of = (xName, yName, x, y, keys = {}) =>
    compare({ file: 'm.csv', align: 'none', ...keys }, { xName, yName, x, y }, model).difference;

  test('is taken from the interpolated model, without the points that it does not reach', () => {
    expect(of('f (GHz)', 'P (dBW)', [0.5, 1, 1.5, 2.75, 3.5, 9], [0, -39, -42, -58.5, 0, 0])).toMatchObject({
      mean: expect.closeTo((1 + 3 - 1) / 3, 9),
      rms: expect.closeTo(Math.sqrt((1 + 9 + 1) / 3), 9),
      count: 3,
      outsideRange: 2,
      withoutLevel: 1,
      notes: [],
    });
  });

  test('takes an offset, or is aligned by the peak or the mean', () => {
    const shifted = (keys) => of('GHz', 'S21 (dB)', [1, 2], [-50, -64], keys);
    expect(shifted({ offsetDb: 41 })).toMatchObject({ mean: -1, shiftDb: 41, notes: [] });
    expect(shifted({ align: 'peak' })).toMatchObject({ mean: -2, shiftDb: 40, notes: [] });
    expect(shifted({ align: 'mean' })).toMatchObject({ mean: 0, rms: 2, shiftDb: 42 });
    expect(shifted({}).notes).toEqual([expect.stringContaining('dB are set against dBm as they stand')]);
  });

  test('says which units it assumed, and takes those that are given', () => {
    expect(of('f', '', [1, 2], [-10, -20])).toMatchObject({
      count: 0,
      rms: null,
      outsideRange: 2,
      notes: [expect.stringMatching(/"f" names no known unit.* Hz/), expect.stringMatching(/the y column .* dBm/)],
    });
    expect(of('f (Hz)', '', [1000, 2000], [0.1, 0.01], { xUnit: 'mhz', yUnit: 'mW' })).toMatchObject({
      count: 2,
      rms: expect.closeTo(0, 9),
      notes: [],
    });
  });
});

test("a pattern takes angles from 0° to 360°, and is set against a plate's 4πA²/λ²", async () => {
  const study = { ...patternStudy(range(-10, 10, 201)), ...measured() };
  // 0.8 m wide: the level falls as sinc²(π·8·sin θ).
  const levelDbsm = (angleDeg) => {
    const x = Math.PI * 8 * Math.sin((angleDeg * Math.PI) / 180) || 1e-9;
    return db(((4 * Math.PI * 0.64 ** 2) / 0.01) * (Math.sin(x) / x) ** 2);
  };
  const files = csv(
    'Angle (deg),RCS (dBsm)',
    [0, 1.23, 357.77, 90].map((angle) => [angle, levelDbsm(angle) + 2]),
  );
  const result = await solve(scene({ studies: [study] }), { files });
  expect(figuresOf(result).measured).toMatchObject({ mean: expect.closeTo(2, 1), count: 3, outsideRange: 1 });
  expect(headlinesOf(result).at(-1).value).toMatch(/^mean 2\.0\d dB, RMS 2\.0\d dB, over 3 points; 1 outside/);
  const [{ curves, y }] = chartsOf(result, result.scenario);
  expect(curves[1]).toMatchObject({ isMeasured: true, x: [0, 1.23, expect.closeTo(-2.23, 9)] });
  expect(y.to).toBeGreaterThanOrEqual(levelDbsm(0) + 2);
});

test('a spreading factor takes RMS levels, and follows 1/r between its distances', async () => {
  const study = { ...spreadingStudy([1000, 4000]), ...measured() };
  // E = A·E₀/(λr), peak.
  const files = csv('r (km),E (dBµV/m)', [
    [2, db((0.64 / 0.1 / 2000) ** 2 / 2) + 120],
    [5, 0],
  ]);
  const result = await solve(scene({ studies: [study] }), { files });
  expect(figuresOf(result).measured).toMatchObject({ mean: expect.closeTo(0, 2), count: 1, notes: [] });
  expect(chartsOf(result, result.scenario)[0].curves.at(-1).y[0]).toBeCloseTo(0.0032, 9);
});

test("a sweep compares the receiver that is named, and its study's own measurement stays out of it", async () => {
  const receivers = [10, 30].map((angle) => ({ id: `at ${angle}`, position: polar(angle, 0, 50) }));
  const band = (more) => linked({ receivers, studies: [LINK, bandOf(LINK, [2.9e9, 3e9], more)] });
  const rows = rowsOf(await solve(band())).filter((row) => row[1] === 'at 30');
  const files = csv(
    'f (MHz),P (dBm)',
    rows.map((row) => [row[0] / 1e6, row[2] - 1.5]),
  );
  const result = await solve(band(measured({ receiver: 'at 30', curve: 'surface' })), { files });
  expect(figuresOf(result).measured).toMatchObject({ name: 'at 30', mean: expect.closeTo(-1.5, 9), count: 2 });

  const pattern = { ...patternStudy(range(-10, 10, 21)), ...measured() };
  const swept = await solve(scene({ studies: [pattern, bandOf(pattern, [FREQUENCY_HZ])] }), {
    files: csv('deg,dBsm', [
      [0, 1],
      [1, 2],
    ]),
  });
  expect(swept.data.swept).not.toHaveProperty('measured');
});

test.each([
  ['f (GHz),P (dBm)', {}, 'xColumn is "f (GHz)", in GHz, but the curve\'s x axis is in plain numbers'],
  ['n,Phase (deg)', {}, 'yColumn is "Phase (deg)", in degrees, but the curve\'s y axis is in dBm'],
  ['n,P', { yUnit: 'bels' }, 'yUnit is "bels", which is not a unit'],
  ['n,P', { curve: 'snr' }, 'curve is "snr", which this sweep does not draw. It has "total" and "surface".'],
  ['n,P', { receiver: 'nobody' }, 'not one of the receivers'],
  ['n,P', { point: 1 }, 'point goes only with'],
])('%s with %j is refused', (header, keys, words) => {
  const studies = [LINK, sweepOf(LINK, '/surfaces/0/columns', [4, 8], measured(keys))];
  const files = csv(header, [
    [4, 1],
    [8, 2],
  ]);
  expect(faultsOf(linked({ surfaces: [panel()], studies }), files)).toEqual([expect.stringContaining(words)]);
});
