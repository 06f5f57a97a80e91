import { nice } from 'd3-array';
import { roundAxis } from '../charts/axes.ts';
import type { ColourScale, Curve, Heatmap, LineChart } from '../charts/chart.ts';
import { finiteExtent } from '../math/arrays.ts';
import { levelDbm } from '../math/units.ts';
import type { CoverageData } from '../results/site.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { gainDb, openPowersW, quantile } from './coverage-statistics.ts';
import { mapFrame } from './map-plane.ts';

const LAYER_TITLES = { without: 'Without the panels', with: 'With the panels', gain: 'Gain' };
export type CoverageLayer = keyof typeof LAYER_TITLES;

const POWER = 'Received power (dBm)';
const MOST_RANGE_DB = 90;
const MOST_GAIN_DB = 40;
const CDF_STEPS = 400;

/** One for both maps. It leaves out the lowest hundredth of the points, which are deep fades. */
function powerScale(data: CoverageData): ColourScale {
  const [low, high] = finiteExtent(
    [data.withoutW, data.withW].flatMap((powersW) => {
      const open = openPowersW(data, powersW);
      const reached = open.subarray(open.lastIndexOf(0) + 1);
      return [0.01, 1].map((share) => levelDbm(quantile(reached, share) ?? 0));
    }),
  );
  const to = 5 * Math.ceil(high / 5);
  const from = Math.min(to - 5, Math.max(5 * Math.floor(low / 5), to - MOST_RANGE_DB));
  return { label: POWER, from, to, palette: 'level' };
}

/** White at 0 dB. A few points in a fade would leave the beam pale, so the largest five-hundredth is off its ends. */
function gainScale(label: string, gainsDb: Float32Array): ColourScale {
  const sizesDb = Float64Array.from(gainsDb.filter(Number.isFinite), Math.abs).sort();
  const reachDb = Math.min(MOST_GAIN_DB, nice(0, Math.max(1, quantile(sizesDb, 0.998) ?? 0), 4)[1]);
  return { label, from: -reachDb, to: reachDb, palette: 'difference' };
}

/** NaN inside a building, and where `valueAt` finds no path. */
function masked(isInside: Uint8Array, valueAt: (index: number) => number): Pick<Heatmap, 'values' | 'mask'> {
  const values = new Float32Array(isInside.length).map((_, index) => (isInside[index] ? NaN : valueAt(index)));
  const hasUnreached = values.some((value, index) => Number.isNaN(value) && !isInside[index]);
  return { values, mask: { isInside, hasBuildings: isInside.includes(1), hasUnreached } };
}

export function coverageHeatmap(
  study: StudyOf<'coverage'>,
  data: CoverageData,
  scenario: Scenario,
  layer: CoverageLayer,
): Heatmap {
  const { isInside, withW, withoutW } = data;
  const suffix = study.refocus && layer !== 'without' ? ', refocused' : '';
  const title = scenario.surfaces.length > 0 ? LAYER_TITLES[layer] + suffix : 'Received power';
  const frame = { ...mapFrame(study, scenario, data.outlinesM), title };
  if (layer === 'gain') {
    const gains = masked(isInside, (index) => gainDb(withW[index]!, withoutW[index]!));
    return { ...frame, ...gains, scale: gainScale('Gain (dB)', gains.values) };
  }
  const powersW = layer === 'with' ? withW : withoutW;
  const markers = frame.markers.filter(({ kind }) => layer === 'with' || (kind !== 'surface' && kind !== 'focus'));
  const levels = masked(isInside, (index) => (powersW[index]! > 0 ? levelDbm(powersW[index]!) : NaN));
  return { ...frame, ...levels, markers, scale: powerScale(data) };
}

/** The power with the panels in one result over that in another, on the same grid. `frame` is either's heatmap. */
export function coverageDifference(frame: Heatmap, ours: CoverageData, theirs: CoverageData, title: string): Heatmap {
  const isInside = ours.isInside.map((flag, index) => flag | theirs.isInside[index]!);
  const gains = masked(isInside, (index) => gainDb(ours.withW[index]!, theirs.withW[index]!));
  return { ...frame, ...gains, title, scale: gainScale('Difference (dB)', gains.values) };
}

/** The share of the open area at or under each level. It starts at the share that no path reaches. */
function distribution(name: string, ascendingW: Float64Array, fromDbm: number, toDbm: number): Curve {
  const x = Float64Array.from({ length: CDF_STEPS + 1 }, (_, step) => fromDbm + (step * (toDbm - fromDbm)) / CDF_STEPS);
  let count = 0;
  const y = x.map((limitDbm) => {
    while (count < ascendingW.length && levelDbm(ascendingW[count]!) <= limitDbm) count++;
    return (100 * count) / ascendingW.length;
  });
  return { name, x, y };
}

export interface NamedPowers {
  name: string;
  data: CoverageData;
  powersW: Float64Array;
}

export const bothPowers = (data: CoverageData, isRefocused: boolean): NamedPowers[] => [
  { name: isRefocused ? 'Refocused' : 'With', data, powersW: data.withW },
  { name: 'Without', data, powersW: data.withoutW },
];

export function coverageCdf(series: NamedPowers[], thresholdDbm: number | undefined): LineChart {
  const ends = series.map(({ data }) => powerScale(data)).flatMap(({ from, to }) => [from, to]);
  const x = roundAxis(POWER, ...finiteExtent(ends, [thresholdDbm ?? NaN]));
  return {
    kind: 'lines',
    title: 'Distribution',
    x,
    y: { label: 'Area below that power (%)', from: 0, to: 100 },
    curves: series.map(({ name, data, powersW }) => distribution(name, openPowersW(data, powersW), x.from, x.to)),
    rules: thresholdDbm === undefined ? [] : [{ x: thresholdDbm, label: 'Threshold' }],
  };
}
