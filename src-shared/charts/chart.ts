// What a chart shows, free of any drawing library. The app, the pictures and the report all draw these.

import type { Palette } from './palette.ts';

export interface Axis {
  /** With its unit. */
  label: string;
  /** The left or bottom end, which may be the greater. */
  from: number;
  to: number;
  logarithmic?: boolean;
  /** In place of round numbers. */
  ticks?: { value: number; label: string }[];
}

export interface Curve {
  name: string;
  x: ArrayLike<number>;
  /** A value that is not finite is a gap. */
  y: ArrayLike<number>;
  dashed?: boolean;
  /** Drawn as rings with no line, as a measurement is. */
  isMeasured?: boolean;
  /** Drawn as a stem for each sample, as single rays are. */
  isStems?: boolean;
  /** Its place among the theme's colours, where that is not its place in the chart. */
  colour?: number;
}

export interface Marker {
  kind: 'transmitter' | 'receiver' | 'surface' | 'focus' | 'peak';
  label: string;
  at: readonly [number, number];
  outline?: (readonly [number, number])[];
}

export interface LineChart {
  kind: 'lines';
  title?: string;
  x: Axis;
  y: Axis;
  curves: Curve[];
  /** x is an angle in degrees: 0° points up, and angles grow clockwise. */
  polar?: boolean;
  /** Of a polar plot: 0° points right, so that angles grow downward from it. */
  zeroAtRight?: boolean;
  /** Where a table beside it names the curves. */
  noLegend?: boolean;
  /** Vertical lines. */
  rules?: { x: number; label: string }[];
}

export interface ColourScale extends Axis {
  palette: Palette;
  /** Values under this may be error alone. */
  floor?: number;
}

export interface Heatmap {
  kind: 'heatmap';
  title?: string;
  /** From the outer edge of the first pixel to that of the last. */
  x: Axis;
  y: Axis;
  columns: number;
  rows: number;
  /** Along x first, from the bottom row. NaN is left blank; −∞ takes the lowest colour. */
  values: Float32Array;
  scale: ColourScale;
  /** Where a map beside it shows the scale. */
  noBar?: boolean;
  /** A unit is as long on both axes. */
  trueAspect: boolean;
  markers: Marker[];
  /** With it, a NaN is a building where `isInside` says so, and elsewhere a point that no path reaches. */
  mask?: { isInside: Uint8Array; hasBuildings: boolean; hasUnreached: boolean };
  /** Segments along the axes: x and y of one end, and then of the other. */
  walls?: Float64Array;
  /** The part in sight, where that is not the whole. */
  view?: View;
}

export interface View {
  x: Axis;
  y: Axis;
}

export type Chart = LineChart | Heatmap;

export interface Size {
  width: number;
  height: number;
}

export interface Rectangle extends Size {
  left: number;
  top: number;
}
