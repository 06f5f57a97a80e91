import { decibelAxis, roundAxis } from '../charts/axes.ts';
import type { Axis, Heatmap, LineChart } from '../charts/chart.ts';
import { formatAngle, formatFixed, formatLevel, formatNumber } from '../format.ts';
import { angleAt, angleStepDeg } from '../geometry/point-set.ts';
import { at } from '../math/arrays.ts';
import { dbOfRatio, levelDb } from '../math/units.ts';
import type { Lobe, PatternData } from '../results/types.ts';
import { surfaceOf } from '../scenario/lookup.ts';
import type { AngleRange, StudyOf } from '../scenario/studies.ts';
import { PATTERN_UNITS } from '../sweep/measured-units.ts';

import { compare, type Comparison, measuredHeadlines, withPoints } from './measured.ts';
import { coordinates, type Headline, type Presenter, quantities } from './presenter.ts';

const RCS = 'Bistatic RCS (dBsm)';
const LABELS = { azimuthDeg: 'Azimuth (°)', elevationDeg: 'Elevation (°)' };
const RANGE_DB = 50;

export type CutAxis = keyof typeof LABELS;

/** The axes along which the study has more than one sample. */
export const cutAxesOf = (study: StudyOf<'pattern'>): CutAxis[] =>
  (['azimuthDeg', 'elevationDeg'] as const).filter((axis) => study[axis].count > 1);

const indexOfAngle = (range: AngleRange, angleDeg: number | undefined): number =>
  range.count === 1 || angleDeg === undefined ? 0 : Math.round((angleDeg - range.from) / angleStepDeg(range));

/** Through the peak. */
function modelCut(study: StudyOf<'pattern'>, { rcsM2, peak }: PatternData, along: CutAxis): LineChart {
  const column = indexOfAngle(study.azimuthDeg, peak?.azimuthDeg);
  const row = indexOfAngle(study.elevationDeg, peak?.elevationDeg);
  const range = study[along];
  const isAzimuth = along === 'azimuthDeg';
  const sample = (index: number): number =>
    isAzimuth ? row * range.count + index : index * study.azimuthDeg.count + column;
  const anglesDeg = Float64Array.from({ length: range.count }, (_, index) => angleAt(range, index));
  const levelsDbsm = anglesDeg.map((_, index) => levelDb(rcsM2[sample(index)]!));
  const { from, to } = decibelAxis(RCS, levelsDbsm, RANGE_DB);
  const title = isAzimuth
    ? `At elevation ${formatAngle(angleAt(study.elevationDeg, row))}`
    : `At azimuth ${formatAngle(angleAt(study.azimuthDeg, column))}`;
  return {
    kind: 'lines',
    title,
    x: { label: LABELS[along], from: Math.min(range.from, range.to), to: Math.max(range.from, range.to) },
    y: roundAxis(RCS, from, to),
    curves: [{ name: 'RCS', x: anglesDeg, y: levelsDbsm }],
  };
}

/** The one that a measurement lies along, or else the first. */
export const chiefAxisOf = (study: StudyOf<'pattern'>): CutAxis | undefined =>
  study.measured?.cut ? `${study.measured.cut}Deg` : cutAxesOf(study)[0];

function comparisonOf(study: StudyOf<'pattern'>, data: PatternData): Comparison | undefined {
  const along = chiefAxisOf(study);
  if (!study.measured || !data.measured || !along) return undefined;
  const cut = at(modelCut(study, data, along).curves, 0);
  return compare(study.measured, data.measured, { ...cut, units: PATTERN_UNITS, wraps: true });
}

export const patternCut = (study: StudyOf<'pattern'>, data: PatternData, along: CutAxis): LineChart =>
  withPoints(
    modelCut(study, data, along),
    along === chiefAxisOf(study) ? comparisonOf(study, data)?.points : undefined,
  );

export function patternHeatmap(study: StudyOf<'pattern'>, { rcsM2, peak }: PatternData): Heatmap {
  const axis = (along: CutAxis): Axis => {
    const { from, to } = study[along];
    const halfStepDeg = Math.abs(angleStepDeg(study[along])) / 2;
    return { label: LABELS[along], from: Math.min(from, to) - halfStepDeg, to: Math.max(from, to) + halfStepDeg };
  };
  const ascending = ({ from, to, count }: AngleRange, place: number): number => (from < to ? place : count - 1 - place);
  const { count: columns } = study.azimuthDeg;
  const values = new Float32Array(rcsM2.length).map((_, index) => {
    const sample =
      ascending(study.elevationDeg, Math.floor(index / columns)) * columns +
      ascending(study.azimuthDeg, index % columns);
    return peak ? levelDb(rcsM2[sample]!) : NaN;
  });
  return {
    kind: 'heatmap',
    x: axis('azimuthDeg'),
    y: axis('elevationDeg'),
    columns,
    rows: study.elevationDeg.count,
    values,
    scale: { ...decibelAxis(RCS, values, RANGE_DB), palette: 'level' },
    trueAspect: false,
    markers: peak ? [{ kind: 'peak', label: 'peak', at: [peak.azimuthDeg, peak.elevationDeg] }] : [],
  };
}

const directionOf = (lobe: Lobe): string =>
  `at azimuth ${formatAngle(lobe.azimuthDeg)}, elevation ${formatAngle(lobe.elevationDeg)}`;

function patternHeadlines(study: StudyOf<'pattern'>, data: PatternData): Headline[] {
  const { peak, highestSideLobe } = data;
  if (!peak) return [{ label: 'Peak', value: 'none in this range' }];
  const headlines = [{ label: 'Peak', value: `${formatLevel(peak.rcsDbsm, 'dBsm')} ${directionOf(peak)}` }];
  const widths = cutAxesOf(study).map((axis) => {
    const widthDeg = axis === 'azimuthDeg' ? data.azimuthWidthDeg : data.elevationWidthDeg;
    return `${widthDeg === null ? 'beyond the range' : `${formatNumber(widthDeg, 3)}°`} in ${axis.replace('Deg', '')}`;
  });
  if (widths.length === 0) return headlines;
  const sideLobe =
    highestSideLobe && `${formatFixed(highestSideLobe.rcsDbsm - peak.rcsDbsm, 2)} dB ${directionOf(highestSideLobe)}`;
  return [
    ...headlines,
    { label: '−3 dB width', value: widths.join(', ') },
    { label: 'Highest side lobe', value: sideLobe ?? 'none in this range' },
  ];
}

export const patternPresenter: Presenter<'pattern'> = {
  title: 'Pattern',
  work(study, scenario) {
    const { columns, rows } = surfaceOf(scenario, study.surface);
    return 3 * columns * study.elevationDeg.count * (rows + study.azimuthDeg.count);
  },
  table: ({ azimuthDeg, elevationDeg }, { rcsM2 }) => ({
    columns: [...coordinates('azimuth_deg', 'elevation_deg'), ...quantities('rcs_dbsm')],
    rowCount: rcsM2.length,
    row: (index) => [
      angleAt(azimuthDeg, index % azimuthDeg.count),
      angleAt(elevationDeg, Math.floor(index / azimuthDeg.count)),
      dbOfRatio(rcsM2[index]!),
    ],
  }),
  headlines: (study, data) => [...patternHeadlines(study, data), ...measuredHeadlines(comparisonOf(study, data))],
  figures(data, study) {
    const { peak, azimuthWidthDeg, elevationWidthDeg, highestSideLobe } = data;
    return {
      peak,
      azimuthWidthDeg,
      elevationWidthDeg,
      highestSideLobe: highestSideLobe &&
        peak && { ...highestSideLobe, relativeDb: highestSideLobe.rcsDbsm - peak.rcsDbsm },
      measured: comparisonOf(study, data)?.difference,
    };
  },
  charts(study, data) {
    const along = chiefAxisOf(study);
    if (!along) return [];
    const cut = patternCut(study, data, along);
    return cutAxesOf(study).length > 1 ? [patternHeatmap(study, data), cut] : [cut];
  },
};
