// The shadow that a flat, convex screen casts on a panel's cells. Each of its sides is a straight line across the grid,
// so it is found from the corners alone, and only a shadow whose edge crosses the panel is drawn cell by cell.

import { cellOffsetM, heightM, type Panel, widthM } from '../../../src-shared/geometry/panel.ts';
import { add, addScaled, dot, scale, type Vec3 } from '../../../src-shared/math/vector.ts';
import { type Face, type Spot, TOUCH_M, xAlong, yAlong } from '../geometry/face.ts';
import { heightAbove } from '../geometry/mounts.ts';
import type { Flat } from '../optics/ray.ts';

/** The cells' centres: the first, and the steps to the next column and row. */
export interface Grid {
  firstM: Vec3;
  acrossM: Vec3;
  downM: Vec3;
  columns: number;
  rows: number;
}

export const gridOfCells = (panel: Panel, shiftM: Vec3): Grid => ({
  firstM: add(add(panel.centerM, shiftM), cellOffsetM(panel, 0, 0)),
  acrossM: scale(panel.u, panel.pitchUM),
  downM: scale(panel.v, -panel.pitchVM),
  columns: panel.columns,
  rows: panel.rows,
});

export const cellOf = (grid: Grid, column: number, row: number): Vec3 =>
  addScaled(addScaled(grid.firstM, grid.acrossM, column), grid.downM, row);

export function mirrored(flat: Flat, [x, y, z]: Vec3, w = 1): Vec3 {
  const twice = 2 * heightAbove(flat, x, y, z, w);
  return [x - twice * flat.nx, y - twice * flat.ny, z - twice * flat.nz];
}

export const mirroredGrid = (flat: Flat, { firstM, acrossM, downM, columns, rows }: Grid): Grid => ({
  firstM: mirrored(flat, firstM),
  acrossM: mirrored(flat, acrossM, 0),
  downM: mirrored(flat, downM, 0),
  columns,
  rows,
});

export const flatAt = (pointM: Vec3, normal: Vec3): Flat => ({
  x: pointM[0],
  y: pointM[1],
  z: pointM[2],
  nx: normal[0],
  ny: normal[1],
  nz: normal[2],
});

/** The half-spaces whose common part cuts the face out of its plane. */
export const boundsOfFace = (face: Face, baseM: number): Flat[] => [
  flatAt([face.x, face.y, 0], [-face.ny, face.nx, 0]),
  flatAt([xAlong(face, face.lengthM), yAlong(face, face.lengthM), 0], [face.ny, -face.nx, 0]),
  flatAt([0, 0, face.topM], [0, 0, -1]),
  flatAt([0, 0, baseM], [0, 0, 1]),
];

export const boundsOfPanel = (panel: Panel): Flat[] =>
  [-1, 1].flatMap((sign) => [
    flatAt(addScaled(panel.centerM, panel.u, (-sign * widthM(panel)) / 2), scale(panel.u, sign)),
    flatAt(addScaled(panel.centerM, panel.v, (-sign * heightM(panel)) / 2), scale(panel.v, sign)),
  ]);

/** A cell is inside where first + across·column + down·row is not negative. */
type Line = readonly [first: number, across: number, down: number];

/** The lines that cross the grid: none where all of it is inside. null where none of it is. */
export type Region = Line[] | null;

export function heightsOf({ firstM, acrossM, downM }: Grid, flat: Flat): Line {
  const normal: Vec3 = [flat.nx, flat.ny, flat.nz];
  return [heightAbove(flat, firstM[0], firstM[1], firstM[2]), dot(acrossM, normal), dot(downM, normal)];
}

export function rangeOf({ columns, rows }: Grid, line: Line): [least: number, most: number] {
  const [across, down] = [line[1] * (columns - 1), line[2] * (rows - 1)];
  return [line[0] + Math.min(0, across) + Math.min(0, down), line[0] + Math.max(0, across) + Math.max(0, down)];
}

export function within(region: Region, grid: Grid, line: Line): Region {
  const [least, most] = rangeOf(grid, line);
  return !region || most < 0 ? null : least < 0 ? [...region, line] : region;
}

/** The cells whose line to the apex crosses the screen within its bounds. */
export function shadowOf(grid: Grid, { x, y, z, w }: Spot, screen: Flat, boundsOf: () => Flat[]): Region {
  const apex = heightAbove(screen, x, y, z, w);
  const side = Math.sign(apex);
  const cells = heightsOf(grid, screen);
  let region = side === 0 ? null : within([], grid, [-side * cells[0] - TOUCH_M, -side * cells[1], -side * cells[2]]);
  if (!region) return null;
  for (const bound of boundsOf()) {
    // With d the height over the screen, a bound g at the crossing has the sign of (d_apex·g_cell − g_apex·d_cell)·side.
    const own = heightsOf(grid, bound);
    const [a, b] = [side * apex, -side * heightAbove(bound, x, y, z, w)];
    region = within(region, grid, [a * own[0] + b * cells[0], a * own[1] + b * cells[1], a * own[2] + b * cells[2]]);
    if (!region) return null;
  }
  return region;
}

/** 1 for each cell that counts, row by row; null for all of them. */
export type Mask = Uint8Array | null;

/** The part of a mask inside a region, or outside it; undefined where that is no cell. */
export function cut(mask: Mask, grid: Grid, region: Region, keepsInside: boolean): Mask | undefined {
  if (!region || region.length === 0) return (region !== null) === keepsInside ? mask : undefined;
  const { columns, rows } = grid;
  const kept = mask ? mask.slice() : new Uint8Array(columns * rows).fill(1);
  for (let row = 0; row < rows; row++) {
    let [first, end] = [0, columns];
    for (const line of region) {
      const start = line[0] + line[2] * row;
      if (line[1] > 0) first = Math.max(first, Math.ceil(-start / line[1]));
      else if (line[1] < 0) end = Math.min(end, Math.floor(-start / line[1]) + 1);
      else if (start < 0) end = 0;
    }
    if (first >= end) first = end = 0;
    if (keepsInside)
      kept.fill(0, row * columns, row * columns + first).fill(0, row * columns + end, (row + 1) * columns);
    else kept.fill(0, row * columns + first, row * columns + end);
  }
  return !kept.includes(1) ? undefined : kept.includes(0) ? kept : null;
}
