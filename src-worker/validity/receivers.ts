import { quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { liesOnTransmitter, rangeFromM } from '../physics/direct-path.ts';
import { antennaWarnings } from './antennas.ts';
import { NEAR_WAVELENGTHS, placeOf } from './nearness.ts';

export function* receiverWarnings(scenario: Scenario, transmitter: Transmitter): Iterable<Warning> {
  const wavelengthM = wavelengthAt(scenario.frequencyHz);
  for (const [index, receiver] of scenario.receivers.entries()) {
    const subject = `Receiver ${quoted(receiver.id)}`;
    const path = ['receivers', index, 'position'];
    for (const surface of scenario.surfaces)
      yield* antennaWarnings(receiver, subject, ['receivers', index], surface, wavelengthM);
    if (scenario.surfaces.every((surface) => placeOf(panelOf(surface), receiver.position, wavelengthM) === 'behind')) {
      yield { message: `${subject} is behind every surface, or in its plane, and gets nothing from them.`, path };
    }

    const rangeM = rangeFromM(transmitter, receiver.position);
    const source = `the transmitter ${quoted(transmitter.id)}`;
    if (liesOnTransmitter(rangeM, wavelengthM)) {
      yield { message: `${subject} lies on ${source}. The direct path is left out there.`, path };
    } else if (rangeM < NEAR_WAVELENGTHS * wavelengthM) {
      yield {
        message: `${subject} is within ${NEAR_WAVELENGTHS} wavelengths of ${source}, where the direct path is not reliable.`,
        path,
      };
    }
  }
}
