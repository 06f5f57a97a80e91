// Sources on a grid in the panel's plane, held in the arena. Lengths are in half wavelengths.

import { flushed, scaleOf } from '../kernel/units.ts';
import type { Aperture } from '../physics/aperture.ts';
import type { Arena } from './arena.ts';

export const SOURCE_BYTES = 16;

/** Equal segments, each with `order` Chebyshev nodes. A cell is a segment of one node. */
export interface Axis {
  /** Rising positions, in float64. */
  nodes: number;
  count: number;
  order: number;
  /** Where the first segment starts. */
  low: number;
  width: number;
  /** All nodes are within `half` of `middle`, which condensing does not move. */
  middle: number;
  half: number;
}

export interface Grid {
  u: Axis;
  v: Axis;
}

/** A rectangle of a panel's cells, or the fewer sources that stand in for them toward a group of points. */
export interface Patch extends Grid {
  /** For each source: u re, u im, v re, v im. */
  fields: number;
  /** Laid out alike, with the diffuse weight first; 0 where nothing scatters. */
  weights: number;
  rowBytes: number;
  /** No less than the sum of the sources' sizes; NaN until it is needed. */
  strength: number;
}

export const sourceCount = ({ u, v }: Grid): number => u.count * v.count;
export const radiusOf = ({ u, v }: Grid): number => Math.sqrt(u.half ** 2 + v.half ** 2);

const cellAxis = (nodes: number, count: number, low: number, width: number): Axis => ({
  nodes,
  count,
  order: 1,
  low,
  width,
  middle: low + (count * width) / 2,
  half: ((count - 1) * width) / 2,
});

/** Where a panel's cells lie, with no values. Rows run upward here. */
export function gridOfCells(arena: Arena, { panel, wavelengthM }: Aperture): Patch {
  const axis = (count: number, pitchM: number): Axis => {
    const width = (2 * pitchM) / wavelengthM;
    const nodes = arena.take(8 * count);
    arena.loops.placeNodes(nodes, (-count * width) / 2, width, count, 1);
    return cellAxis(nodes, count, (-count * width) / 2, width);
  };
  return {
    u: axis(panel.columns, panel.pitchUM),
    v: axis(panel.rows, panel.pitchVM),
    fields: 0,
    weights: 0,
    rowBytes: SOURCE_BYTES * panel.columns,
    strength: NaN,
  };
}

function copyCells(arena: Arena, { panel: { columns, rows } }: Aperture, values: Float64Array, width: number): number {
  const start = arena.take(SOURCE_BYTES * columns * rows);
  const copy = arena.float32.subarray(start / 4, start / 4 + 4 * columns * rows);
  const factor = 1 / scaleOf(values);
  const step = 4 / width;
  if (step > 1) copy.fill(0);
  for (let row = 0; row < rows; row++) {
    let next = 4 * columns * (rows - 1 - row);
    for (let index = width * columns * row; index < width * columns * (row + 1); index++, next += step)
      copy[next] = flushed(values[index]! * factor);
  }
  return start;
}

/** A panel's cells, divided by the strongest. */
export const patchOfCells = (arena: Arena, aperture: Aperture): Patch => ({
  ...gridOfCells(arena, aperture),
  fields: copyCells(arena, aperture, aperture.fieldVPerM, 4),
  weights: aperture.diffuseV2 ? copyCells(arena, aperture, aperture.diffuseV2, 1) : 0,
});

/** Cuts the longer side. The halves share the patch's memory. */
export function halvesOf(patch: Patch): [Patch, Patch] {
  const side = patch.u.half > patch.v.half ? 'u' : 'v';
  const { nodes, count, low, width } = patch[side];
  const part = (first: number, end: number): Patch => {
    const bytes = first * (side === 'u' ? SOURCE_BYTES : patch.rowBytes);
    const axis = cellAxis(nodes + 8 * first, end - first, low + first * width, width);
    return {
      u: side === 'u' ? axis : patch.u,
      v: side === 'v' ? axis : patch.v,
      fields: patch.fields + bytes,
      weights: patch.weights && patch.weights + bytes,
      rowBytes: patch.rowBytes,
      strength: NaN,
    };
  };
  return [part(0, count >> 1), part(count >> 1, count)];
}
