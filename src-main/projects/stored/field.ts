import { z } from 'zod';
import type { PointSet } from '../../../src-shared/geometry/point-set.ts';
import { accuracySchema } from '../../../src-shared/results/accuracy.ts';
import type { Field, FieldData } from '../../../src-shared/results/types.ts';
import type { StudyOf } from '../../../src-shared/scenario/studies.ts';
import { doubles, floats, objectOf, outlines, SIGNED, size, vector } from './parts.ts';

const fieldData = (points: z.ZodType<PointSet>, count: number): z.ZodType<FieldData> =>
  objectOf<FieldData>({
    field: objectOf<Field>({
      points,
      coherentVPerM: floats(6 * count, SIGNED),
      diffuseVPerM: floats(count),
      accuracy: accuracySchema.optional(),
    }),
    peak: z.strictObject({ fieldVPerM: size, positionM: vector }).nullable(),
    outlinesM: outlines.optional(),
  });

export const pointsData = ({ points: { length } }: StudyOf<'points'>): z.ZodType<FieldData> =>
  fieldData(z.strictObject({ kind: z.literal('list'), coordinatesM: doubles(3 * length, SIGNED) }), length);

export function mapData({ pixels: [columns, rows] }: StudyOf<'map'>): z.ZodType<FieldData> {
  const grid = z
    .strictObject({
      kind: z.literal('grid'),
      centerM: vector,
      stepUM: vector,
      stepVM: vector,
      columns: size,
      rows: size,
    })
    .refine((found) => found.columns === columns && found.rows === rows, "it is not the study's grid");
  return fieldData(grid, columns * rows);
}
