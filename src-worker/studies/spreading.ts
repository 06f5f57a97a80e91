import { quoted } from '../../src-shared/format.ts';
import {
  fraunhoferDistanceM,
  localVector,
  type Panel,
  panelOf,
  worldDirection,
} from '../../src-shared/geometry/panel.ts';
import type { PointList } from '../../src-shared/geometry/point-set.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { amplitudeDb } from '../../src-shared/math/units.ts';
import { add, areParallel, combine, cross, dot, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { coherentAt } from '../../src-shared/results/field.ts';
import { WINDOW_SIDE_POINTS } from '../../src-shared/scenario/limits.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import { farFieldSquared } from '../solvers/far-field.ts';
import { plainField } from '../solvers/plain-field.ts';
import { plainMethod } from '../solvers/summation.ts';
import { warnOfPoints } from '../validity/points.ts';
import { litApertures, type StudySolver } from './solver.ts';

const WINDOW_POINTS = WINDOW_SIDE_POINTS ** 2;

/** For each distance a square, edges included, spanned by d and unit(v × d). */
function windows(panel: Panel, d: Vec3, distancesM: readonly number[], sideM: number): PointList {
  const across = areParallel(panel.v, d) ? panel.u : unit(cross(panel.v, d));
  const offsetM = (step: number): number => sideM * (step / (WINDOW_SIDE_POINTS - 1) - 0.5);
  const coordinatesM = sharedFloat64(3 * WINDOW_POINTS * distancesM.length);
  for (const [window, distanceM] of distancesM.entries()) {
    for (let index = 0; index < WINDOW_POINTS; index++) {
      const alongM = distanceM + offsetM(index % WINDOW_SIDE_POINTS);
      const acrossM = offsetM(Math.floor(index / WINDOW_SIDE_POINTS));
      coordinatesM.set(add(panel.centerM, combine(alongM, d, acrossM, across)), 3 * (window * WINDOW_POINTS + index));
    }
  }
  return { kind: 'list', coordinatesM };
}

function sphericalFrom(distancesM: readonly number[], fieldVPerM: Float64Array, farFieldV: number): number | null {
  const farthestFirst = [...distancesM.entries()].sort((a, b) => b[1] - a[1]);
  let fromM: number | null = null;
  for (const [index, distanceM] of farthestFirst) {
    const departureDb = amplitudeDb((at(fieldVPerM, index) * distanceM) / farFieldV);
    if (!(Math.abs(departureDb) <= 1)) break;
    fromM = distanceM;
  }
  return fromM;
}

export const solveSpreading: StudySolver<'spreading'> = (context, study) => {
  const { scenario, summation, wavelengthM } = context;
  const surface = surfaceOf(scenario, study.surface);
  const [setup, checking, summing] = context.team.split([SETUP_POINTS, 0, WINDOW_POINTS * study.distancesM.length]);
  const apertures = litApertures(context, setup, surface);
  const panel = panelOf(surface);
  const d = worldDirection(panel, study.toward);
  const aperture = apertures.find((each) => dot(d, each.panel.n) > 0) ?? at(apertures, 0);
  const toward = localVector(aperture.panel, d);
  const points = windows(panel, d, study.distancesM, study.windowWavelengths * wavelengthM);
  if (toward[2] > 1e-9) warnOfPoints({ ...context, team: checking }, points, [surface]);
  else
    context.warn(
      `looks ${aperture.side === 'front' ? 'behind' : 'in front of'} the surface ${quoted(surface.id)}, or along it, where the surface sends nothing. A mode's through decides its side.`,
      'toward',
    );

  if (scenario.site)
    context.warn('looks at the panel alone: the site lights it, but does not reflect or block what it sends.');

  // The curve falls by decades, and every distance counts: one tolerance for all would draw error as signal.
  const field = plainField(summing, plainMethod(summation), { apertures }, points);
  const fieldVPerM = Float64Array.from(study.distancesM, (_, window) => {
    let total = 0;
    for (let index = 0; index < WINDOW_POINTS; index++) total += coherentAt(field, window * WINDOW_POINTS + index);
    return total / WINDOW_POINTS;
  });
  const farFieldV = Math.sqrt(farFieldSquared(aperture, plainMethod(summation), toward[1])(toward));
  return {
    fieldVPerM,
    farFieldV,
    fraunhoferM: fraunhoferDistanceM(panel, wavelengthM),
    sphericalFromM: sphericalFrom(study.distancesM, fieldVPerM, farFieldV),
  };
};
