import { z } from 'zod';
import type { FloatArray } from '../../../src-shared/math/arrays.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import type { Measurement } from '../../../src-shared/scenario/contents.ts';

/** The compiler asks for a check of each key of the type, the optional ones too. */
export const objectOf = <T>(shape: { [K in keyof Required<T>]: z.ZodType<T[K]> }): z.ZodType<T> =>
  z.strictObject(shape as z.ZodRawShape) as z.ZodType<T>;

export const number = z.number();
export const size = z.number().min(0);
export const vector = z.tuple([number, number, number]);

function areAllWithin(values: FloatArray, least: number): boolean {
  for (let index = 0; index < values.length; index++)
    if (!(values[index]! >= least && values[index]! < Infinity)) return false;
  return true;
}

const holding = <T extends FloatArray>(array: z.ZodType<T>, length: number, least: number): z.ZodType<T> =>
  array
    .refine((values) => values.length === length, `it must hold ${length} numbers`)
    .refine((values) => areAllWithin(values, least), `it must hold finite numbers${least === 0 ? ' from 0 up' : ''}`);

export const SIGNED = -Number.MAX_VALUE;
export const doubles = (length: number, least = 0) => holding<Float64Array>(z.instanceof(Float64Array), length, least);
export const floats = (length: number, least = 0) =>
  holding<FloatArray>(z.union([z.instanceof(Float32Array), z.instanceof(Float64Array)]), length, least);

export const finite = z
  .instanceof(Float64Array)
  .refine((values) => areAllWithin(values, SIGNED), 'it must hold finite numbers');

export const outlines: z.ZodType<Float64Array> = finite.refine(
  (values) => values.length % 6 === 0,
  'it must hold six numbers for each segment',
);

export const measured = objectOf<Measurement>({ xName: z.string(), yName: z.string(), x: finite, y: finite })
  .refine(({ x, y }) => x.length === y.length, 'its columns differ in length')
  .optional();

/** Loose, so that a save by this release keeps what a later one has added to a warning. */
export const warningsSchema: z.ZodType<Warning[]> = z.array(
  z.looseObject({ message: z.string(), path: z.array(z.union([z.string(), z.int()])).readonly() }),
);
