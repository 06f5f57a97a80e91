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
import { receiverEnd, transmitterEnd } from './couple.ts';
import { cellModelOf, illuminateSide } from './illuminate.ts';
import { receiveFrom } from './receive.ts';

/** For each receiver, the signal Σ √G·E·ê that each cell of one side gives at Γ = 1, as re and im. */
export function cellSignals(
  team: Team,
  scenario: Scenario,
  surface: Surface,
  side: Side,
  transmitter: Transmitter,
  receivers: readonly Receiver[],
): Float64Array[] {
  const [routing, lighting, summing] = team.split([0, 1, receivers.length]);
  const ones = sharedFloat64(2 * cellCount(surface));
  for (let re = 0; re < ones.length; re += 2) ones[re] = 1;
  const source = transmitterEnd(routing, scenario, transmitter, panelOf(surface));
  const aperture = illuminateSide(lighting, surface, side, ones, source, {
    ...cellModelOf(surface, side),
    parasitic: 0,
  });
  const byCell = receivers.map(() => sharedFloat64(ones.length));
  const ends = receivers.map((receiver) => receiverEnd(routing, scenario, receiver, aperture.panel));
  receiveFrom(summing, aperture, ends, byCell);
  return byCell;
}

/** Σ h·Γ */
export function weightedSum(signals: Float64Array, gamma: Float64Array): Complex {
  let [re, im] = [0, 0];
  for (let at = 0; at < signals.length; at += 2) {
    re += signals[at]! * gamma[at]! - signals[at + 1]! * gamma[at + 1]!;
    im += signals[at]! * gamma[at + 1]! + signals[at + 1]! * gamma[at]!;
  }
  return [re, im];
}
