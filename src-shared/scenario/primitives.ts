import { z } from 'zod';
import type { FileKind } from './contents.ts';
import { MAX_COORDINATE_M } from './limits.ts';

/** What a number measures: it decides which units a form takes. */
export type Quantity = 'frequency' | 'length' | 'angle' | 'power' | 'gain' | 'ratio' | 'field' | 'fraction';
export type Collection = 'transmitters' | 'surfaces' | 'receivers' | 'studies';

/** What we add to the JSON Schema's own keywords. Messages, forms and the reference page are all built from these. */
export interface Annotations {
  quantity?: Quantity;
  /** What is allowed, in words, where the keywords alone would say it poorly. */
  allowed?: string;
  /** A name for each element of a fixed-length list. */
  parts?: string[];
  /** The value is the id of an item in this collection. */
  refersTo?: Collection;
  /** The value names a file of this kind. */
  fileKind?: FileKind;
}

declare module 'zod' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalMeta extends Annotations {}
}

export function described<T extends z.ZodType>(schema: T, title: string, description: string): T {
  return schema.meta({ title, description });
}

/** The literal that tells one variant of an object from the others. */
export const tag = <T extends string>(name: T): z.ZodLiteral<T> => z.literal(name);

/** A tuple that editors, too, hold to its length. */
export function pairOf<T extends z.ZodType>(part: T, parts: [string, string]): z.ZodTuple<[T, T], null> {
  return z.tuple([part, part]).meta({ parts, minItems: 2, maxItems: 2 });
}

function vectorOf<T extends z.ZodType>(part: T): z.ZodTuple<[T, T, T], null> {
  return z.tuple([part, part, part]).meta({ parts: ['x', 'y', 'z'], minItems: 3, maxItems: 3 });
}

const bounded = z.number().min(-MAX_COORDINATE_M).max(MAX_COORDINATE_M);

export const frequencySchema = z
  .number()
  .min(1e6)
  .max(1e13)
  .meta({ quantity: 'frequency', allowed: 'a frequency in hertz from 1e6 to 1e13, such as 3.5e9' });
export const powerDbm = z.number().min(-200).max(200).meta({ quantity: 'power' });
export const coordinateM = bounded.meta({ quantity: 'length' });
export const lengthM = z.number().min(1e-9).max(MAX_COORDINATE_M).meta({ quantity: 'length' });
export const angleDeg = z.number().min(-1e9).max(1e9).meta({ quantity: 'angle', allowed: 'an angle in degrees' });
export const azimuthDeg = z.number().min(-360).max(360).meta({ quantity: 'angle' });
export const elevationDeg = z.number().min(-90).max(90).meta({ quantity: 'angle' });
export const fraction = z.number().min(0).max(1).meta({ quantity: 'fraction' });
export const count = z.int().min(1);

export const point = vectorOf(coordinateM).meta({ allowed: 'a point [x, y, z] in metres' });

export const vector = vectorOf(bounded)
  .refine((parts) => Math.hypot(...parts) > 1e-100, 'is zero, which has no direction. Give a vector such as [1, 0, 0].')
  .meta({ allowed: 'a vector [x, y, z] of any length but zero' });

export const complex = pairOf(bounded, ['re', 'im']).meta({ allowed: 'a complex number [re, im]' });

export const id = z
  .string()
  .min(1)
  .max(100)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'holds a control character, or half a character. Use printable text on one line.')
  .refine((text) => !/^\s+$/.test(text), 'is only spaces. Give it a name.')
  .meta({ title: 'Id', description: 'The name that results and other items know it by.', pattern: undefined });

export const reference = (refersTo: Collection): z.ZodString => z.string().meta({ refersTo });

export const direction = z.union([
  z
    .strictObject({
      azimuthDeg: described(azimuthDeg, 'Azimuth', "From the surface's normal toward its right, seen from the front."),
      elevationDeg: described(elevationDeg, 'Elevation', "Toward the surface's top.").default(0),
    })
    .meta({ title: 'Angles from the surface' }),
  vector.meta({ title: 'Vector in the world' }),
]);

export type Direction = z.output<typeof direction>;
