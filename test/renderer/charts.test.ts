import { describe, expect, test } from 'vitest';
import { panned, WHOLE, withZoom, zoomed } from '../../src-renderer/results/zoom.ts';
import { cellsHeatmap } from '../../src-shared/cells/heatmap.ts';
import { differenceMap } from '../../src-shared/charts/compare.ts';
import { heatmapLayout } from '../../src-shared/charts/heatmap-option.ts';
import { rasterize } from '../../src-shared/charts/raster.ts';
import { lineCut, sampleAt } from '../../src-shared/charts/sampling.ts';
import { displayField } from '../../src-shared/studies/field-display.ts';
import { mapPlane } from '../../src-shared/studies/map-plane.ts';

const heatmap = (columns, rows, valueAt) => ({
  kind: 'heatmap' as const,
  x: { label: 'x (m)', from: 0, to: columns },
  y: { label: 'y (m)', from: 0, to: rows },
  columns,
  rows,
  values: Float32Array.from({ length: columns * rows }, (_, index) =>
    valueAt(index % columns, Math.floor(index / columns)),
  ),
  scale: { label: 'v (dB)', from: 0, to: 1, palette: 'level' as const },
  trueAspect: true,
  markers: [],
});

// The ends of matplotlib's viridis.
const [LOWEST, HIGHEST, BLANK] = ['440154ff', 'fde725ff', '00000000'];
const colours = (chart, width, height) =>
  Buffer.from(rasterize(chart, chart.view ?? chart, { width, height }))
    .toString('hex')
    .match(/.{8}/g);

describe('a heatmap', () => {
  test('has its first row at the bottom, no level in the lowest colour, and no value blank', () => {
    const values = [
      [1, 0],
      [NaN, -Infinity],
    ];
    expect(
      colours(
        heatmap(2, 2, (column, row) => values[row][column]),
        2,
        2,
      ),
    ).toEqual([BLANK, LOWEST, HIGHEST, LOWEST]);
  });

  test('keeps a one-pixel peak in sight however far it is shrunk', () => {
    for (const peak of [0, 333, 999]) {
      const drawn = colours(
        heatmap(1000, 7, (column, row) => Number(column === peak && row === 3)),
        7,
        1,
      );
      expect(drawn.map((colour) => colour === HIGHEST)).toEqual(
        Array.from({ length: 7 }, (_, pixel) => pixel === Math.floor((7 * peak) / 1000)),
      );
    }
  });

  test('is drawn to scale', () => {
    const { plot } = heatmapLayout(
      heatmap(40, 10, () => 0),
      { width: 900, height: 600 },
    );
    expect(plot.width / plot.height).toBeCloseTo(4, 1);
  });

  test('zooms about the cursor, and cannot be panned off its edge', () => {
    const chart = heatmap(100, 100, () => 0);
    const zoom = zoomed(WHOLE, chart, 4, [0.2, 1]);
    expect(withZoom(chart, zoom).view).toMatchObject({
      x: { from: expect.closeTo(15), to: expect.closeTo(40) },
      y: { from: 75, to: 100 },
    });
    expect(withZoom(chart, panned(zoom, -9, 9)).view).toMatchObject({ x: { from: 0 }, y: { to: 100 } });
  });

  test('reads the pixel under a point, and cuts through pixels without interpolating', () => {
    const chart = heatmap(4, 3, (column, row) => 10 * row + column);
    expect(sampleAt(chart, [2.9, 1.1])).toEqual({ at: [2.5, 1.5], value: 12 });
    expect(sampleAt(chart, [4.1, 1])).toBeNull();
    const [curve] = lineCut(chart, [0.5, 0.5], [2.5, 2.5]).curves;
    expect([...curve.y]).toEqual([0, 11, 22]);
    expect(curve.x[2]).toBeCloseTo(2 * Math.SQRT2);
  });

  test('of a difference is blank where either side has no level', () => {
    const difference = differenceMap(
      heatmap(3, 1, (column) => [10, 4, -Infinity][column]),
      heatmap(3, 1, () => 7),
      '',
    );
    expect([...difference.values]).toEqual([3, -3, NaN]);
    expect(difference.scale).toMatchObject({ from: -3, to: 3 });
  });

  test('of cells has row 0 at the top left', () => {
    const panel = { center: [0, 0, 0], normal: [1, 0, 0], columns: 2, rows: 2, pitchM: [1, 1] };
    const chart = cellsHeatmap(
      panel,
      { columns: 2, rows: 2, phaseDeg: Float32Array.of(10, 20, 30, 40), magnitude: new Float32Array(4) },
      'phaseDeg',
    );
    expect([sampleAt(chart, [-0.5, 0.5]).value, sampleAt(chart, [0.5, -0.5]).value]).toEqual([10, 40]);
  });

  test('along −y counts the world coordinate downward', () => {
    const plane = mapPlane({ center: [1, 10, 2], uAxis: [0, -2, 0], vAxis: [0, 0, 1], sizeM: [4, 2] });
    expect(plane.x).toEqual({ label: 'y (m)', from: 12, to: 8 });
    expect(plane.project([5, 11, 2.5])).toEqual([11, 2.5]);
  });
});

test('a field in each unit, part and phase', () => {
  // E = (3, 0, 4j) V/m, with 12 V/m diffuse.
  const field = {
    points: { kind: 'list', coordinatesM: new Float64Array(3) },
    coherentVPerM: Float64Array.of(3, 0, 0, 0, 0, 4),
    diffuseVPerM: Float64Array.of(12),
  };
  const shown = (part, unit = 'amplitude') => displayField(field, { part, unit }).values[0];
  expect(
    ['total', 'coherent', 'diffuse', 'x', 'y', 'z', 'phaseX', 'phaseY', 'phaseZ'].map((part) => shown(part)),
  ).toEqual([13, 5, 12, 3, NaN, 4, 0, NaN, 90]);
  expect(shown('coherent', 'level')).toBeCloseTo(130.969, 3);
  expect(shown('coherent', 'density')).toBeCloseTo(25 / 753.46, 6);
});
