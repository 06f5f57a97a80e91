import { formatAngle, formatNumber, quoted } from '../../src-shared/format.ts';
import { heightM, type Panel, panelOf, widthM } from '../../src-shared/geometry/panel.ts';
import { angleStepDeg } from '../../src-shared/geometry/point-set.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import type { StudyOf } from '../../src-shared/scenario/studies.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';
import type { LitAperture } from '../cells/illuminate.ts';
import { normSquared } from '../physics/complex.ts';
import { sourceOf } from '../physics/source.ts';
import { solveFarField } from '../solvers/far-field.ts';
import { plainMethod } from '../solvers/summation.ts';
import { describeLobes } from './lobes.ts';
import { litApertures, type StudyContext, type StudySolver } from './solver.ts';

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

/** A direction is on one side only, so the other has 0 there. From the back, an azimuth is 180° less itself. */
function farFieldOfSides(
  { team, summation }: StudyContext,
  study: StudyOf<'pattern'>,
  apertures: LitAperture[],
): Float64Array {
  const { from, to, count } = study.azimuthDeg;
  const steps = team.split(apertures.map(() => 1));
  return apertures
    .map((aperture, index) => {
      const azimuthDeg = aperture.side === 'front' ? study.azimuthDeg : { from: 180 - from, to: 180 - to, count };
      return solveFarField(at(steps, index), plainMethod(summation), aperture, azimuthDeg, study.elevationDeg);
    })
    .reduce((front, back) => front.map((value, index) => Math.max(value, back[index]!)));
}

/** σ = 4π·lim (r|E|)²/|E_i(c)|² */
export const solvePattern: StudySolver<'pattern'> = (context, study) => {
  const { scenario, transmitter } = context;
  const surface = surfaceOf(scenario, study.surface);
  const [setup, summing] = context.team.split([
    SETUP_POINTS,
    study.elevationDeg.count * (2 + (2 * study.azimuthDeg.count) / surface.rows),
  ]);
  const apertures = litApertures(context, setup, surface);
  warnOfCoarseSteps(context, study, panelOf(surface));

  if (scenario.site)
    context.warn(
      "looks at the panel alone: the site lights it, but does not reflect or block what it sends. The cross-section is relative to the transmitter's field in free space.",
    );

  const incidentSquared = normSquared(sourceOf(transmitter, context.wavelengthM)(surface.center).amplitudeVPerM);
  const hasIncidence = incidentSquared > 1e-200;
  if (!hasIncidence) {
    context.warn(
      `is empty: a cross-section is relative to the field at the centre of ${quoted(surface.id)}, and ${quoted(transmitter.id)} sends none there.`,
    );
  }
  const rcsM2 = farFieldOfSides({ ...context, team: summing }, study, apertures);
  const perSquaredVolt = hasIncidence ? (4 * Math.PI) / incidentSquared : 0;
  for (let index = 0; index < rcsM2.length; index++) rcsM2[index]! *= perSquaredVolt;

  const data = describeLobes(rcsM2, study.azimuthDeg, study.elevationDeg);
  if (!data.peak && hasIncidence && apertures.some((aperture) => aperture.apertureW > 0)) {
    context.warn(
      at(apertures, 0).side === 'front'
        ? `looks only behind the surface ${quoted(surface.id)}, where it sends nothing unless a mode has through set. Its front is at azimuths from −90° to 90°.`
        : `looks only in front of the surface ${quoted(surface.id)}, whose modes all pass through. Its back is at azimuths from 90° to 270°.`,
      'azimuthDeg',
    );
  }
  return data;
};
