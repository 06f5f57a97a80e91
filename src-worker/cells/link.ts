import { at } from '../../src-shared/math/arrays.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { LinkRow } from '../../src-shared/results/types.ts';
import type { Receiver, Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Team } from '../parallel/team.ts';
import { absSquared, type Complex, plus } from '../physics/complex.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { backgroundAt, coherentOf } from '../site/background.ts';
import { illuminateAll } from './illuminate.ts';
import { receiveAll } from './receive.ts';
import type { Settings } from './setting.ts';

/** Each receiver's power from one transmitter, path by path. */
export function linkRows(
  team: Team,
  scenario: Scenario,
  settings: Settings,
  transmitter: Transmitter,
  receivers: readonly Receiver[],
): LinkRow[] {
  const wavelengthM = wavelengthAt(scenario.frequencyHz);
  const [lighting, summing] = team.split([1, receivers.length]);
  const received = receiveAll(summing, scenario, illuminateAll(lighting, scenario, settings, transmitter), receivers);
  const backgrounds = backgroundAt(team, scenario, transmitter, receivers);
  const powerW = (signal: Complex): number => receivedPowerW(absSquared(signal), wavelengthM);
  return receivers.map((receiver, index) => {
    const { signalVPerM, diffuseV2PerM2 } = at(received, index);
    const other = at(backgrounds, index);
    const diffuseW = receivedPowerW(diffuseV2PerM2 + other.diffuseV2PerM2, wavelengthM);
    return {
      receiver: receiver.id,
      surfaceW: powerW(signalVPerM),
      directW: powerW(other.directVPerM),
      siteW: powerW(other.siteVPerM),
      diffuseW,
      totalW: powerW(plus(signalVPerM, coherentOf(other))) + diffuseW,
    };
  });
}
