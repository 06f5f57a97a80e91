import { isInFront, type Panel, toLocal } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { PlacedAntenna, Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Radiation } from '../../src-shared/scenario/surface.ts';
import type { Team } from '../parallel/team.ts';
import { type CellRange, fillFreeWaves, fillWaves } from '../physics/cell-waves.ts';
import { addCouplings, type Role, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { emitterOf } from '../physics/source.ts';
import { VALUES_PER_WAVE } from '../physics/wave-batch.ts';
import type { Route } from '../site/panel/ways.ts';
import { routeSource, routesToPanel } from '../site/routes.ts';
import { CELLS_PER_CHUNK } from './chunks.ts';

/** An antenna at one end of a link, with its ways to one side of a panel. */
export interface End {
  role: Role;
  emitter: Transmitter;
  routes: Route[];
  wavelengthM: number;
}

export function transmitterEnd(scenario: Scenario, emitter: Transmitter, panel: Panel): End {
  const routes = routesToPanel(scenario, emitter, panel);
  return { role: 'transmitter', emitter, routes, wavelengthM: wavelengthAt(scenario.frequencyHz) };
}

export function receiverEnd(scenario: Scenario, receiver: PlacedAntenna, panel: Panel): End {
  const end = transmitterEnd(scenario, emitterOf(receiver), panel);
  const isInSight = isInFront(toLocal(panel, receiver.position)[2], end.wavelengthM);
  return { ...end, role: 'receiver', routes: end.routes.filter((route) => isInSight || !route.isFree) };
}

/** In a site each takes a search, and there may be thousands. */
export const receiverEnds = (
  team: Team,
  scenario: Scenario,
  receivers: readonly PlacedAntenna[],
  panel: Panel,
): End[] =>
  receivers.map((receiver) => {
    team.checkpoint();
    return receiverEnd(scenario, receiver, panel);
  });

const waves = new Float64Array(VALUES_PER_WAVE * CELLS_PER_CHUNK);
const couplings = new Float64Array(VALUES_PER_COUPLING * CELLS_PER_CHUNK);

/** Of one chunk of cells. The next call on this thread writes over them. */
export function couplingsOf(
  { role, emitter, routes, wavelengthM }: End,
  range: CellRange,
  radiation: Radiation,
): Float64Array {
  const count = range.end - range.first;
  couplings.fill(0, 0, VALUES_PER_COUPLING * count);
  for (const route of routes) {
    if (route.isFree) fillFreeWaves(waves, range, emitter, wavelengthM);
    else fillWaves(waves, range, routeSource(route, emitter, wavelengthM));
    addCouplings(couplings, waves, count, range.panel, radiation, role);
  }
  return couplings;
}
