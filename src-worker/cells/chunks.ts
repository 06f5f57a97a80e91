import type { Panel } from '../../src-shared/geometry/panel.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { chunkBounds } from '../parallel/job.ts';
import type { CellRange } from '../physics/cell-waves.ts';

export const CELLS_PER_CHUNK = 2048;
export const cellChunkCount = (panel: Panel): number => Math.ceil(cellCount(panel) / CELLS_PER_CHUNK);

export function cellRange(panel: Panel, chunk: number): CellRange {
  const [first, end] = chunkBounds(chunk, CELLS_PER_CHUNK, cellCount(panel));
  return { panel, first, end };
}
