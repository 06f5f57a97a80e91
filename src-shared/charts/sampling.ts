import { finiteExtent } from '../math/arrays.ts';
import { roundAxis, shareAlong, valueAlong } from './axes.ts';
import type { Curve, Heatmap, LineChart } from './chart.ts';

export type Point2 = readonly [number, number];

export interface Sample {
  /** The centre of its pixel. */
  at: Point2;
  value: number;
}

/** The pixel that holds a point; null outside the map. */
export function sampleAt({ x, y, columns, rows, values }: Heatmap, point: Point2): Sample | null {
  const [across, up] = [shareAlong(x, point[0]), shareAlong(y, point[1])];
  if (!(across >= 0 && across <= 1 && up >= 0 && up <= 1)) return null;
  const column = Math.min(columns - 1, Math.floor(across * columns));
  const row = Math.min(rows - 1, Math.floor(up * rows));
  return {
    at: [valueAlong(x, (column + 0.5) / columns), valueAlong(y, (row + 0.5) / rows)],
    value: values[row * columns + column]!,
  };
}

/** The pixels that a line crosses, one for each column or row, against the distance along it. Nothing is interpolated. */
export function lineCut(chart: Heatmap, start: Point2, end: Point2): LineChart {
  const pixelsCrossed = (axis: 'x' | 'y', part: 0 | 1, count: number): number =>
    Math.abs(shareAlong(chart[axis], end[part]) - shareAlong(chart[axis], start[part])) * count;
  const steps = Math.max(
    1,
    Math.round(Math.max(pixelsCrossed('x', 0, chart.columns), pixelsCrossed('y', 1, chart.rows))),
  );
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  const shares = Float64Array.from({ length: steps + 1 }, (_, step) => step / steps);
  const y = shares.map(
    (share) =>
      sampleAt(chart, [start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])])?.value ?? NaN,
  );
  const [low, high] = finiteExtent(y);
  // A deep null would squeeze the rest, so the floor is the colour scale's, unless the whole cut lies under it.
  const floor = high > chart.scale.from ? Math.max(low, chart.scale.from) : low;
  return {
    kind: 'lines',
    x: { label: 'Distance from A toward B (m)', from: 0, to: length || 1 },
    y: roundAxis(chart.scale.label, floor, high),
    curves: [{ name: 'Cut', x: shares.map((share) => share * length), y }],
  };
}

/** The curve's sample that is nearest along x; null past its ends. */
export function nearestOnCurve(chart: LineChart, curve: Curve, x: number): Point2 | null {
  const share = shareAlong(chart.x, x);
  const [first, last] = finiteExtent(curve.x)
    .map((end) => shareAlong(chart.x, end))
    .sort((a, b) => a - b);
  if (share < first! - 0.03 || share > last! + 0.03) return null;
  let best = 0;
  const gap = (index: number): number => Math.abs(shareAlong(chart.x, curve.x[index]!) - share);
  for (let index = 1; index < curve.x.length; index++) if (gap(index) < gap(best)) best = index;
  return [curve.x[best]!, curve.y[best]!];
}
