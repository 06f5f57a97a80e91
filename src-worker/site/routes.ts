// The ways between an antenna and a panel's cells. They are reciprocal, so one kind serves transmitters and receivers.

import type { Panel } from '../../src-shared/geometry/panel.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Team } from '../parallel/team.ts';
import { sourceOf, type Wave } from '../physics/source.ts';

/** Small plain data, since jobs carry it to other threads. */
export interface Route {
  /** Straight, with every cell in plain sight: the wave is that of free space. */
  isFree: boolean;
}

/** `panel.n` points to the side in question, which is the back for waves that pass through. */
export function routesToPanel(_team: Team, _scenario: Scenario, _emitter: Transmitter, _panel: Panel): Route[] {
  return [{ isFree: true }]; // UNBUILT
}

/** The wave that comes to a cell's centre by this route; null where it is hidden. */
export function routeSource(
  _route: Route,
  emitter: Transmitter,
  wavelengthM: number,
): (cell: number, pointM: Vec3) => Wave | null {
  const source = sourceOf(emitter, wavelengthM);
  return (_cell, pointM) => source(pointM); // UNBUILT
}
