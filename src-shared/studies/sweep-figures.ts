// A sweep in a few numbers: each curve's extremes, and over a band its width and the beam's squint.

import { formatFixed, formatLevel, formatPercent, formatSi, plural } from '../format.ts';
import { at, indexOfHighest } from '../math/arrays.ts';
import type { SweepData } from '../results/sweep.ts';
import { type Analysis, analyse, outsideNulls, type Plot, type Trace } from '../sweep/analysis.ts';
import type { Band, Notch } from '../sweep/band.ts';
import { type CurveKey, CURVES } from '../sweep/curves.ts';
import { formatValue } from '../sweep/parameter.ts';
import { pointersOf, type Sweep } from '../sweep/steps.ts';
import { measuredHeadlines } from './measured.ts';
import type { Headline } from './presenter.ts';

/** With fewer, the peak and the edges can lie well away from where they are read. */
const LEAST_BAND_SAMPLES = 5;
const MOST_HEADLINES_A_PLOT = 8;
const MOST_HEADLINES_BESIDE = 5;

interface Reading {
  at: number;
  value: number;
}

function extremesOf(x: Float64Array, y: Float64Array): { highest: Reading; lowest: Reading } | null {
  const reading = (sign: number): Reading => {
    const place = indexOfHighest(y.length, (index) => (Number.isFinite(y[index]) ? sign * y[index]! : -Infinity));
    return { at: at(x, place), value: at(y, place) };
  };
  return y.some(Number.isFinite) ? { highest: reading(1), lowest: reading(-1) } : null;
}

/** Between the lowest and the highest frequency at which the beam lies within the pattern's range. */
function squintOf(x: Float64Array, anglesDeg: Float64Array) {
  const [first, last] = [anglesDeg.findIndex(Number.isFinite), anglesDeg.findLastIndex(Number.isFinite)];
  if (first < 0 || x[first] === x[last]) return null;
  const [fromDeg, toDeg] = [at(anglesDeg, first), at(anglesDeg, last)];
  return { fromHz: at(x, first), toHz: at(x, last), fromDeg, toDeg, squintDeg: toDeg - fromDeg };
}

const isSquint = (sweep: Sweep, key: CurveKey): boolean =>
  sweep.type === 'frequencySweep' && (key === 'azimuth' || key === 'elevation');

/** A curve's height. */
export const formatFigure = (value: number, unit: string): string =>
  unit.startsWith('dB') ? formatLevel(value, unit) : formatValue(value, unit, 4);

const hertz = (frequencyHz: number): string => formatSi(frequencyHz, 'Hz');

const roughness = (samples: number): string | undefined =>
  samples < LEAST_BAND_SAMPLES ? `rough, with only ${plural(samples, 'step')} in it` : undefined;

function describeBand(
  { fromHz, toHz, bandwidthHz, atLeastHz, samples, peakHz, peakLevel }: Band,
  unit: string,
): string {
  const peak = `peak ${formatFigure(peakLevel, unit)} at ${hertz(peakHz)}`;
  if (fromHz === null || toHz === null || bandwidthHz === null) {
    const missed = fromHz === toHz ? 'either edge' : `the ${fromHz === null ? 'lower' : 'upper'} edge`;
    return `over ${hertz(atLeastHz)}: the range does not reach ${missed}; ${peak}`;
  }
  const share = formatPercent((2 * bandwidthHz) / (fromHz + toHz));

  return `${hertz(bandwidthHz)} (${share}), from ${hertz(fromHz)} to ${hertz(toHz)}; ${roughness(samples) ?? peak}`;
}

function describeNotch({ fromHz, toHz, widthHz, edgeLevel, samples }: Notch, unit: string): string {
  const width = `${hertz(widthHz)} below ${formatFigure(edgeLevel, unit)}, from ${hertz(fromHz)} to ${hertz(toHz)}`;
  return [width, roughness(samples)].filter(Boolean).join('; ');
}

function describeSquint(x: Float64Array, anglesDeg: Float64Array): string {
  const squint = squintOf(x, anglesDeg);
  if (!squint) return "not known: it takes two frequencies with the beam inside the pattern's range";
  const angle = (angleDeg: number): string => `${formatFixed(angleDeg, 2)}°`;
  const { fromHz, toHz, fromDeg, toDeg, squintDeg } = squint;
  return `${angle(squintDeg)}, from ${angle(fromDeg)} at ${hertz(fromHz)} to ${angle(toDeg)} at ${hertz(toHz)}`;
}

function describeExtremes(x: Float64Array, y: Float64Array, xUnit: string, unit: string): string {
  const extremes = extremesOf(x, y);
  if (!extremes) return 'none at any step';
  const figure = ({ value }: Reading): string => formatFigure(value, unit);
  const { highest, lowest } = extremes;
  const gaps = y.filter((value) => !Number.isFinite(value)).length;
  const range =
    figure(highest) === figure(lowest)
      ? `${figure(highest)} throughout`
      : `highest ${figure(highest)} at ${formatValue(highest.at, xUnit, 5)}, lowest ${figure(lowest)} at ${formatValue(lowest.at, xUnit, 5)}`;
  return gaps > 0 ? `${range}; none at ${plural(gaps, 'step')}` : range;
}

const BAND_SUBJECTS: Partial<Record<CurveKey, string>> = {
  surface: 'by the surfaces',
  beam: 'design direction',
  spot: 'design spot',
};

function plotHeadlines(sweep: Sweep, data: SweepData, { key, traces }: Plot): Headline[] {
  const { x, plots } = analyse(sweep, data);
  const subject = key === 'total' && plots.some((plot) => plot.key === 'surface') ? 'all paths' : BAND_SUBJECTS[key];
  const { title, unit } = CURVES[key];
  const named = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(', ');
  const headlineOf = ({ name, y, band, notch }: Trace): Headline => {
    if (notch) return { label: named('Width of the null', name, subject), value: describeNotch(notch, unit) };
    const extremes = describeExtremes(x, y, data.parameter.unit, unit);
    if (band) {
      const hasNoPeak = band.peakHz === x[0] || band.peakHz === x.at(-1);
      const value = hasNoPeak ? `no peak within the range; ${extremes}` : describeBand(band, unit);
      const miss =
        band.holdsDesign === false && !hasNoPeak ? `misses the design frequency, ${hertz(data.designHz ?? NaN)}: ` : '';
      return { label: named('−3 dB bandwidth', name, subject), value: miss + value };
    }
    if (isSquint(sweep, key)) return { label: `Beam squint in ${key}`, value: describeSquint(x, y) };
    return { label: named(title, name), value: extremes };
  };
  return traces.slice(0, MOST_HEADLINES_A_PLOT).map(headlineOf);
}

const measuredHeadlinesOf = ({ measured }: Analysis): Headline[] => measuredHeadlines(measured, measured?.name);

/**
 * The panel's own band comes first, since other paths put ripple on the total. It says nothing of a receiver that the
 * panel puts in a null, so that one is left out, unless there is no other.
 */
function withPanelFirst(plots: Plot[]): Plot[] {
  const surface = plots.find(({ key }) => key === 'surface');
  if (!surface) return plots;
  const served = outsideNulls(surface, plots);
  return [
    { ...surface, traces: served.length > 0 ? served : surface.traces },
    ...plots.filter((plot) => plot !== surface),
  ];
}

export function sweepHeadlines(sweep: Sweep, data: SweepData): Headline[] {
  const analysis = analyse(sweep, data);
  const isOfBand = ({ key, traces }: Plot): boolean =>
    isSquint(sweep, key) || traces.some(({ band, notch }) => band ?? notch);
  const ofBand = withPanelFirst(analysis.plots.filter(isOfBand));
  const others = analysis.plots.filter((plot) => !isOfBand(plot));
  const plots = [...ofBand, ...others.filter(({ key }) => ofBand.length === 0 || key === 'capacity')];
  return [...measuredHeadlinesOf(analysis), ...plots.flatMap((plot) => plotHeadlines(sweep, data, plot))];
}

/** Those to show with one curve: its own, and the sweep's others where they are few. */
export function headlinesBeside(sweep: Sweep, data: SweepData, plot: Plot): Headline[] {
  const analysis = analyse(sweep, data);
  const surface =
    plot.key === 'total' && sweep.type === 'frequencySweep'
      ? analysis.plots.filter(({ key }) => key === 'surface')
      : [];
  const plots = withPanelFirst([plot, ...surface]);
  const own = [...measuredHeadlinesOf(analysis), ...plots.flatMap((each) => plotHeadlines(sweep, data, each))];
  const others = sweepHeadlines(sweep, data).filter(({ label }) => !own.some((headline) => headline.label === label));
  return own.length + others.length <= MOST_HEADLINES_BESIDE ? [...own, ...others] : own;
}

export function sweepFigures(sweep: Sweep, data: SweepData): Record<string, unknown> {
  const { x, allPlots, measured } = analyse(sweep, data);
  const curves = allPlots.flatMap(({ key, traces }) =>
    traces.map(({ name, y, band, notch }) => ({
      curve: key,
      ...(name && { name }),
      unit: CURVES[key].unit,
      ...(extremesOf(x, y) ?? { highest: null, lowest: null }),
      ...(band !== undefined && { band }),
      ...(notch && { notch }),
      ...(isSquint(sweep, key) && { squint: squintOf(x, y) }),
    })),
  );
  return {
    study: sweep.study,
    parameter: pointersOf(sweep)[0],
    steps: x.length,
    ...(data.designHz !== undefined && { designHz: data.designHz }),
    curves,
    ...(measured && { measured: { curve: measured.key, name: measured.name || undefined, ...measured.difference } }),
  };
}
