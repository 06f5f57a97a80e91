// What a stored result must look like before anything draws it.

import { z } from 'zod';
import { gridOf, type PointSet } from '../../src-shared/geometry/point-set.ts';
import type { FloatArray } from '../../src-shared/math/arrays.ts';
import type { FieldData, ScenarioAudit, StudyData } from '../../src-shared/results/types.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import { warningsSchema } from './records.ts';

const number = z.number();
const size = z.number().min(0);
const vector = z.tuple([number, number, number]);

function isFiniteThroughout(values: FloatArray): boolean {
  for (let index = 0; index < values.length; index++) if (!Number.isFinite(values[index])) return false;
  return true;
}

const holding = <T extends FloatArray>(array: z.ZodType<T>, length: number): z.ZodType<T> =>
  array
    .refine((values) => values.length === length, `it must hold ${length} numbers`)
    .refine(isFiniteThroughout, 'it holds a value that is not a finite number');

const doubles = (length: number) => holding<Float64Array>(z.instanceof(Float64Array), length);
const floats = (length: number) =>
  holding<FloatArray>(z.union([z.instanceof(Float32Array), z.instanceof(Float64Array)]), length);

const fieldData = (points: z.ZodType<PointSet>, count: number): z.ZodType<FieldData> =>
  z.object({
    field: z.object({ points, coherentVPerM: floats(6 * count), diffuseVPerM: floats(count) }),
    peak: z.object({ fieldVPerM: size, positionM: vector }).nullable(),
  });

const lobe = z.object({ rcsDbsm: number, azimuthDeg: number, elevationDeg: number }).nullable();

/** A new study type needs an entry here, and nothing else in this folder. */
const DATA: { [T in StudyType]: (study: StudyOf<T>) => z.ZodType<StudyData[T]> } = {
  points: ({ points }) =>
    fieldData(z.object({ kind: z.literal('list'), coordinatesM: doubles(3 * points.length) }), points.length),
  map: (study) => {
    const { columns, rows } = gridOf(study);
    const grid = z
      .object({ kind: z.literal('grid'), centerM: vector, stepUM: vector, stepVM: vector, columns: size, rows: size })
      .refine((found) => found.columns === columns && found.rows === rows, "it is not the study's grid");
    return fieldData(grid, columns * rows);
  },
  spreading: ({ distancesM }) =>
    z.object({
      fieldVPerM: doubles(distancesM.length),
      farFieldV: size,
      fraunhoferM: size,
      sphericalFromM: size.nullable(),
    }),
  pattern: ({ azimuthDeg, elevationDeg }) =>
    z.object({
      rcsM2: doubles(azimuthDeg.count * elevationDeg.count),
      peak: lobe,
      azimuthWidthDeg: number.nullable(),
      elevationWidthDeg: number.nullable(),
      highestSideLobe: lobe,
    }),
  link: () =>
    z.object({
      rows: z.array(z.object({ receiver: z.string(), surfaceW: size, directW: size, diffuseW: size, totalW: size })),
    }),
};

export const dataSchemaOf = <T extends StudyType>(type: T, study: StudyOf<T>): z.ZodType<StudyData[T]> =>
  DATA[type](study);

export const auditSchema: z.ZodType<ScenarioAudit> = z.object({
  surfaces: z.array(
    z.object({
      id: z.string(),
      fraunhoferM: size,
      shares: z.object({ reradiated: number, specular: number, diffuse: number, dissipated: number }),
      power: z
        .array(
          z.object({
            transmitter: z.string(),
            incidentW: number,
            reradiatedW: number,
            budgetW: number,
            diffuseW: number,
            dissipatedW: number,
          }),
        )
        .min(1),
    }),
  ),
  seconds: size,
  warnings: warningsSchema,
});
