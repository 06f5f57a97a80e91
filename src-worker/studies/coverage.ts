import { setSides } from '../../src-shared/cells/sides.ts';
import { stateValues } from '../../src-shared/cells/states.ts';
import { formatCount, formatPercent } from '../../src-shared/format.ts';
import { gridOf, pointCount } from '../../src-shared/geometry/point-set.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import type { CoverageData } from '../../src-shared/results/site.ts';
import type { Polarization, Transmitter } from '../../src-shared/scenario/devices.ts';
import { outlinesOn } from '../../src-shared/site/outlines.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';
import { unitAperture } from '../cells/channel.ts';
import { receiverEnd } from '../cells/couple.ts';
import { illuminateAll, type LitAperture } from '../cells/illuminate.ts';
import { linkRows } from '../cells/link.ts';
import { receiveAll, receiveFrom } from '../cells/receive.ts';
import { gammaOf, type Settings } from '../cells/setting.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { plus } from '../physics/complex.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { backgroundAt, coherentOf } from '../site/background.ts';
import { coverageOf, type Refocused } from '../site/coverage.ts';
import { runsOf, strongestSignal } from '../site/panel/refocus.ts';
import { warnOfPanelsOverhead } from '../validity/overhead.ts';
import { warnOfPoints } from '../validity/points.ts';
import { UNMODELLED, warnOfShutPoints, warnOfSite, warnOfUnreached } from '../validity/site.ts';
import { interferersOf, type StudyContext, type StudySolver } from './solver.ts';

/** A dipole's is that of its axis, or the nearer of the two. */
function polarizationOf(transmitter: Transmitter): Polarization | undefined {
  if (transmitter.type === 'planeWave' || transmitter.antenna.pattern !== 'dipole') return transmitter.polarization;
  const [x, y, z] = transmitter.antenna.axis;
  return Math.abs(z) >= Math.hypot(x, y) ? 'vertical' : 'horizontal';
}

/** For the apertures of cells that are not set, which hold the parasitic and the diffuse part alone. */
function refocusedSides(
  { team, scenario, transmitter }: StudyContext,
  settings: Settings,
  unset: LitAperture[],
): Refocused[] {
  return unset.flatMap(({ surfaceId, side }, aperture) => {
    const index = scenario.surfaces.findIndex(({ id }) => id === surfaceId);
    const surface = at(scenario.surfaces, index);
    if (!setSides(surface).includes(side)) return [];
    const unit = unitAperture(team, scenario, surface, side, transmitter);
    const runs = surface.cell ? runsOf(stateValues(surface.cell, scenario.frequencyHz)) : null;
    return [{ unit, aperture, runs, gamma: gammaOf(at(settings, index)[side], surface, scenario.frequencyHz) }];
  });
}

function refocusedW(
  { team, scenario, transmitter, wavelengthM }: StudyContext,
  unset: LitAperture[],
  sides: Refocused[],
): number[] {
  const { receivers } = scenario;
  const backgrounds = backgroundAt(team, scenario, transmitter, receivers);
  return receiveAll(team, scenario, unset, receivers).map(({ signalVPerM, diffuseV2PerM2 }, index) => {
    const other = at(backgrounds, index);
    const heard = sides.map((side) => {
      const signals = sharedFloat64(side.gamma.length);
      receiveFrom(team, side.unit, [receiverEnd(scenario, at(receivers, index), side.unit.panel)], [signals]);
      return { ...side, signals };
    });
    const strongest = strongestSignal(plus(signalVPerM, coherentOf(other)), heard);
    return receivedPowerW(strongest ** 2 + diffuseV2PerM2 + other.diffuseV2PerM2, wavelengthM);
  });
}

function warnOfDarkness(context: StudyContext, rayless: number, openCount: number): void {
  if (!context.scenario.site || rayless === 0 || rayless < 0.01 * openCount) return;
  context.warn(
    `has no path without the panels, or only a diffuse one, to ${formatCount(rayless)} of its points (${formatPercent(rayless / openCount)}). ${UNMODELLED}`,
  );
}

export const solveCoverage: StudySolver<'coverage'> = (context, study) => {
  const { scenario, transmitter } = context;
  const { noise, receivers, surfaces, site } = scenario;
  const grid = gridOf(study);
  const count = pointCount(grid);
  const others = interferersOf(context);
  const [setting, brief, mapping, ...steps] = context.team.split([SETUP_POINTS, 0, count, ...others.map(() => count)]);
  const on = (team: Team, source = transmitter): StudyContext => ({ ...context, team, transmitter: source });
  const settings = context.settings(setting);
  const polarization = study.polarization ?? polarizationOf(transmitter);

  const apertures = illuminateAll(brief, scenario, study.refocus ? settings.map(() => ({})) : settings, transmitter);
  const refocused = study.refocus ? refocusedSides(on(brief), settings, apertures) : [];
  const bare = linkRows(brief, { ...scenario, surfaces: [] }, [], transmitter, receivers);
  const withW = study.refocus
    ? refocusedW(on(brief), apertures, refocused)
    : linkRows(brief, scenario, settings, transmitter, receivers).map(({ totalW }) => totalW);
  warnOfSite(context, receivers);
  warnOfPoints(on(brief), grid, surfaces, transmitter);
  warnOfPanelsOverhead(context, grid);

  const { raylessCount, ...levels } = coverageOf(on(mapping), grid, polarization, apertures, refocused);
  const openCount = count - sum(levels.isInside);
  warnOfShutPoints(context, grid, openCount);
  warnOfDarkness(context, raylessCount, openCount);
  warnOfUnreached(context, bare);
  const data: CoverageData = {
    ...levels,
    receivers: bare.map(({ receiver, totalW }, index) => ({ receiver, withoutW: totalW, withW: at(withW, index) })),
    outlinesM: site ? outlinesOn(site, grid) : new Float64Array(),
  };
  if (!noise) return data;

  const interferenceW = sharedFloat64(count);
  for (const [index, other] of others.entries()) {
    const [lighting, summing] = at(steps, index).split([0, 1]);
    const heard = coverageOf(
      on(summing, other),
      grid,
      polarization,
      illuminateAll(lighting, scenario, settings, other),
    );
    for (let point = 0; point < count; point++) interferenceW[point]! += heard.withW[point]!;
  }
  return { ...data, noise: { ...noise, interferenceW } };
};
