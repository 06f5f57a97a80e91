// A sweep's curves, from its steps. Charts, headlines and figures all draw on them, so they are worked out once.

import { at } from '../math/arrays.ts';
import { type Step, stepReader, type SweepData } from '../results/sweep.ts';
import { compare, type Comparison } from '../studies/measured.ts';
import { type Band, bandOrNotch, type Notch } from './band.ts';
import { type CurveKey, CURVES } from './curves.ts';
import { curveKeysOf, pointName, stepMeter } from './readings.ts';
import { risingOrder, type Sweep, valuesOf } from './steps.ts';

export interface Trace {
  /** Empty where the plot has only this one. */
  name: string;
  y: Float64Array;
  /** Of a level against frequency. */
  band?: Band | null;
  /** In place of a band, where the level has a null at the design frequency. */
  notch?: Notch;
}

export interface Plot {
  key: CurveKey;
  traces: Trace[];
}

interface Steps {
  /** The values, rising. Traces run over them. */
  x: Float64Array;
  /** The step of each. */
  order: number[];
  isLogarithmic: boolean;
  stepAt: (index: number) => Step;
}

export interface Analysis extends Steps {
  /** The chief one first. */
  allPlots: Plot[];
  /** Less those that repeat another. */
  plots: Plot[];
  measured?: Comparison & { key: CurveKey; name: string };
}

const HAVE_BANDS: CurveKey[] = ['total', 'surface', 'field', 'spot', 'beam'];
/** Pairs that are often the same: with no other path, no interference, or no squint. */
const TWINS: [chief: CurveKey, echo: CurveKey][] = [
  ['total', 'surface'],
  ['snr', 'sinr'],
  ['beam', 'peak'],
  ['spot', 'highest'],
];
const SAME_WITHIN_DB = 0.005;

/** Whether the values are spaced more nearly by a ratio than by a step. */
function growsByRatio(x: Float64Array): boolean {
  const [low, high] = [at(x, 0), at(x, x.length - 1)];
  const middle = (at(x, Math.floor((x.length - 1) / 2)) + at(x, Math.floor(x.length / 2))) / 2;
  return low > 0 && high >= 4 * low && middle < (Math.sqrt(low * high) + (low + high) / 2) / 2;
}

function isEcho({ key, traces }: Plot, plots: Plot[], measuredKey: CurveKey | undefined): boolean {
  const pairs = TWINS.map((pair) => (pair[1] === measuredKey ? pair.toReversed() : pair));
  const original = plots.find((plot) => pairs.some(([chief, echo]) => plot.key === chief && key === echo));
  const isSame = (a: number, b: number): boolean => Object.is(a, b) || Math.abs(a - b) < SAME_WITHIN_DB;
  return (
    original !== undefined &&
    traces.every(({ y }, trace) => y.every((level, place) => isSame(level, at(at(original.traces, trace).y, place))))
  );
}

function plotsOf(sweep: Sweep, data: SweepData, { x, order, stepAt }: Steps): Plot[] {
  const isHeld = sweep.type === 'frequencySweep';
  const first = stepAt(0);
  const keys = curveKeysOf(first.study, { isHeld, hasNoise: first.type === 'link' && first.data.noise !== undefined });
  const traces = new Map(keys.map((key) => [key, new Map<string, Float64Array>()]));
  const { designHz } = data;
  const design = designHz === undefined ? undefined : stepAt(x.length);
  const read = stepMeter(first.type, design, sweep.measured ?? {});
  for (const [place, index] of order.entries()) {
    read(stepAt(index), (key, name, value) => {
      const named = traces.get(key);
      if (!named) return;
      const y = named.get(name) ?? new Float64Array(x.length).fill(NaN);
      y[place] = value ?? NaN;
      named.set(name, y);
    });
  }
  const designLevels = new Map<string, number>();
  if (design) read(design, (key, name, value) => designLevels.set(`${key} ${name}`, value ?? NaN));
  const designOf = (key: CurveKey, name: string) =>
    designHz === undefined ? undefined : { frequencyHz: designHz, level: designLevels.get(`${key} ${name}`) ?? NaN };
  return [...traces].map(([key, named]) => ({
    key,
    traces: [...named].map(([name, y]) => ({
      name,
      y,
      ...(isHeld && HAVE_BANDS.includes(key) && first.type !== 'channel' && bandOrNotch(x, y, designOf(key, name))),
    })),
  }));
}

function measuredOf({ measured: keys }: Sweep, data: SweepData, { x, isLogarithmic }: Steps, plots: Plot[]) {
  const plot = plots.find(({ key }) => key === (keys?.curve ?? key));
  const wanted = keys?.receiver ?? (keys?.point && pointName(keys.point - 1));
  const trace = plot?.traces.find(({ name }) => name === (wanted ?? name));
  if (!keys || !data.measured || !plot || !trace) return undefined;
  const units = { x: data.parameter.unit, y: CURVES[plot.key].unit };
  return { key: plot.key, name: trace.name, ...compare(keys, data.measured, { x, y: trace.y, units, isLogarithmic }) };
}

const analyses = new WeakMap<SweepData, Analysis>();

export function analyse(sweep: Sweep, data: SweepData): Analysis {
  const known = analyses.get(data);
  if (known) return known;
  const values = valuesOf(sweep);
  const order = risingOrder(values);
  const x = Float64Array.from(order, (index) => at(values, index));
  const steps = { x, order, isLogarithmic: growsByRatio(x), stepAt: stepReader(sweep, data) };
  const allPlots = plotsOf(sweep, data, steps);
  const measured = measuredOf(sweep, data, steps, allPlots);
  const plots = allPlots.filter((plot) => !isEcho(plot, allPlots, measured?.key));
  const analysis = { ...steps, allPlots, plots, measured };
  analyses.set(data, analysis);
  return analysis;
}

/** The plot's traces, less those of receivers whose total has a null at the design frequency. */
export function outsideNulls({ traces }: Plot, plots: Plot[]): Trace[] {
  const total = plots.find(({ key }) => key === 'total');
  return traces.filter((_, index) => !total?.traces[index]?.notch);
}
