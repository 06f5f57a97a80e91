import { nice } from 'd3-array';
import { finiteExtent } from '../math/arrays.ts';
import type { Axis, Chart, Curve, Heatmap, LineChart } from './chart.ts';

const MAX_DIFFERENCE_DB = 20;

function bothAxes(a: Axis, b: Axis): Axis {
  const [low, high] = finiteExtent([a.from, a.to, b.from, b.to]);
  return { ...a, from: low, to: high };
}

/** The range of colours, or of heights, that holds all of these charts. */
export function commonScale(charts: Iterable<Chart>): Axis | undefined {
  let common: Axis | undefined;
  for (const chart of charts) {
    const [axis, lists] =
      chart.kind === 'heatmap' ? [chart.scale, [chart.values]] : [chart.y, chart.curves.map(({ y }) => y)];
    // The scale of a blank chart is arbitrary.
    const isBlank = !lists.some((values) => Array.prototype.some.call(values, Number.isFinite));
    if (!isBlank) common = common ? bothAxes(common, axis) : axis;
  }
  return common;
}

export function withScale<C extends Chart>(chart: C, common: Axis | undefined): C {
  if (!common) return chart;
  const range = { from: common.from, to: common.to };
  return chart.kind === 'heatmap'
    ? { ...chart, scale: { ...chart.scale, ...range } }
    : { ...chart, y: { ...chart.y, ...range } };
}

const hasPeers = ({ curves }: LineChart): boolean =>
  curves.filter((curve) => !curve.dashed && !curve.isMeasured).length > 1;

/** Where a chart has a curve for each of several things, each keeps its colour, and the other chart's are dashed. */
function pairedCurves(a: LineChart, b: LineChart, names: readonly [string, string]): Curve[] {
  const things = [...new Set([...a.curves, ...b.curves].map(({ name }) => name))];
  return [a, b].flatMap(({ curves }, side) =>
    curves.map((curve) => ({
      ...curve,
      name: `${curve.name}, ${names[side] ?? ''}`,
      colour: things.indexOf(curve.name),
      dashed: side === 1,
    })),
  );
}

/** The curves of two charts in one. `names` tells whose each is. */
export function overlay(a: LineChart, b: LineChart, names: readonly [string, string]): LineChart {
  const named = (chart: LineChart, name: string) =>
    chart.curves.map((curve, index) => ({
      ...curve,
      name: index === 0 ? name : `${name}, ${curve.name.toLowerCase()}`,
    }));
  const sharedRules = a.rules?.filter((rule) => b.rules?.some((other) => other.x === rule.x));
  return {
    ...a,
    title: a.title === b.title ? a.title : `${names[0]}: ${a.title ?? ''}. ${names[1]}: ${b.title ?? ''}.`,
    x: bothAxes(a.x, b.x),
    y: bothAxes(a.y, b.y),
    curves: hasPeers(a) || hasPeers(b) ? pairedCurves(a, b, names) : [...named(a, names[0]), ...named(b, names[1])],
    rules: sharedRules,
  };
}

/** a − b, for two maps of levels in dB on the same grid. Blank where either has no level. */
export function differenceMap(a: Heatmap, b: Heatmap, label: string): Heatmap {
  const values = a.values.map((level, index) => {
    const difference = level - b.values[index]!;
    return Number.isFinite(difference) ? difference : NaN;
  });
  const [low, high] = finiteExtent(values);
  // Nulls that move differ by far more than the beams do, and would leave those white.
  const reachDb = Math.min(MAX_DIFFERENCE_DB, nice(0, Math.max(0.1, -low, high), 4)[1]);
  return {
    ...a,
    values,
    scale: { label, from: -reachDb, to: reachDb, palette: 'difference' },
    markers: a.markers.filter(({ kind }) => kind !== 'peak'),
  };
}
