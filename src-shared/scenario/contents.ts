// What a scenario's files hold, once read. Loading puts each beside the key that names its file. It is never saved
// with the scenario, and a result carries whatever its charts need, so only the workers depend on it.

import { z } from 'zod';

export type FileKind = 'touchstone' | 'antenna' | 'matrix' | 'geojson' | 'measurement';

/** One S-parameter, by rising frequency. */
export interface Trace {
  frequenciesHz: Float64Array;
  magnitude: Float64Array;
  /** Unwrapped. */
  phaseRad: Float64Array;
}

/** By rising angle, from 0° to below 360°. */
export interface Cut {
  anglesDeg: Float64Array;
  /** Below the antenna's gain. */
  lossDb: Float64Array;
}

/** As an MSI Planet file has them: horizontal angles run clockwise seen from above, and vertical ones downward. */
export interface AntennaCuts {
  name: string;
  gainDbi: number;
  frequencyHz: number | null;
  horizontal: Cut;
  vertical: Cut;
}

/** Row by row from the top left, in the unit that the profile's `values` names. */
export interface CellMatrix {
  columns: number;
  rows: number;
  values: Float64Array;
  /** Only where `values` is "complex". */
  imaginary?: Float64Array;
}

export type PlanPoint = readonly [xM: number, yM: number];

export interface Footprint {
  id: string;
  /** The outline and then the courtyards, each simple, in either sense, and without its first point repeated. */
  rings: PlanPoint[][];
  /** null where the file gives none. */
  heightM: number | null;
}

export interface Footprints {
  buildings: Footprint[];
  /** The longitude and latitude of x = y = 0. x points east and y north. */
  originDeg: [number, number];
}

/** In the file's order. */
export interface Measurement {
  /** The columns' headers; empty where the file has none. */
  xName: string;
  yName: string;
  x: Float64Array;
  y: Float64Array;
}

export type FileContent = Trace | AntennaCuts | CellMatrix | Footprints | Measurement;

export const fileOf = (fileKind: FileKind): z.ZodString =>
  z
    .string()
    .min(1)
    .max(1000)
    .meta({ fileKind, allowed: 'the path of a file, relative to the scenario, such as "cells/on.s1p"' });

type ContentKeys<Contents> = { [Key in keyof Contents]: z.ZodOptional<z.ZodType<Contents[Key], never>> };

/** Adds to the type alone: a user cannot write these keys. */
export const loadedWith =
  <Contents>() =>
  <Shape extends z.ZodRawShape>(object: z.ZodObject<Shape, z.core.$strict>) =>
    object as unknown as z.ZodObject<Shape & ContentKeys<Contents>, z.core.$strict>;

export function loaded<Content>(content: Content | undefined): Content {
  if (content === undefined) throw new Error("The scenario's files were not loaded.");
  return content;
}
