import { panelFacing, type Side, sideOf } from '../../src-shared/cells/sides.ts';
import { formatAngle, formatLength, quoted } from '../../src-shared/format.ts';
import { heightM, isInFront, toLocal, widthM } from '../../src-shared/geometry/panel.ts';
import { gridOf } from '../../src-shared/geometry/point-set.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { cross, distance, dot, norm, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { StudyOf } from '../../src-shared/scenario/studies.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { outlinesOn } from '../../src-shared/site/outlines.ts';
import { fieldData } from './field.ts';
import type { StudyContext, StudySolver } from './solver.ts';

function warnOfShear(context: StudyContext, study: StudyOf<'map'>): void {
  const betweenDeg = degrees(Math.acos(dot(unit(study.uAxis), unit(study.vAxis))));
  if (Math.abs(betweenDeg - 90) <= 0.5) return;
  context.warn(
    `has axes ${formatAngle(betweenDeg)} apart, so it covers a parallelogram. The positions in its table are true, but its picture is sheared into a rectangle.`,
    'vAxis',
  );
}

/** A focus is about λF/D wide, and can fall between pixels that are farther apart than that. */
function warnOfMissedFocus(
  context: StudyContext,
  study: StudyOf<'map'>,
  surface: Surface,
  side: Side,
  focusM: Vec3,
): void {
  const panel = panelFacing(surface, side);
  const spotM =
    context.wavelengthM * Math.max(1, distance(focusM, surface.center) / Math.max(widthM(panel), heightM(panel)));
  const offsetM = subtract(focusM, study.center);
  const isOnMap =
    Math.abs(dot(offsetM, unit(cross(study.uAxis, study.vAxis)))) < spotM / 2 &&
    Math.abs(dot(offsetM, unit(study.uAxis))) <= study.sizeM[0] / 2 &&
    Math.abs(dot(offsetM, unit(study.vAxis))) <= study.sizeM[1] / 2;
  const { stepUM, stepVM } = gridOf(study);
  const beam = unit(subtract(focusM, surface.center));
  const acrossBeamM = Math.max(
    study.pixels[0] > 1 ? norm(cross(stepUM, beam)) : 0,
    study.pixels[1] > 1 ? norm(cross(stepVM, beam)) : 0,
  );
  if (!isOnMap || !isInFront(toLocal(panel, focusM)[2], context.wavelengthM) || acrossBeamM <= spotM) return;
  context.warn(
    `has pixels ${formatLength(acrossBeamM, 2)} apart, but the focus of ${quoted(surface.id)} is only about ${formatLength(spotM, 2)} wide. ` +
      'Each pixel is right, but the peak can fall between them. Use more pixels, or a smaller map.',
    'pixels',
  );
}

export const solveMap: StudySolver<'map'> = (context, study) => {
  warnOfShear(context, study);
  for (const surface of study.paths.includes('surface') ? context.scenario.surfaces : []) {
    for (const mode of surface.modes)
      if (mode.profile.type === 'focus') warnOfMissedFocus(context, study, surface, sideOf(mode), mode.profile.point);
  }
  const { site } = context.scenario;
  const grid = gridOf(study);
  return { ...fieldData(context, study.paths, grid), ...(site && { outlinesM: outlinesOn(site, grid) }) };
};
