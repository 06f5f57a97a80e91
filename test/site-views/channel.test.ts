import { describe, expect, test } from 'vitest';
import { channelData } from '../../src-main/projects/stored/site.ts';
import { channelCharts } from '../../src-shared/studies/channel-charts.ts';
import { channelStatistics, drawnRays } from '../../src-shared/studies/channel-statistics.ts';
import { channelPresenter } from '../../src-shared/studies/channel.ts';
import { channelOf } from './fixtures.ts';

const DEGREE = Math.PI / 180;
const statisticsOf = (paths, withDiffuse = true) => channelStatistics(channelOf(paths), withDiffuse);
const many = (count, pathAt) => Array.from({ length: count }, (_, index) => pathAt((index + 0.5) / count));

describe('the spreads of a channel', () => {
  test('two paths: σ = Δτ·√(P₁P₂)/(P₁ + P₂), however late both come', () => {
    for (const startNs of [0, 1.2e9]) {
      const found = statisticsOf([
        { delayNs: startNs, powerW: 4e-9 },
        { delayNs: startNs + 100, powerW: 1e-9 },
      ]);
      expect(1e9 * found.rmsDelaySpreadS).toBeCloseTo(40, 5);
      expect(1e9 * found.meanDelayS - startNs).toBeCloseTo(20, 5);
    }
  });

  test('an exponential profile spreads by its time constant', () => {
    const paths = many(4000, (share) => ({ delayNs: 1000 * share, powerW: Math.exp((-1000 * share) / 30) }));
    expect(1e9 * statisticsOf(paths).rmsDelaySpreadS).toBeCloseTo(30, 2);
  });

  test('a wrapped normal has its own σ, wherever the angles wrap', () => {
    for (const meanDeg of [0, 175]) {
      const paths = many(2000, (share) => {
        const offsetDeg = 600 * (share - 0.5);
        return {
          azimuthDeg: ((meanDeg + offsetDeg + 540) % 360) - 180,
          powerW: Math.exp(-((offsetDeg / 40) ** 2) / 2),
        };
      });
      expect(statisticsOf(paths)).toMatchObject({
        azimuthSpreadDeg: expect.closeTo(40, 6),
        meanAzimuthDeg: expect.closeTo(meanDeg, 6),
      });
    }
  });

  test('two equal paths at ±a have R = cos a', () => {
    const found = statisticsOf([
      { azimuthDeg: 170, elevationDeg: 30 },
      { azimuthDeg: -170, elevationDeg: -30 },
    ]);
    const spreadDeg = (halfDeg) => Math.sqrt(-2 * Math.log(Math.cos(halfDeg * DEGREE))) / DEGREE;
    expect(found.azimuthSpreadDeg).toBeCloseTo(spreadDeg(10), 9);
    expect(found.elevationSpreadDeg).toBeCloseTo(spreadDeg(30), 9);
  });

  test('one path has none, opposite paths have no finite one, and silence has no figures', () => {
    expect(statisticsOf([{ delayNs: 333, azimuthDeg: 71 }])).toMatchObject({
      rmsDelaySpreadS: 0,
      azimuthSpreadDeg: expect.closeTo(0, 12),
    });
    expect(statisticsOf([{ azimuthDeg: 90 }, { azimuthDeg: -90 }]).azimuthSpreadDeg).toBeNull();
    expect(statisticsOf([{ powerW: 0 }])).toMatchObject({
      pathCount: 0,
      rmsDelaySpreadS: null,
      azimuthSpreadDeg: null,
    });
    expect(channelPresenter.charts({}, channelOf([]))).toEqual([]);
    expect(channelPresenter.headlines({}, channelOf([]))[0].value).toMatch(/none/);
  });
});

describe('a ray and a diffuse cluster of the same power', () => {
  const data = channelOf([
    { kind: 'direct', name: 'direct', delayNs: 100, powerW: 1e-9, phaseDeg: 45 },
    ...many(1000, (share) => ({
      kind: 'diffuse',
      delayNs: 160,
      azimuthDeg: 60 * share,
      powerW: 1e-12,
      via: [[share, 9, 1]],
    })),
  ]);

  test('the headlines give each figure with the diffuse part and without it', () => {
    const headlines = Object.fromEntries(
      channelPresenter.headlines({}, data).map(({ label, value }) => [label, value]),
    );
    expect(headlines['RMS delay spread']).toBe('30 ns with the diffuse part, 0 s without');
    expect(headlines['Sum of powers']).toBe(
      '−56.99 dBm with the diffuse part, −60.00 dBm without; 1 ray and 1,000 diffuse tiles',
    );
  });

  test('the bins of both charts hold all the diffuse power', () => {
    for (const { curves } of channelCharts([{ data }], true)) {
      const milliwatts = Array.from(curves.at(-1).y).reduce((total, levelDbm) => total + 10 ** (levelDbm / 10), 0);
      // Each bin is a step, with two ends.
      expect((1e6 * milliwatts) / 2).toBeCloseTo(1, 9);
    }
    expect(channelCharts([{ data }], false)[0].curves.map(({ name }) => name)).toEqual(['Rays']);
  });

  test('the table has a row for each path, and no phase for a tile', () => {
    const { columns, rowCount, row } = channelPresenter.table({}, data);
    expect(columns.map(({ name }) => name).join()).toBe('path,delay_s,azimuth_deg,elevation_deg,power_dbm,phase_deg');
    expect([rowCount, row(0), row(1).at(-1)]).toEqual([
      1001,
      ['direct', expect.closeTo(1e-7, 15), 0, 0, expect.closeTo(-60), 45],
      null,
    ]);
  });

  test('a drawing takes the ray and only some of the tiles', () => {
    const rays = drawnRays(data);
    expect(rays[0]).toMatchObject({
      kind: 'direct',
      isStrong: true,
      cornersM: [
        [2, -3, 2],
        [4, 3, 1],
      ],
    });
    expect(rays).toHaveLength(201);
  });

  test.each([
    ['a short list', { delayS: data.delayS.slice(1) }],
    ['a name that is not there', { names: ['direct'] }],
    ['corners past the end', { verticesM: data.verticesM.slice(3) }],
    ['an unknown kind', { kinds: data.kinds.with(0, 9) }],
    ['a power that is no number', { powerW: data.powerW.with(3, NaN) }],
  ])('stored with %s, it is refused', (_name, damage) => {
    expect(channelData().safeParse(data).success).toBe(true);
    expect(channelData().safeParse({ ...data, ...damage }).success).toBe(false);
  });
});
