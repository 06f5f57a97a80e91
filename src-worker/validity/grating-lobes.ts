import { formatFixed, formatLength, formatNumber, quoted } from '../../src-shared/format.ts';
import {
  anglesOfDirection,
  cornersM,
  localDirection,
  localVector,
  type Panel,
  panelOf,
} from '../../src-shared/geometry/panel.ts';
import { degrees, wavelengthAt } from '../../src-shared/math/units.ts';
import { addScaled, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { receiverOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Profile, Surface } from '../../src-shared/scenario/surface.ts';
import { travelDirection } from '../physics/source.ts';

/** An optimised mode focuses on those that it serves, unless it may reach them by way of walls. */
function asAimed(scenario: Scenario, profile: Profile): Profile[] {
  if (profile.type !== 'optimize' || profile.maximize.length === 0 || scenario.site) return [profile];
  const { source, maximize } = profile;
  return maximize.map((id) => ({ type: 'focus', point: receiverOf(scenario, id).position, phaseDeg: 0, source }));
}

/** The ray that leaves a point of the panel, as a local direction; only its parts along u and v are used. `squint` is f₀/f. */
function outgoingRay(
  scenario: Scenario,
  panel: Panel,
  profile: Exclude<Profile, { type: 'matrix' | 'optimize' }>,
  lit: Transmitter,
  fromM: Vec3,
  squint: number,
): Vec3 {
  const incoming = localVector(panel, travelDirection(lit, fromM));
  if (profile.type === 'uniform') return incoming;
  const designedAt = profile.type === 'anomalous' ? panel.centerM : fromM;
  const designedFor = localVector(panel, travelDirection(transmitterOf(scenario, profile.source), designedAt));
  const wanted =
    profile.type === 'focus'
      ? localVector(panel, unit(subtract(profile.point, fromM)))
      : localDirection(panel, profile.toward);
  return addScaled(incoming, subtract(wanted, designedFor), squint);
}

/** The grid repeats a beam every λ/pitch in direction cosine. A repeat inside the unit circle radiates. */
function gratingLobeOf(panel: Panel, beam: Vec3, wavelengthM: number): Vec3 | undefined {
  const orders = (cells: number): number[] => (cells > 1 ? [0, -1, 1] : [0]);
  for (const orderV of orders(panel.rows)) {
    for (const orderU of orders(panel.columns)) {
      const u = beam[0] + (orderU * wavelengthM) / panel.pitchUM;
      const v = beam[1] + (orderV * wavelengthM) / panel.pitchVM;
      if ((orderU !== 0 || orderV !== 0) && u * u + v * v < 1) return [u, v, Math.sqrt(1 - u * u - v * v)];
    }
  }
  return undefined;
}

export function* gratingLobeWarnings(
  scenario: Scenario,
  surface: Surface,
  lit: Transmitter,
  designedAtHz = scenario.frequencyHz,
): Iterable<Warning> {
  const panel = panelOf(surface);
  const wavelengthM = wavelengthAt(scenario.frequencyHz);
  const path = ['surfaces', scenario.surfaces.indexOf(surface), 'pitchM'];
  const shares = powerShares(surface.budget);
  const profiles =
    shares.reradiated > 0
      ? surface.modes.filter((mode) => mode.share > 0).flatMap((mode) => asAimed(scenario, mode.profile))
      : [];
  if (shares.specular > 0) profiles.push({ type: 'uniform', phaseDeg: 180 });

  const origins = [panel.centerM, ...cornersM(panel)];
  const beams = profiles.flatMap((profile) =>
    profile.type === 'matrix' || profile.type === 'optimize'
      ? []
      : origins.map((fromM) => outgoingRay(scenario, panel, profile, lit, fromM, designedAtHz / scenario.frequencyHz)),
  );
  for (const beam of beams) {
    const lobe = gratingLobeOf(panel, beam, wavelengthM);
    if (!lobe) continue;
    const { azimuthDeg, elevationDeg } = anglesOfDirection(lobe);
    const widest = beams.reduce((most, [u, v]) => Math.max(most, Math.hypot(u, v) || 0), 0);
    const safeM = wavelengthM / (1 + Math.min(1, widest));
    yield {
      message:
        `Surface ${quoted(surface.id)} has a grating lobe near azimuth ${formatFixed(azimuthDeg, 0)}°, elevation ${formatFixed(elevationDeg, 0)}°, ` +
        `whose level depends on the real cells. A pitch under ${formatLength(safeM, 3)} avoids it.`,
      path,
    };
    return;
  }

  // These do not say where their beams go. At about λ/2, only a grazing one would repeat.
  const pitchM = Math.max(panel.columns > 1 ? panel.pitchUM : 0, panel.rows > 1 ? panel.pitchVM : 0);
  if (
    profiles.some((profile) => profile.type === 'matrix' || profile.type === 'optimize') &&
    pitchM > 0.51 * wavelengthM
  ) {
    const freeDeg = degrees(Math.asin(Math.max(0, wavelengthM / pitchM - 1)));
    yield {
      message: `Surface ${quoted(surface.id)} has a pitch of ${formatNumber(pitchM / wavelengthM, 3)} wavelengths, so a beam more than ${formatFixed(freeDeg, 0)}° from its normal has a grating lobe.`,
      path,
    };
  }
}
