// Inputs that are computed as they stand, but have no effect, or one that is hardly meant.

import { formatLength, formatNumber, quoted } from '../../src-shared/format.ts';
import { heightM, type Panel, panelOf, widthM } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { dot, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Site } from '../../src-shared/scenario/site.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';

/** cos 1° */
const SAME_FACING = 0.99985;
/** A thicker wall was probably given in centimetres or millimetres. */
const THICKEST_WALL_M = 4;

/** Rectangles in one plane overlap unless the direction of a side parts them. Half a cell is taken as rounding. */
function overlap(a: Panel, b: Panel, wavelengthM: number): boolean {
  if (dot(a.n, b.n) < SAME_FACING) return false;
  const offsetM = subtract(b.centerM, a.centerM);
  if (Math.abs(dot(offsetM, a.n)) > wavelengthM) return false;
  const reachM = (panel: Panel, axis: Vec3): number =>
    (widthM(panel) * Math.abs(dot(panel.u, axis)) + heightM(panel) * Math.abs(dot(panel.v, axis))) / 2;
  const slackM = Math.min(a.pitchUM, a.pitchVM, b.pitchUM, b.pitchVM) / 2;
  return [a.u, a.v, b.u, b.v].every(
    (axis) => Math.abs(dot(offsetM, axis)) < reachM(a, axis) + reachM(b, axis) - slackM,
  );
}

/** Of the first pair only. */
function* overlaps({ surfaces, frequencyHz }: Scenario): Iterable<Warning> {
  const [panels, wavelengthM] = [surfaces.map(panelOf), wavelengthAt(frequencyHz)];
  for (const [index, panel] of panels.entries()) {
    const earlier = panels.findIndex((other, place) => place === index || overlap(other, panel, wavelengthM));
    if (earlier === index) continue;
    yield {
      message: `Surface ${quoted(surfaces[index]!.id)} overlaps ${quoted(surfaces[earlier]!.id)}. Neither shades the other, so the power that falls there counts twice, and fields can be 6 dB too strong. Move one of them.`,
      path: ['surfaces', index, 'center'],
    };
    return;
  }
}

function* surfaceSlips({ id, budget, modes }: Surface, index: number): Iterable<Warning> {
  if (budget.scattering > 0 && budget.reflectivity === 0) {
    yield {
      message: `Surface ${quoted(id)} scatters nothing: scattering is a share of its reflectivity, which is 0.`,
      path: ['surfaces', index, 'budget', 'scattering'],
    };
  }
  for (const [place, { profile }] of modes.entries()) {
    if (profile.type !== 'matrix' || !profile.phaseDeg) continue;
    const largest = profile.phaseDeg.reduce((most, row) => row.reduce((m, x) => Math.max(m, Math.abs(x)), most), 0);
    if (largest === 0 || largest > 7) continue;
    yield {
      message: `Surface ${quoted(id)} has no phase beyond ${formatNumber(largest)}, which looks like radians or states, but they are taken as degrees.`,
      path: ['surfaces', index, 'modes', place, 'profile', 'phaseDeg'],
    };
  }
}

/** Of each kind the first, since a site may have thousands. */
function* siteSlips(site: Site): Iterable<Warning> {
  const parts = [
    ...(['ground', 'ceiling', 'geojson'] as const).map((key) => ({ finish: site[key], path: ['site', key] })),
    ...(['walls', 'buildings'] as const).flatMap((key) =>
      site[key].map((finish, index) => ({ finish, path: ['site', key, index] })),
    ),
  ];
  const smooth = parts.find(({ finish }) => finish?.lobeExponent !== undefined && finish.scattering === 0);
  if (smooth) {
    yield {
      message: 'A lobe exponent in the site has no effect, since the scattering beside it is 0.',
      path: [...smooth.path, 'lobeExponent'],
    };
  }
  const thick = site.walls.find(({ thicknessM = 0 }) => thicknessM > THICKEST_WALL_M);
  if (thick) {
    yield {
      message: `Wall ${quoted(thick.id)} is ${formatLength(thick.thicknessM ?? 0)} thick. A thickness is given in metres.`,
      path: ['site', 'walls', site.walls.indexOf(thick), 'thicknessM'],
    };
  }
}

export function* unintendedWarnings(scenario: Scenario): Iterable<Warning> {
  yield* overlaps(scenario);
  for (const [index, surface] of scenario.surfaces.entries()) yield* surfaceSlips(surface, index);
  if (scenario.site) yield* siteSlips(scenario.site);
}
