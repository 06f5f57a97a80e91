import { range } from 'd3-array';
import { logarithmicAxis, roundAxis } from '../charts/axes.ts';
import type { Curve, LineChart } from '../charts/chart.ts';
import { formatLength } from '../format.ts';
import { at, finiteExtent } from '../math/arrays.ts';
import type { SpreadingData } from '../results/types.ts';
import { WINDOW_SIDE_POINTS } from '../scenario/limits.ts';
import { cellCount, surfaceOf } from '../scenario/lookup.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { SPREADING_UNITS } from '../sweep/measured-units.ts';
import { risingOrder } from '../sweep/steps.ts';
import { compare, type Comparison, measuredHeadlines, withPoints } from './measured.ts';
import { coordinates, type Presenter, quantities } from './presenter.ts';

const DISTANCE = 'Distance (m)';
const FIELD = 'Field (V/m, peak)';
const SPHERICAL_SAMPLES = 200;

function describeOnset(distancesM: readonly number[], { sphericalFromM }: SpreadingData): string {
  if (sphericalFromM === null) return `not yet at ${formatLength(finiteExtent(distancesM)[1])}`;
  const nearerM = distancesM.filter((distanceM) => distanceM < sphericalFromM);
  const before =
    nearerM.length > 0 ? `not at ${formatLength(finiteExtent(nearerM)[1])}` : 'the nearest distance listed';
  return `from ${formatLength(sphericalFromM)} (${before})`;
}

function spreadingCharts(
  distancesM: readonly number[],
  { fieldVPerM, farFieldV, fraunhoferM }: SpreadingData,
): LineChart[] {
  const order = risingOrder(distancesM);
  const [firstM, lastM] = finiteExtent(distancesM);
  // Around a single distance the spherical wave still needs some length.
  const [nearM, farM] = firstM < lastM ? [firstM, lastM] : [firstM / 2, 2 * lastM];
  const evenM = range(SPHERICAL_SAMPLES).map((index) => nearM * (farM / nearM) ** (index / (SPHERICAL_SAMPLES - 1)));
  // With the study's own distances, so that both curves can be read at each of them.
  const smoothM = Float64Array.from(new Set([...evenM, ...distancesM])).sort();
  const sphericalVPerM = smoothM.map((distanceM) => farFieldV / distanceM);
  const curves: Curve[] = [
    { name: 'Surface', x: order.map((index) => at(distancesM, index)), y: order.map((index) => at(fieldVPerM, index)) },
    { name: 'Spherical wave', x: smoothM, y: sphericalVPerM, dashed: true },
  ];
  const rules = [{ x: fraunhoferM, label: `Fraunhofer distance, ${formatLength(fraunhoferM, 3)}` }];
  // Close in, the spherical wave would flatten the curve that matters.
  const highestVPerM = finiteExtent(fieldVPerM)[1];
  const topVPerM = Math.max(1.1 * highestVPerM, Math.min(1.5 * highestVPerM, farFieldV / nearM));
  return [
    {
      kind: 'lines',
      title: 'Linear',
      x: roundAxis(DISTANCE, 0, farM),
      y: roundAxis(FIELD, 0, topVPerM),
      curves,
      rules,
    },
    {
      kind: 'lines',
      title: 'Logarithmic',
      x: logarithmicAxis(DISTANCE, smoothM),
      y: logarithmicAxis(FIELD, fieldVPerM, sphericalVPerM),
      curves,
      rules,
    },
  ];
}

function comparisonOf(
  { distancesM, measured: keys }: StudyOf<'spreading'>,
  data: SpreadingData,
): Comparison | undefined {
  const model = { x: distancesM, y: data.fieldVPerM, units: SPREADING_UNITS, isLogarithmic: true };
  return keys && data.measured && compare(keys, data.measured, model);
}

export const spreadingPresenter: Presenter<'spreading'> = {
  title: 'Spreading factor',
  work: (study, scenario) =>
    cellCount(surfaceOf(scenario, study.surface)) * study.distancesM.length * WINDOW_SIDE_POINTS ** 2,
  table: ({ distancesM }, { fieldVPerM, farFieldV }) => ({
    columns: [...coordinates('distance_m'), ...quantities('field_v_per_m', 'spherical_v_per_m')],
    rowCount: distancesM.length,
    row: (index) => [at(distancesM, index), at(fieldVPerM, index), farFieldV / at(distancesM, index)],
  }),
  headlines: (study, data) => [
    { label: 'Fraunhofer distance', value: formatLength(data.fraunhoferM) },
    { label: 'Within 1 dB of spherical', value: describeOnset(study.distancesM, data) },
    ...measuredHeadlines(comparisonOf(study, data)),
  ],
  figures: (data, study) => ({
    fraunhoferM: data.fraunhoferM,
    sphericalFromM: data.sphericalFromM,
    measured: comparisonOf(study, data)?.difference,
  }),
  charts(study, data) {
    const points = comparisonOf(study, data)?.points;
    return spreadingCharts(study.distancesM, data).map((chart) => withPoints(chart, points));
  },
};
