import { listOf, quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { indexOfHighest } from '../../src-shared/math/arrays.ts';
import { totalAt } from '../../src-shared/results/field.ts';
import type { FieldData } from '../../src-shared/results/types.ts';
import type { FieldPath } from '../../src-shared/scenario/studies.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';
import { fieldInSite } from '../site/field.ts';
import { isEmpty, sceneOf } from '../site/geometry/scene.ts';
import { solveField } from '../solvers/field.ts';
import type { Waves } from '../solvers/plain-field.ts';
import { warnOfPoints } from '../validity/points.ts';
import { litApertures, type StudyContext } from './solver.ts';

function warnOfNoPaths(context: StudyContext, paths: readonly FieldPath[], hasSite: boolean): void {
  const exists = { surface: context.scenario.surfaces.length > 0, direct: true, site: hasSite };
  if (paths.some((path) => exists[path])) return;
  const ways = [...new Set(paths)].map((path) => (path === 'site' ? 'a site' : 'surfaces'));
  const others = (['surface', 'direct', 'site'] as const).filter((path) => exists[path]).map(quoted);
  context.warn(
    `has no field: it adds only the paths by way of ${listOf(ways, 'and')}, and there is none. Add ${listOf(others, 'and')} to its paths.`,
    'paths',
  );
}

/** What `points` and `map` share: the chosen paths, added up at a set of points. */
export function fieldData(context: StudyContext, paths: readonly FieldPath[], points: PointSet): FieldData {
  const { scenario, transmitter, wavelengthM } = context;
  const [setup, checking, summing] = context.team.split([SETUP_POINTS, 0, pointCount(points)]);
  const surfaces = paths.includes('surface') ? scenario.surfaces : [];
  const waves: Waves = { apertures: surfaces.length > 0 ? litApertures(context, setup) : [] };
  const hasSite = scenario.site !== undefined && !isEmpty(sceneOf(scenario));
  warnOfNoPaths(context, paths, hasSite);
  if (paths.includes('direct')) waves.direct = { transmitter, blockers: scenario.surfaces.map(panelOf), wavelengthM };
  warnOfPoints({ ...context, team: checking }, points, surfaces, waves.direct?.transmitter);

  const field = hasSite
    ? fieldInSite({ ...context, team: summing }, paths, waves.apertures, points)
    : solveField(summing, context.summation, waves, points);
  const highest = indexOfHighest(pointCount(points), (index) => totalAt(field, index));
  const fieldVPerM = totalAt(field, highest);
  if (fieldVPerM > 0 && fieldVPerM < (field.accuracy?.floorVPerM ?? 0))
    context.warn(
      "lies wholly under the fast method's error floor, so its values may be error alone. Run it by the direct or the reference method.",
    );
  return { field, peak: fieldVPerM > 0 ? { fieldVPerM, positionM: pointAt(points, highest) } : null };
}
