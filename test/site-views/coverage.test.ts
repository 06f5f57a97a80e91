import { describe, expect, test } from 'vitest';
import { csvPieces } from '../../src-main/export/csv.ts';
import { coverageData } from '../../src-main/projects/stored/site.ts';
import { paletteTable } from '../../src-shared/charts/palette.ts';
import { rasterize } from '../../src-shared/charts/raster.ts';
import { MASKED_RGB, UNREACHED_RGB } from '../../src-shared/charts/site-layer.ts';
import { gridOf } from '../../src-shared/geometry/point-set.ts';
import { outlinesOn } from '../../src-shared/site/outlines.ts';
import { comparedFigures } from '../../src-shared/studies/coverage-comparison.ts';
import { coverageStatistics } from '../../src-shared/studies/coverage-statistics.ts';
import { coveragePresenter } from '../../src-shared/studies/coverage.ts';
import { near, room } from '../scene/fixtures.ts';
import { block, COVERAGE, coverageOf, rectangle, wall, wattsOf, withImported, withSite } from './fixtures.ts';

const csvOf = (data) =>
  Buffer.concat([...csvPieces(coveragePresenter.table(COVERAGE, data))])
    .toString()
    .trim()
    .split('\n');

describe('a coverage result', () => {
  test('its CSV leaves a building and a level of no power empty', () => {
    expect(csvOf(coverageOf())).toEqual([
      'x_m,y_m,z_m,without_dbm,with_dbm,gain_db',
      '-2,-1,1.5,,,',
      '0,-1,1.5,,,',
      '2,-1,1.5,,-70,',
      '-2,1,1.5,-90,-70,20',
      '0,1,1.5,-60,-60,0',
      '2,1,1.5,-75,-85,-10',
    ]);
  });

  test('with noise it adds SNR, SINR and capacity', () => {
    // kT₀ is −173.975 dBm/Hz, so the noise is −103.975 dBm. The interference is as much again.
    const noise = { bandwidthHz: 1e6, figureDb: 10, interferenceW: new Float64Array(6).fill(wattsOf(-103.975)) };
    const [header, building, unreached, , lit] = csvOf(coverageOf({ noise }));
    expect(header).toMatch(/gain_db,snr_db,sinr_db,capacity_bps$/);
    expect([building, unreached]).toEqual(['-2,-1,1.5,,,,,,', '0,-1,1.5,,,,,,0']);
    const [snrDb, sinrDb, capacityBps] = lit.split(',').slice(6).map(Number);
    expect([snrDb, sinrDb, capacityBps / 1e6]).toEqual(near([33.975, 30.965, Math.log2(1 + 10 ** 3.0965)], 2));
  });

  test('a building is left out of the shares, and a point with no path counts as uncovered', () => {
    expect(coverageStatistics(coverageOf(), -80)).toMatchObject({
      openPoints: 5,
      maskedPoints: 1,
      without: { coveredShare: 2 / 5, unreachedShare: 2 / 5, medianDbm: expect.closeTo(-90), tenthPercentileDbm: null },
      with: { coveredShare: 3 / 5, unreachedShare: 1 / 5, medianDbm: expect.closeTo(-70) },
      helpedShare: 2 / 5,
      harmedShare: 1 / 5,
      highestGainDb: expect.closeTo(20),
    });
  });

  test('the two maps share a scale, the gain is white at 0 dB, and the CDFs start at the share with no path', () => {
    const [without, withPanels, gain, cdf] = coveragePresenter.charts(COVERAGE, coverageOf(), room());
    expect(without.scale).toEqual(withPanels.scale);
    expect([gain.scale.from, gain.scale.palette]).toEqual([-gain.scale.to, 'difference']);
    const shareAt = ({ x, y }, levelDbm) => y[x.findIndex((value) => value >= levelDbm)];
    expect(cdf.curves.map((curve) => [-80, -65].map((levelDbm) => shareAt(curve, levelDbm)))).toEqual([
      [40, 80],
      [60, 80],
    ]);
    expect([cdf.curves[0].y[0], cdf.curves[0].y.at(-1)]).toEqual([20, 100]);

    const colourOf = (chart, column) => [
      ...rasterize(chart, chart, { width: 3, height: 2 }).slice(12 + 4 * column, 15 + 4 * column),
    ];
    const reddest = [...new Uint8Array(paletteTable('difference').buffer, 4 * 255, 3)];
    expect([0, 1, 2].map((column) => colourOf(gain, column))).toEqual([MASKED_RGB, UNREACHED_RGB, reddest]);
    expect(colourOf(without, 2)).toEqual(UNREACHED_RGB);
  });

  test('with no panel to tell of, the headlines give each figure once', () => {
    const data = coverageOf({ withW: coverageOf().withoutW, receivers: [] });
    expect(coveragePresenter.headlines(COVERAGE, data).map(({ value }) => value)).toEqual([
      '40.0%',
      '−90.00 dBm',
      expect.stringMatching(/^none/),
      '40.0%',
    ]);
  });

  test('receivers are listed by their gain', () => {
    expect(coveragePresenter.details(COVERAGE, coverageOf()).slice(1)).toEqual([
      ['hidden', 'no path', '−99.00', 'its only path', 'Helped, under the threshold'],
      ['shaded', '−95.00', '−72.00', '+23.0 dB', 'Lifted over the threshold'],
      ['lit', '−60.00', '−60.00', '0.0 dB', 'Little changed'],
    ]);
  });

  test('two results are judged by one threshold', () => {
    const worse = coverageOf({ withW: coverageOf().withoutW });
    const rows = comparedFigures(
      { study: COVERAGE, data: worse },
      { study: { ...COVERAGE, thresholdDbm: 0 }, data: coverageOf() },
      ['A', 'B'],
    );
    expect(rows[1]).toEqual(['Area above −80 dBm', '40.0%', '60.0%', '−20.0 points']);
    expect(
      comparedFigures({ study: COVERAGE, data: coverageOf() }, { study: COVERAGE, data: worse }, ['A', 'B'])[1].at(-1),
    ).toBe('+20.0 points');
  });

  test('a map wholly inside a building says so, and has no figure that is not a number', () => {
    const data = coverageOf({
      isInside: new Uint8Array(6).fill(1),
      withW: new Float64Array(6),
      withoutW: new Float64Array(6),
    });
    expect(coveragePresenter.headlines(COVERAGE, data)[0].value).toMatch(/inside buildings/);
    expect(coveragePresenter.figures(data, COVERAGE).with.coveredShare).toBeNull();
    for (const chart of coveragePresenter.charts(COVERAGE, data, room())) {
      const { from, to } = chart.scale ?? chart.x;
      expect(to - from).toBeGreaterThan(0);
    }
  });

  test.each([
    ['too few powers', { withW: new Float64Array(5) }],
    ['a negative power', { withoutW: new Float64Array(6).fill(-1) }],
    ['half a wall', { outlinesM: new Float64Array(3) }],
    ['a mask of another size', { isInside: new Uint8Array(7) }],
  ])('stored with %s, it is refused', (_name, damage) => {
    expect(coverageData(COVERAGE).safeParse(coverageOf()).success).toBe(true);
    expect(coverageData(COVERAGE).safeParse(coverageOf(damage)).success).toBe(false);
  });
});

describe('the walls on a map', () => {
  const { site } = withImported(
    withSite({
      ground: { heightM: 0, material: 'concrete' },
      buildings: [block('hall', rectangle(20, -5, 30, 5))],
      walls: [wall('long', [-500, 20], [500, 20]), wall('high', [10, 10], [10, 15], { baseM: 5 })],
    }),
    [{ id: 'yard', rings: [rectangle(-40, -10, -20, 10), rectangle(-35, -5, -25, 5)], heightM: null }],
  );
  function lengthOn(plane) {
    const ends = outlinesOn(site, gridOf({ ...COVERAGE, sizeM: [100, 100], ...plane }));
    let lengthM = 0;
    for (let first = 0; first < ends.length; first += 6)
      lengthM += Math.hypot(...[0, 1, 2].map((axis) => ends[first + axis] - ends[first + 3 + axis]));
    return lengthM;
  }

  test('a level map shows what it cuts, within its edges, whichever way it faces', () => {
    const [hall, yard, long] = [40, 80 + 40, 100];
    expect(lengthOn({})).toBeCloseTo(hall + yard + long);
    expect(lengthOn({ center: [0, 0, 0], vAxis: [0, -1, 0] })).toBeCloseTo(hall + yard + long);
    expect(lengthOn({ center: [0, 0, 6] })).toBeCloseTo(hall + yard + 5);
    expect(lengthOn({ center: [0, 0, 11] })).toBeCloseTo(yard);
    expect(lengthOn({ center: [0, 0, 13] })).toBe(0);
  });

  test('an upright map shows sides, roofs and the ground, and no roof over a courtyard', () => {
    expect(lengthOn({ vAxis: [0, 0, 1] })).toBeCloseTo(2 * 10 + 10 + (4 * 12 + 2 * 5) + 100);
  });
});
