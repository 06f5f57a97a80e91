import { z } from 'zod';
import type { FloatArray } from '../../../src-shared/math/arrays.ts';

export const number = z.number();
export const size = z.number().min(0);
export const vector = z.tuple([number, number, number]);

function areAllWithin(values: FloatArray, least: number): boolean {
  for (let index = 0; index < values.length; index++)
    if (!(values[index]! >= least && values[index]! < Infinity)) return false;
  return true;
}

export const holding = <T extends FloatArray>(array: z.ZodType<T>, length: number, least: number): z.ZodType<T> =>
  array
    .refine((values) => values.length === length, `it must hold ${length} numbers`)
    .refine((values) => areAllWithin(values, least), `it must hold finite numbers${least === 0 ? ' from 0 up' : ''}`);

export const SIGNED = -Number.MAX_VALUE;
export const doubles = (length: number, least = 0) => holding<Float64Array>(z.instanceof(Float64Array), length, least);
export const floats = (length: number, least = 0) =>
  holding<FloatArray>(z.union([z.instanceof(Float32Array), z.instanceof(Float64Array)]), length, least);
