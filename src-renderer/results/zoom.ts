// Zooming and panning: which part of a heatmap is in sight.

import { shareAlong, valueAlong } from '../../src-shared/charts/axes.ts';
import type { Axis, Heatmap, View } from '../../src-shared/charts/chart.ts';
import { clamp } from '../../src-shared/math/vector.ts';

const LEAST_PIXELS_IN_SIGHT = 4;

/** In shares of the whole map, so that it holds when the map is computed anew. */
export interface Zoom {
  left: number;
  bottom: number;
  /** Of both sides. */
  size: number;
}

export const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export const WHOLE: Zoom = { left: 0, bottom: 0, size: 1 };

const within = ({ left, bottom, size }: Zoom): Zoom => ({
  left: clamp(left, 0, 1 - size),
  bottom: clamp(bottom, 0, 1 - size),
  size,
});

/** The point at these shares of the view stays where it is. */
export function zoomed(zoom: Zoom, chart: Heatmap, factor: number, [across, up]: readonly [number, number]): Zoom {
  const size = clamp(zoom.size / factor, Math.min(1, LEAST_PIXELS_IN_SIGHT / Math.max(chart.columns, chart.rows)), 1);
  return within({ left: zoom.left + across * (zoom.size - size), bottom: zoom.bottom + up * (zoom.size - size), size });
}

/** By shares of the view. */
export const panned = (zoom: Zoom, across: number, up: number): Zoom =>
  within({ ...zoom, left: zoom.left + across * zoom.size, bottom: zoom.bottom + up * zoom.size });

export function withZoom(chart: Heatmap, { left, bottom, size }: Zoom): Heatmap {
  const part = (axis: Axis, start: number): Axis => ({
    ...axis,
    from: valueAlong(axis, start),
    to: valueAlong(axis, start + size),
  });
  return size === 1 ? chart : { ...chart, view: { x: part(chart.x, left), y: part(chart.y, bottom) } };
}

export const sharesIn = (view: View, at: readonly [number, number]): [number, number] => [
  shareAlong(view.x, at[0]),
  shareAlong(view.y, at[1]),
];
export const pointIn = (view: View, shares: readonly [number, number]): [number, number] => [
  valueAlong(view.x, shares[0]),
  valueAlong(view.y, shares[1]),
];
