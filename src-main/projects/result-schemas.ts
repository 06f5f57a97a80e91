// What a stored result must look like before anything draws it.

import { z } from 'zod';
import { gridOf, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { SIDES } from '../../src-shared/cells/sides.ts';
import { accuracySchema } from '../../src-shared/results/accuracy.ts';
import type { FieldData, ScenarioAudit, StudyData } from '../../src-shared/results/types.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import { warningsSchema } from './records.ts';
import { doubles, floats, number, SIGNED, size, vector } from './stored/parts.ts';
import { channelData, coverageData, outlines } from './stored/site.ts';
import { measured, sweepData } from './stored/sweep.ts';
import { noiseSchema } from '../../src-shared/scenario/devices.ts';

const fieldData = (points: z.ZodType<PointSet>, count: number): z.ZodType<FieldData> =>
  z.strictObject({
    field: z.strictObject({
      points,
      coherentVPerM: floats(6 * count, SIGNED),
      diffuseVPerM: floats(count),
      accuracy: accuracySchema.optional(),
    }),
    peak: z.strictObject({ fieldVPerM: size, positionM: vector }).nullable(),
    outlinesM: outlines.optional(),
  });

const lobe = z.strictObject({ rcsDbsm: number, azimuthDeg: number, elevationDeg: number }).nullable();

/** A new study type needs an entry here, and nothing else in this folder. */
const DATA: { [T in StudyType]: (study: StudyOf<T>) => z.ZodType<StudyData[T]> } = {
  points: ({ points }) =>
    fieldData(
      z.strictObject({ kind: z.literal('list'), coordinatesM: doubles(3 * points.length, SIGNED) }),
      points.length,
    ),
  map: (study) => {
    const { columns, rows } = gridOf(study);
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
  },
  spreading: ({ distancesM }) =>
    z.strictObject({
      fieldVPerM: doubles(distancesM.length),
      farFieldV: size,
      fraunhoferM: size,
      sphericalFromM: size.nullable(),
      measured,
    }),
  pattern: ({ azimuthDeg, elevationDeg }) =>
    z.strictObject({
      rcsM2: doubles(azimuthDeg.count * elevationDeg.count),
      peak: lobe,
      azimuthWidthDeg: number.nullable(),
      elevationWidthDeg: number.nullable(),
      highestSideLobe: lobe,
      measured,
    }),
  link: () =>
    z.strictObject({
      rows: z.array(
        z.strictObject({
          receiver: z.string(),
          surfaceW: size,
          directW: size,
          siteW: size,
          diffuseW: size,
          totalW: size,
          interferenceW: size.optional(),
        }),
      ),
      noise: noiseSchema.optional(),
    }),
  coverage: coverageData,
  channel: channelData,
  sweep: (study) => sweepData(study, dataSchemaOf),
  frequencySweep: (study) => sweepData(study, dataSchemaOf),
};

export const dataSchemaOf = <T extends StudyType>(type: T, study: StudyOf<T>): z.ZodType<StudyData[T]> =>
  DATA[type](study);

export const auditSchema: z.ZodType<ScenarioAudit> = z.strictObject({
  surfaces: z.array(
    z.strictObject({
      id: z.string(),
      fraunhoferM: size,
      shares: z.strictObject({ reradiated: number, specular: number, diffuse: number, dissipated: number }),
      power: z
        .array(
          z.strictObject({
            transmitter: z.string(),
            incidentW: number,
            reradiatedW: number,
            budgetW: number,
            diffuseW: number,
            dissipatedW: number,
          }),
        )
        .min(1),
      stateLoss: z
        .array(z.strictObject({ side: z.enum(SIDES), ratio: size, receiver: z.string().optional() }))
        .optional(),
      optimised: z
        .array(
          z.strictObject({
            receiver: z.string(),
            role: z.enum(['served', 'suppressed']),
            transmitter: z.string(),
            beforeW: size,
            focusedW: size.nullable(),
            afterW: size,
            withErrorsW: size.optional(),
          }),
        )
        .optional(),
    }),
  ),
  seconds: size,
  warnings: warningsSchema,
});
