import { formatAngle, formatNumber, quoted } from '../../src-shared/format.ts';
import { heightM, type Panel, widthM } from '../../src-shared/geometry/panel.ts';
import { angleStepDeg } from '../../src-shared/geometry/point-set.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import type { StudyOf } from '../../src-shared/scenario/studies.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';
import { illuminate } from '../cells/illuminate.ts';
import { normSquared } from '../physics/complex.ts';
import { sourceOf } from '../physics/source.ts';
import { solveFarField } from '../solvers/far-field.ts';
import { plainMethod } from '../solvers/summation.ts';
import { describeLobes } from './lobes.ts';
import type { StudyContext, StudySolver } from './solver.ts';

/** With two samples a lobe, the peak is missed by 0.9 dB at most. */
function warnOfCoarseSteps(context: StudyContext, study: StudyOf<'pattern'>, panel: Panel): void {
  for (const [key, sideM] of [
    ['azimuthDeg', widthM(panel)],
    ['elevationDeg', heightM(panel)],
  ] as const) {
    const stepDeg = Math.abs(angleStepDeg(study[key]));
    const lobeDeg = degrees(context.wavelengthM / sideM);
    if (stepDeg <= lobeDeg / 2) continue;
    const enough = Math.ceil(Math.abs(study[key].to - study[key].from) / (lobeDeg / 2)) + 1;
    context.warn(
      `steps ${formatAngle(stepDeg)} in ${key}, but this panel's lobes can be as narrow as ${formatNumber(lobeDeg, 2)}°. ` +
        `Each value is right, but the peak, width and side lobe can fall between them. Use a count of ${enough} or more.`,
      key,
      'count',
    );
  }
}

/** σ = 4π·lim (r|E|)²/|E_i(c)|² */
export const solvePattern: StudySolver<'pattern'> = (context, study) => {
  const { scenario, transmitter } = context;
  const surface = surfaceOf(scenario, study.surface);
  const [setup, summing] = context.team.split([
    SETUP_POINTS,
    study.elevationDeg.count * (2 + (2 * study.azimuthDeg.count) / surface.rows),
  ]);
  const aperture = illuminate(setup, scenario, surface, transmitter);
  warnOfCoarseSteps(context, study, aperture.panel);

  const incidentSquared = normSquared(sourceOf(transmitter, context.wavelengthM)(surface.center).amplitudeVPerM);
  const hasIncidence = incidentSquared > 1e-200;
  if (!hasIncidence) {
    context.warn(
      `is empty: a cross-section is relative to the field at the centre of ${quoted(surface.id)}, and ${quoted(transmitter.id)} sends none there.`,
    );
  }
  const rcsM2 = solveFarField(summing, plainMethod(context.summation), aperture, study.azimuthDeg, study.elevationDeg);
  const perSquaredVolt = hasIncidence ? (4 * Math.PI) / incidentSquared : 0;
  for (let index = 0; index < rcsM2.length; index++) rcsM2[index]! *= perSquaredVolt;

  const data = describeLobes(rcsM2, study.azimuthDeg, study.elevationDeg);
  if (!data.peak && hasIncidence && aperture.apertureW > 0) {
    context.warn(
      `looks only behind the surface ${quoted(surface.id)}, where it sends nothing. Its front is at azimuths from −90° to 90°.`,
      'azimuthDeg',
    );
  }
  return { data };
};
