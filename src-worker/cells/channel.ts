// A link is linear in each cell's Γ. This finds the coefficients, for the optimiser and for export.

import type { Side } from '../../src-shared/cells/sides.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import type { Receiver, Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Complex } from '../physics/complex.ts';
import { backgroundAt, coherentOf } from '../site/background.ts';
import { receiverEnds, transmitterEnd } from './couple.ts';
import { cellModelOf, illuminateAll, illuminateSide, type LitAperture } from './illuminate.ts';
import { receiveAll, receiveFrom } from './receive.ts';
import type { Settings } from './setting.ts';

/** One side lit with Γ = 1 in every cell, and without the parasitic reflection. */
export function unitAperture(
  team: Team,
  scenario: Scenario,
  surface: Surface,
  side: Side,
  transmitter: Transmitter,
): LitAperture {
  const ones = sharedFloat64(2 * cellCount(surface));
  for (let re = 0; re < ones.length; re += 2) ones[re] = 1;
  const source = transmitterEnd(scenario, transmitter, panelOf(surface));
  return illuminateSide(team, surface, side, ones, source, { ...cellModelOf(surface, side), parasitic: 0 });
}

/** For each receiver, the signal Σ √G·E·ê that each cell of one side gives at Γ = 1, as re and im. */
export function cellSignals(
  team: Team,
  scenario: Scenario,
  surface: Surface,
  side: Side,
  transmitter: Transmitter,
  receivers: readonly Receiver[],
): Float64Array[] {
  const [lighting, summing] = team.split([1, receivers.length]);
  const aperture = unitAperture(lighting, scenario, surface, side, transmitter);
  const byCell = receivers.map(() => sharedFloat64(2 * cellCount(surface)));
  receiveFrom(summing, aperture, receiverEnds(team, scenario, receivers, aperture.panel), byCell);
  return byCell;
}

/** Each receiver's signal with the cells as they are set: by way of the surfaces, and by all other paths. */
export function fixedSignals(
  team: Team,
  scenario: Scenario,
  settings: Settings,
  transmitter: Transmitter,
  receivers: readonly Receiver[],
): { bySurfaces: Complex[]; byOthers: Complex[] } {
  const [lighting, summing] = team.split([1, receivers.length]);
  const apertures = illuminateAll(lighting, scenario, settings, transmitter);
  return {
    bySurfaces: receiveAll(summing, scenario, apertures, receivers).map(({ signalVPerM }) => signalVPerM),
    byOthers: backgroundAt(team, scenario, transmitter, receivers).map(coherentOf),
  };
}
