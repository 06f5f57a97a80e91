import { add, combine, scale, unit, type Vec3 } from '../math/vector.ts';
import type { AngleRange } from '../scenario/studies.ts';
import type { MapStudy } from '../studies/map-plane.ts';

/** Pixel centres, u fastest. A grid is described, not listed, since it may have millions. */
export interface PointGrid {
  kind: 'grid';
  centerM: Vec3;
  stepUM: Vec3;
  stepVM: Vec3;
  columns: number;
  rows: number;
}

export interface PointList {
  kind: 'list';
  /** x, y, z of each point. */
  coordinatesM: Float64Array;
}

export type PointSet = PointGrid | PointList;

export function gridOf({ center, uAxis, vAxis, sizeM, pixels }: MapStudy): PointGrid {
  return {
    kind: 'grid',
    centerM: center,
    stepUM: scale(unit(uAxis), sizeM[0] / pixels[0]),
    stepVM: scale(unit(vAxis), sizeM[1] / pixels[1]),
    columns: pixels[0],
    rows: pixels[1],
  };
}

export const pointCount = (points: PointSet): number =>
  points.kind === 'grid' ? points.columns * points.rows : points.coordinatesM.length / 3;

export function pointAt(points: PointSet, index: number): Vec3 {
  if (points.kind === 'list') {
    const { coordinatesM } = points;
    return [coordinatesM[3 * index]!, coordinatesM[3 * index + 1]!, coordinatesM[3 * index + 2]!];
  }
  const { centerM, stepUM, stepVM, columns, rows } = points;
  const column = (index % columns) - (columns - 1) / 2;
  const row = Math.floor(index / columns) - (rows - 1) / 2;
  return add(centerM, combine(column, stepUM, row, stepVM));
}

export const angleStepDeg = ({ from, to, count }: AngleRange): number => (count > 1 ? (to - from) / (count - 1) : 0);

/** Rounded to a picodegree, so that 0.1° steps give 0.3° and not 0.30000000000000004°. */
export const angleAt = (range: AngleRange, index: number): number =>
  Math.round((range.from + index * angleStepDeg(range)) * 1e12) / 1e12;
