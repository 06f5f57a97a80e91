import { panelOf } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { PlacedAntenna, Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Team } from '../parallel/team.ts';
import type { Complex } from '../physics/complex.ts';
import { directPath } from '../physics/direct-path.ts';
import { signalOfWave } from '../physics/reception.ts';

/** All that a receiver takes in other than by way of a surface, as Σ √G·E·ê. */
export interface Background {
  directVPerM: Complex;
  siteVPerM: Complex;
  /** ½·Σ G·|E_s|² of walls and ground. */
  diffuseV2PerM2: number;
}

export function backgroundAt(
  _team: Team,
  scenario: Scenario,
  transmitter: Transmitter,
  receivers: readonly PlacedAntenna[],
): Background[] {
  // UNBUILT: the site
  const waveAt = directPath(transmitter, scenario.surfaces.map(panelOf), wavelengthAt(scenario.frequencyHz));
  return receivers.map((receiver) => {
    const wave = waveAt(receiver.position);
    return { directVPerM: wave ? signalOfWave(receiver, wave) : [0, 0], siteVPerM: [0, 0], diffuseV2PerM2: 0 };
  });
}
