import type { PointList } from '../../src-shared/geometry/point-set.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import { fieldData } from './field.ts';
import type { StudySolver } from './solver.ts';

function pointList(pointsM: readonly Vec3[]): PointList {
  const coordinatesM = sharedFloat64(3 * pointsM.length);
  for (const [index, pointM] of pointsM.entries()) coordinatesM.set(pointM, 3 * index);
  return { kind: 'list', coordinatesM };
}

export const solvePoints: StudySolver<'points'> = (context, study) =>
  fieldData(context, study.paths, pointList(study.points));
