import { roundAxis } from '../charts/axes.ts';
import type { Axis, Heatmap, LineChart } from '../charts/chart.ts';
import { formatAngle, formatFixed, formatLevel, formatNumber } from '../format.ts';
import { angleAt, angleStepDeg } from '../geometry/point-set.ts';
import { dbOfRatio } from '../math/units.ts';
import type { Lobe, PatternData } from '../results/types.ts';
import { surfaceOf } from '../scenario/lookup.ts';
import type { AngleRange, StudyOf } from '../scenario/studies.ts';
import { decibelAxis } from './field-display.ts';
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
export function patternCut(study: StudyOf<'pattern'>, { rcsM2, peak }: PatternData, along: CutAxis): LineChart {
  const column = indexOfAngle(study.azimuthDeg, peak?.azimuthDeg);
  const row = indexOfAngle(study.elevationDeg, peak?.elevationDeg);
  const range = study[along];
  const isAzimuth = along === 'azimuthDeg';
  const sample = (index: number): number =>
    isAzimuth ? row * range.count + index : index * study.azimuthDeg.count + column;
  const anglesDeg = Float64Array.from({ length: range.count }, (_, index) => angleAt(range, index));
  const levelsDbsm = anglesDeg.map((_, index) => 10 * Math.log10(rcsM2[sample(index)]!));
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
    return peak ? 10 * Math.log10(rcsM2[sample]!) : NaN;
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
  headlines: patternHeadlines,
  figures: ({ peak, azimuthWidthDeg, elevationWidthDeg, highestSideLobe }) => ({
    peak,
    azimuthWidthDeg,
    elevationWidthDeg,
    highestSideLobe: highestSideLobe &&
      peak && { ...highestSideLobe, relativeDb: highestSideLobe.rcsDbsm - peak.rcsDbsm },
  }),
  charts(study, data) {
    const [first, second] = cutAxesOf(study);
    if (!first) return [];
    return second ? [patternHeatmap(study, data), patternCut(study, data, first)] : [patternCut(study, data, first)];
  },
};
