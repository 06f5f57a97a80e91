import { at } from '../math/arrays.ts';
import type { Measurement } from '../scenario/contents.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { unpack } from '../sweep/packing.ts';
import type { Parameter } from '../sweep/parameter.ts';
import { pathOf } from '../sweep/pointer.ts';
import { pointersOf, type SingleStudy, type SingleType, type Sweep, valuesOf, withValue } from '../sweep/steps.ts';
import type { StudyData } from './types.ts';

/** Of a study that has a curve. */
export interface Measured {
  measured?: Measurement;
}

/** The data of any number of steps in three arrays, so that they travel and are stored as cheaply as one. */
export interface PackedSteps {
  /** The distinct ones, from `pack`. */
  shapes: string[];
  shapeIndices: Uint32Array;
  /** Step i has the bytes from offsets[i] to offsets[i + 1]. */
  offsets: Uint32Array;
  bytes: Uint8Array;
}

export interface SweepData extends Measured {
  /** The study that was repeated, before any value is set in it. */
  swept: SingleStudy;
  parameter: Parameter;
  /** In the order of the values. Where there is a `designHz`, one more follows, at that frequency. */
  steps: PackedSteps;
  /** The frequency that the cells were set for, in a frequency sweep of a pattern or a map. */
  designHz?: number;
}

export type Step<T extends SingleType = SingleType> = {
  [K in T]: { type: K; study: StudyOf<K>; data: StudyData[K] };
}[T];

/** Gives each step by its index, unpacked on demand. */
export function stepReader(sweep: Sweep, { swept, steps }: SweepData): (index: number) => Step {
  const shapes: unknown[] = [];
  const places = pointersOf(sweep)
    .map(pathOf)
    .flatMap((path) => (path[0] === 'studies' ? [{ path: path.slice(2), stops: [] }] : []));
  return (index) => {
    const shapeIndex = at(steps.shapeIndices, index);
    const shape: unknown = (shapes[shapeIndex] ??= JSON.parse(at(steps.shapes, shapeIndex)));
    return {
      type: swept.type,
      study: places.length > 0 ? withValue(swept, places, at(valuesOf(sweep), index)) : swept,
      data: unpack(shape, steps.bytes.subarray(at(steps.offsets, index), at(steps.offsets, index + 1))),
    } as Step;
  };
}
