import { quoted } from '../../src-shared/format.ts';
import { radiatingPanels } from '../../src-shared/cells/sides.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { liesOnTransmitter, rangeFromM } from '../physics/direct-path.ts';
import { antennaWarnings } from './antennas.ts';
import { darkSide, NEAR_WAVELENGTHS, placeOf } from './nearness.ts';

export function* receiverWarnings(scenario: Scenario, transmitter: Transmitter): Iterable<Warning> {
  const wavelengthM = wavelengthAt(scenario.frequencyHz);
  const faces = scenario.surfaces.flatMap((surface) =>
    radiatingPanels(surface).map((panel) => ({ id: surface.id, panel })),
  );
  for (const [index, receiver] of scenario.receivers.entries()) {
    const subject = `Receiver ${quoted(receiver.id)}`;
    const path = ['receivers', index, 'position'];
    for (const { id, panel } of faces)
      yield* antennaWarnings(receiver, subject, ['receivers', index], id, panel, wavelengthM);
    // In a site, a receiver behind the panels is nothing odd.
    if (!scenario.site && faces.every(({ panel }) => placeOf(panel, receiver.position, wavelengthM) === 'behind')) {
      yield {
        message: `${subject} is ${darkSide(scenario.surfaces, 'every surface')}, or in its plane, and gets nothing from them. A mode's through decides which side it leaves from.`,
        path,
      };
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
