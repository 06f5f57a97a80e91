import { logarithmicAxis, roundAxis } from '../charts/axes.ts';
import type { Axis, Chart, LineChart } from '../charts/chart.ts';
import { commonScale, withScale } from '../charts/compare.ts';
import { formatSi } from '../format.ts';
import { at, evenSample, finiteExtent } from '../math/arrays.ts';
import type { Step, SweepData } from '../results/sweep.ts';
import type { Scenario } from '../scenario/schema.ts';
import { analyse, outsideNulls, type Plot } from '../sweep/analysis.ts';
import { CURVES } from '../sweep/curves.ts';
import { formatValue } from '../sweep/parameter.ts';
import { planSteps, type SingleType, stepScenario, type Sweep } from '../sweep/steps.ts';
import { axisLabel, convert, handyUnit, isDecibels, type Unit, unitOf } from '../math/named-units.ts';
import { coverageHeatmap } from './coverage-charts.ts';
import { asCurve } from './map.ts';
import { withPoints } from './measured.ts';
import { SINGLE_PRESENTERS } from './single.ts';

export const MOST_CURVES = 8;
const MOST_OVERLAID_STEPS = 4;
const MOST_CHARTS = 3;
/** A null would flatten all the rest. */
const RANGE_DB = 80;
/** Below this, a curve would show its rounding as a trend. */
const LEAST_RANGE_DB = 0.1;

interface ChartUnits {
  x: Unit;
  y: Unit;
}

export function unitsOfPlot(sweep: Sweep, data: SweepData, { key, traces }: Plot): ChartUnits {
  const largest = (...lists: Float64Array[]): number => Math.max(...finiteExtent(...lists).map(Math.abs));
  return {
    x: handyUnit(data.parameter.unit, largest(analyse(sweep, data).x)),
    y: handyUnit(CURVES[key].unit, largest(...traces.map(({ y }) => y))),
  };
}

function heightAxis(label: string, unit: Unit, lists: Float64Array[]): Axis {
  const [lowest, high] = finiteExtent(...lists);
  const lowestTop = Math.min(...lists.flatMap((y) => (y.some(Number.isFinite) ? finiteExtent(y)[1] : [])));
  const low = isDecibels(unit) ? Math.max(lowest, Math.min(high - RANGE_DB, lowestTop - 10)) : lowest;
  const leastRange = isDecibels(unit) ? LEAST_RANGE_DB : 1e-3 * Math.abs(high);
  const margin = Math.max(0, leastRange - (high - low)) / 2;
  return roundAxis(label, low - margin, high + margin);
}

/** A band's edges, where the chart has one band alone. */
function edgeRules(plot: Plot, plots: Plot[], sweptHz: Float64Array): { x: number; label: string }[] {
  const traces = plot.traces.length > 1 ? outsideNulls(plot, plots) : plot.traces;
  const band = traces.length === 1 ? traces[0]?.band : undefined;
  const edgesHz = [band?.fromHz, band?.toHz].flatMap((x) => (x ? [x] : []));
  const [lowHz, highHz] = finiteExtent(sweptHz);
  const [fromHz = NaN, toHz = NaN] = edgesHz;
  // Labels stand on the side of the chart's middle, so those of a narrow band would overlap.
  const unlabelledHz = toHz - fromHz < (highHz - lowHz) / 3 && (fromHz > (lowHz + highHz) / 2 ? toHz : fromHz);
  return edgesHz.map((x) => ({ x, label: x === unlabelledHz ? '' : '−3 dB' }));
}

/** One figure against the swept values. To share axes with another run's chart, give its units. */
export function plotChart(
  sweep: Sweep,
  data: SweepData,
  plot: Plot,
  units = unitsOfPlot(sweep, data, plot),
): LineChart {
  const { x: values, isLogarithmic, plots, measured: given } = analyse(sweep, data);
  const measured = given?.key === plot.key ? given : undefined;
  const { title, unit: symbol } = CURVES[plot.key];
  const toX = (value: number): number => units.x.fromBase(value);
  const ownUnit = unitOf(symbol);
  const toY = (value: number): number => convert(value, ownUnit, units.y);
  const x = values.map(toX);
  const drawn = plot.traces.filter(({ name }, index) => index < MOST_CURVES || name === measured?.name);
  const curves = drawn.map(({ name, y }) => ({ name: name || 'Model', x, y: y.map(toY) }));
  const label = axisLabel(data.parameter.title, units.x.symbol);
  const [from, to] = [at(x, 0), at(x, x.length - 1)];
  const onlyName = drawn.length === 1 && at(drawn, 0).name;
  const isCut = drawn.length < plot.traces.length;
  const chart: LineChart = {
    kind: 'lines',
    title: isCut ? `${title}: the first ${MOST_CURVES}` : onlyName ? `${title}, ${onlyName}` : title,
    x: isLogarithmic ? logarithmicAxis(label, x) : from < to ? { label, from, to } : roundAxis(label, from, to),
    y: heightAxis(
      axisLabel(title, units.y.symbol),
      units.y,
      curves.map(({ y }) => y),
    ),
    curves,
    rules: edgeRules(plot, plots, values).map((rule) => ({ ...rule, x: toX(rule.x) })),
  };
  const points = measured && { x: measured.points.x.map(toX), y: measured.points.y.map(toY) };
  return withPoints(chart, points, drawn.length > 1 ? `Measured, ${measured?.name ?? ''}` : 'Measured');
}

const chartsOfStep = <T extends SingleType>({ type, study, data }: Step<T>, scenario: Scenario): Chart[] =>
  SINGLE_PRESENTERS[type].charts(study, data, scenario);

/** Of a step's charts, the one that a sweep changes most. */
function tellingChart(step: Step, scenario: Scenario): Chart | undefined {
  if (step.type === 'coverage') {
    const map = coverageHeatmap(step.study, step.data, scenario, scenario.surfaces.length > 0 ? 'with' : 'without');
    return step.study.pixels.includes(1) ? asCurve(map) : map;
  }
  return chartsOfStep(step, scenario).at(step.type === 'channel' ? 0 : -1);
}

/** The swept study's own picture at a few steps, on one scale: single curves together, or else the first and the last. */
function sampleCharts(sweep: Sweep, data: SweepData, scenario: Scenario): Chart[] {
  const { x, order, stepAt } = analyse(sweep, data);
  const plan = planSteps(scenario, sweep);
  const samplesOf = (count: number) =>
    evenSample([...order.keys()], count).flatMap((place) => {
      const chart = tellingChart(stepAt(at(order, place)), stepScenario(plan, at(x, place)));
      const { unit } = data.parameter;
      return chart
        ? [{ chart, name: unit === 'Hz' ? formatSi(at(x, place), unit) : formatValue(at(x, place), unit, 4) }]
        : [];
    });
  const ends = samplesOf(2);
  const first = ends[0]?.chart;
  if (!first) return [];
  if (first.kind === 'heatmap' || data.swept.type === 'channel') {
    const scale = commonScale(ends.map(({ chart }) => chart));
    return ends.map(({ chart, name }) =>
      withScale(
        { ...chart, title: [`${data.parameter.title}: ${name}`, chart.title].filter(Boolean).join(' · ') },
        scale,
      ),
    );
  }
  const samples = samplesOf(MOST_OVERLAID_STEPS);
  const lines = samples.flatMap(({ chart, name }) => (chart.kind === 'lines' ? [{ ...chart, name }] : []));
  const curves = lines.flatMap(({ curves: [curve], name }) => (curve ? [{ ...curve, name }] : []));
  const [from, to] = finiteExtent(lines.flatMap((chart) => [chart.x.from, chart.x.to]));
  const together = { ...first, title: data.parameter.title, x: { ...first.x, from, to }, curves, rules: [] };
  return [withScale(together, commonScale(lines))];
}

/** The chief curves, that of a measurement among them, and the swept study's own picture where it has one. */
export function sweepCharts(sweep: Sweep, data: SweepData, scenario: Scenario): Chart[] {
  const { plots, measured } = analyse(sweep, data);
  const samples = sampleCharts(sweep, data, scenario);
  const rank = ({ key }: Plot): number => (key === measured?.key ? 0 : key === 'peak' && data.designHz ? 2 : 1);
  const chief = plots.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_CHARTS - samples.length);
  return [...chief.map((plot) => plotChart(sweep, data, plot)), ...samples];
}
