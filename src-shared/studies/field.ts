import { formatFixed, formatPoint, formatSi } from '../format.ts';
import { pointAt, pointCount } from '../geometry/point-set.ts';
import { rmsDbMicrovoltPerM } from '../math/units.ts';
import { coherentAt, diffuseAt, totalAt } from '../results/field.ts';
import type { FieldData } from '../results/types.ts';
import type { Study } from '../scenario/studies.ts';
import { accuracyHeadlines, type Cell, coordinates, type Headline, quantities, type Table } from './presenter.ts';

const COLUMNS = [
  ...coordinates('x_m', 'y_m', 'z_m'),
  ...quantities(
    'ex_re',
    'ex_im',
    'ey_re',
    'ey_im',
    'ez_re',
    'ez_im',
    'coherent_v_per_m',
    'diffuse_v_per_m',
    'total_v_per_m',
  ),
];

/** What `points` and `map` share. */
export const fieldPresentation = {
  table: (_study: unknown, { field }: FieldData): Table => ({
    columns: COLUMNS,
    rowCount: pointCount(field.points),
    row(index) {
      const cells: Cell[] = [...pointAt(field.points, index)];
      for (let part = 0; part < 6; part++) cells.push(field.coherentVPerM[6 * index + part]!);
      cells.push(coherentAt(field, index), diffuseAt(field, index), totalAt(field, index));
      return cells;
    },
  }),

  headlines({ type }: Study, { field, peak }: FieldData): Headline[] {
    // The field between the samples may be higher still.
    const label = type === 'map' ? 'Highest pixel' : 'Highest point';
    if (!peak) return [{ label, value: 'no field anywhere' }];
    const level = `${formatSi(peak.fieldVPerM, 'V/m')} peak (${formatFixed(rmsDbMicrovoltPerM(peak.fieldVPerM), 1)} dBµV/m RMS)`;
    return [
      { label, value: `${level} at ${formatPoint(peak.positionM)}, total field` },
      ...accuracyHeadlines(field.accuracy),
    ];
  },

  figures: ({ field: { accuracy }, peak }: FieldData) => ({
    peakVPerM: peak?.fieldVPerM ?? 0,
    peakAtM: peak?.positionM ?? null,
    ...(accuracy && { measuredError: accuracy.measuredError, errorFloorVPerM: accuracy.floorVPerM }),
  }),
};
