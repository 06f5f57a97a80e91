import { quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { dot } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import type { LitAperture } from '../cells/illuminate.ts';
import { GRAZING_COSINE } from '../physics/coupling.ts';
import { travelDirection } from '../physics/source.ts';
import { antennaWarnings } from './antennas.ts';
import { gratingLobeWarnings } from './grating-lobes.ts';

/** Of one surface under one transmitter. */
export function* lightingWarnings(
  scenario: Scenario,
  surface: Surface,
  transmitter: Transmitter,
  aperture: LitAperture,
): Iterable<Warning> {
  const { wavelengthM } = aperture;
  const panel = panelOf(surface);
  const path = ['transmitters', scenario.transmitters.indexOf(transmitter)];
  const subject = `Transmitter ${quoted(transmitter.id)}`;
  if (
    -dot(travelDirection(transmitter, panel.centerM), panel.n) < GRAZING_COSINE &&
    !(scenario.site && aperture.incidentW > 0)
  ) {
    const isPlaneWave = transmitter.type === 'planeWave';
    yield {
      message:
        `Surface ${quoted(surface.id)} is lit from behind, or edge on, by ${quoted(transmitter.id)}, and reradiates nothing. ` +
        `Its normal must face the source${isPlaneWave ? ", and a plane wave's from points at the source" : ''}.`,
      path: [...path, isPlaneWave ? 'from' : 'position'],
    };
    return;
  }
  if (aperture.incidentW === 0) {
    yield {
      message: `${subject} sends nothing toward the surface ${quoted(surface.id)}. Check where its antenna is aimed${scenario.site ? ', and what stands between them' : ''}.`,
      path: [...path, 'antenna'],
    };
    return;
  }
  if (transmitter.type === 'antenna')
    yield* antennaWarnings(transmitter, subject, path, surface.id, panel, wavelengthM);
  yield* gratingLobeWarnings(scenario, surface, transmitter);
}
