import type { PointSet } from '../../src-shared/geometry/point-set.ts';
import type { Field } from '../../src-shared/results/types.ts';
import type { FieldPath } from '../../src-shared/scenario/studies.ts';
import type { Aperture } from '../physics/aperture.ts';
import type { StudyContext } from '../studies/solver.ts';

/** The chosen paths at a set of points in the scenario's site. The apertures are lit already, and none unless "surface" is chosen. */
export function fieldInSite(
  _context: StudyContext,
  _paths: readonly FieldPath[],
  _apertures: Aperture[],
  _points: PointSet,
): Field {
  throw new Error('UNBUILT');
}
