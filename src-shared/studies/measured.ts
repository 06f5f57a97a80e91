// A measurement against a study's curve.

import { bisectLeft, mean } from 'd3-array';
import { logarithmicAxis, roundAxis } from '../charts/axes.ts';
import type { Axis, Curve, LineChart } from '../charts/chart.ts';
import { formatCount, formatFixed, plural } from '../format.ts';
import { at, finiteExtent } from '../math/arrays.ts';
import type { Measurement } from '../scenario/contents.ts';
import type { MeasuredKeys } from '../scenario/measured.ts';
import { comparedUnitOf, type CurveUnits, measuredUnits } from '../sweep/measured-units.ts';
import { formatValue } from '../sweep/parameter.ts';
import { risingOrder } from '../sweep/steps.ts';
import { convert, isDecibels, unitOf } from '../math/named-units.ts';
import type { Headline } from './presenter.ts';

export interface ModelCurve extends Pick<Curve, 'x' | 'y'> {
  units: CurveUnits;
  /** Interpolated against the logarithm of x. */
  isLogarithmic?: boolean;
  /** x is an azimuth, so 350° is −10°. */
  wraps?: boolean;
}

/** Differences are measured minus model. */
export interface Difference {
  file: string;
  /** Of the differences. */
  unit: string;
  mean: number | null;
  rms: number | null;
  count: number;
  outsideRange: number;
  /** Points at which the model or the measurement has no level. */
  withoutLevel: number;
  /** The offset and the alignment together. */
  shiftDb: number;
  notes: string[];
}

export interface Comparison {
  difference: Difference;
  /** Those within the model's range, shifted, in the curve's units. */
  points: { x: number[]; y: number[] };
}

/** Straight between neighbouring samples; undefined outside them. */
function interpolator(model: ModelCurve): (x: number) => number | undefined {
  const [drawn, compared] = [unitOf(model.units.y), comparedUnitOf(model.units.y)];
  const along = model.isLogarithmic ? Math.log : (x: number) => x;
  const order = risingOrder(model.x);
  const xs = order.map((index) => along(model.x[index]!));
  const yAt = (place: number): number => convert(model.y[at(order, place)]!, drawn, compared);
  // What a change of unit rounds by.
  const slack = 1e-12 * Math.max(Math.abs(at(xs, 0)), Math.abs(at(xs, xs.length - 1)));
  return (given) => {
    const x = along(given);
    const next = Number.isNaN(x) ? xs.length : bisectLeft(xs, x - slack);
    if (next === xs.length) return undefined;
    if (at(xs, next) <= x + slack) return yAt(next);
    if (next === 0) return undefined;
    const share = (x - at(xs, next - 1)) / (at(xs, next) - at(xs, next - 1));
    return (1 - share) * yAt(next - 1) + share * yAt(next);
  };
}

export function compare(keys: MeasuredKeys, measurement: Measurement, model: ModelCurve): Comparison {
  const units = measuredUnits(keys, measurement, model.units);
  const modelAt = interpolator(model);
  const turns = model.wraps ? [0, -360, 360] : [0];
  const inRange = Array.from(measurement.x).flatMap((given, index) => {
    const x = turns.map((turn) => units.x(given) + turn).find((turned) => modelAt(turned) !== undefined);
    return x === undefined ? [] : [{ x, measured: units.y(at(measurement.y, index)), modelled: modelAt(x) ?? NaN }];
  });
  const pairs = inRange.filter(({ measured, modelled }) => Number.isFinite(measured - modelled));
  const highest = (side: 'measured' | 'modelled'): number => finiteExtent(pairs.map((pair) => pair[side]))[1];
  const alignDb = {
    none: () => 0,
    peak: () => highest('modelled') - highest('measured'),
    mean: () => mean(pairs, ({ measured, modelled }) => modelled - measured) ?? 0,
  }[keys.align]();
  const shiftDb = alignDb + (keys.offsetDb ?? 0);
  const differences = pairs.map(({ measured, modelled }) => measured + shiftDb - modelled);
  const meanSquare = mean(differences, (difference) => difference ** 2);
  const compared = comparedUnitOf(model.units.y);
  const drawn = unitOf(model.units.y);
  return {
    difference: {
      file: keys.file,
      unit: isDecibels(compared) ? 'dB' : compared.symbol,
      mean: mean(differences) ?? null,
      rms: meanSquare === undefined ? null : Math.sqrt(meanSquare),
      count: pairs.length,
      outsideRange: measurement.x.length - inRange.length,
      withoutLevel: inRange.length - pairs.length,
      shiftDb,
      notes: units.notes,
    },
    points: {
      x: inRange.map(({ x }) => x),
      y: inRange.map(({ measured }) => convert(measured + shiftDb, compared, drawn)),
    },
  };
}

export function measuredHeadlines(comparison: Comparison | undefined, subject = ''): Headline[] {
  if (!comparison) return [];
  const { unit, mean: bias, rms, count, outsideRange, withoutLevel, shiftDb, notes } = comparison.difference;
  const show = (value: number): string => (unit === 'dB' ? `${formatFixed(value, 2)} dB` : formatValue(value, unit, 3));
  const parts = [
    bias === null || rms === null
      ? 'no point to compare'
      : `mean ${show(bias)}, RMS ${show(rms)}, over ${plural(count, 'point')}`,
    outsideRange > 0 && `${formatCount(outsideRange)} outside the range left out`,
    withoutLevel > 0 && `${formatCount(withoutLevel)} without a level left out`,
    shiftDb !== 0 && `shifted by ${show(shiftDb)}`,
  ];
  return [
    { label: `Measured − model${subject && `, ${subject}`}`, value: parts.filter(Boolean).join('; ') },
    ...notes.map((value) => ({ label: 'Measurement', value })),
  ];
}

/** The same axis, unless some of the values lie beyond its ends. */
export function withRoomFor(axis: Axis, values: number[]): Axis {
  const { label, from, to, logarithmic } = axis;
  const [low, high] = finiteExtent([from, to], values);
  if (low >= from && high <= to) return axis;
  return logarithmic ? logarithmicAxis(label, [from, to], values) : roundAxis(label, low, high);
}

export function withPoints(chart: LineChart, points: Comparison['points'] | undefined, name = 'Measured'): LineChart {
  if (!points?.x.length) return chart;

  return {
    ...chart,
    y: withRoomFor(chart.y, points.y),
    curves: [...chart.curves, { name, ...points, isMeasured: true }],
  };
}
