// How a panel is cut into the tiles that the kernel takes.
//
// From far away all tiles round alike. On a regular grid their errors would add up in lobes of their own, which show
// in a panel's nulls. So the cuts are staggered like a brick wall's, across in each band and down in each strip.
// The sine's own error would make lobes too, so each tile also starts from another phase.

import { clamp } from '../../src-shared/math/vector.ts';

const TILES_PER_STRIP = 4;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Spreads evenly from 0 to 1, and never repeats. */
export const scattered = (index: number): number => (index * GOLDEN_RATIO) % 1;

/** In half turns. By the square, since an even progression from tile to tile would only move a lobe. */
export const ditherOf = (tile: number): number => Math.fround(scattered(tile * tile));

export interface Span {
  first: number;
  count: number;
}

/** At most `limit` cells and as many half wavelengths. The second keeps a tile's phases small enough for float32. */
export const tileCells = (pitchHalfWaves: number, limit: number): number =>
  clamp(Math.floor(limit / pitchHalfWaves), 1, limit);

/** Equal parts of at most `most` cells, with the cuts moved by an amount that differs for each `turn`. */
function cut({ first, count }: Span, most: number, turn: number): Span[] {
  const parts = Math.ceil(count / most);
  const shift = parts > 1 ? scattered(turn) : 0;
  const edge = (index: number): number => clamp(Math.floor(((index + shift - 1) * count) / parts), 0, count);
  return Array.from({ length: parts + 1 }, (_, index) => ({
    first: first + edge(index),
    count: edge(index + 1) - edge(index),
  })).filter((span) => span.count > 0);
}

export function* tilesOf(
  columns: number,
  rows: number,
  mostColumns: number,
  mostRows: number,
): Iterable<[across: Span, down: Span]> {
  let band = 0;
  for (const [index, strip] of cut({ first: 0, count: columns }, TILES_PER_STRIP * mostColumns, 0).entries()) {
    for (const down of cut({ first: 0, count: rows }, mostRows, index)) {
      for (const across of cut(strip, mostColumns, band++)) yield [across, down];
    }
  }
}
