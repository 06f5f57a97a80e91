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

function areAllWithin(values: FloatArray, least: number): boolean {
  for (let index = 0; index < values.length; index++)
    if (!(values[index]! >= least && values[index]! < Infinity)) return false;
  return true;
}

const holding = <T extends FloatArray>(array: z.ZodType<T>, length: number, least: number): z.ZodType<T> =>
  array
    .refine((values) => values.length === length, `it must hold ${length} numbers`)
    .refine((values) => areAllWithin(values, least), `it must hold finite numbers${least === 0 ? ' from 0 up' : ''}`);

const SIGNED = -Number.MAX_VALUE;
const doubles = (length: number, least = 0) => holding<Float64Array>(z.instanceof(Float64Array), length, least);
const floats = (length: number, least = 0) =>
  holding<FloatArray>(z.union([z.instanceof(Float32Array), z.instanceof(Float64Array)]), length, least);

const fieldData = (points: z.ZodType<PointSet>, count: number): z.ZodType<FieldData> =>
  z.strictObject({
    field: z.strictObject({ points, coherentVPerM: floats(6 * count, SIGNED), diffuseVPerM: floats(count) }),
    peak: z.strictObject({ fieldVPerM: size, positionM: vector }).nullable(),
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
    }),
  pattern: ({ azimuthDeg, elevationDeg }) =>
    z.strictObject({
      rcsM2: doubles(azimuthDeg.count * elevationDeg.count),
      peak: lobe,
      azimuthWidthDeg: number.nullable(),
      elevationWidthDeg: number.nullable(),
      highestSideLobe: lobe,
    }),
  link: () =>
    z.strictObject({
      rows: z.array(
        z.strictObject({ receiver: z.string(), surfaceW: size, directW: size, diffuseW: size, totalW: size }),
      ),
    }),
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
    }),
  ),
  seconds: size,
  warnings: warningsSchema,
});
