import { formatSi, quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { dot } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { GRAZING_COSINE } from '../physics/coupling.ts';
import { travelDirection } from '../physics/source.ts';
import { antennaWarnings } from './antennas.ts';
import { gratingLobeWarnings } from './grating-lobes.ts';
import { modeWarnings } from './modes.ts';
import { hiddenPanelWarnings } from './sight.ts';

interface Lighting {
  /** Where the cells have been lit. */
  incidentW?: number;
  /** Where the cells were set at another frequency. */
  designedAtHz?: number;
}

/** Of one surface under one transmitter. */
export function* lightingWarnings(
  scenario: Scenario,
  surface: Surface,
  transmitter: Transmitter,
  { incidentW, designedAtHz }: Lighting,
): Iterable<Warning> {
  const panel = panelOf(surface);
  const path = ['transmitters', scenario.transmitters.indexOf(transmitter)];
  const subject = `Transmitter ${quoted(transmitter.id)}`;
  const isLitByWalls = scenario.site !== undefined && incidentW !== 0;
  if (-dot(travelDirection(transmitter, panel.centerM), panel.n) < GRAZING_COSINE && !isLitByWalls) {
    const isPlaneWave = transmitter.type === 'planeWave';
    yield {
      message:
        `Surface ${quoted(surface.id)} is lit from behind, or edge on, by ${quoted(transmitter.id)}, and reradiates nothing. ` +
        `Its normal must face the source${isPlaneWave ? ", and a plane wave's from points at the source" : ''}.`,
      path: [...path, isPlaneWave ? 'from' : 'position'],
    };
    return;
  }
  // A sweep's steps hear of it from their studies.
  const hidden = incidentW === undefined ? [] : hiddenPanelWarnings(scenario, surface, transmitter);
  yield* hidden;
  if (incidentW === 0) {
    if (hidden.length > 0) return;
    yield {
      message: `${subject} sends nothing toward the surface ${quoted(surface.id)}. Check where its antenna is aimed.`,
      path: [...path, 'antenna'],
    };
    return;
  }
  if (transmitter.type === 'antenna')
    yield* antennaWarnings(transmitter, subject, path, surface.id, panel, wavelengthAt(scenario.frequencyHz));
  yield* gratingLobeWarnings(scenario, surface, transmitter, designedAtHz);
}

/** An antenna's pattern holds for about this share of its frequency. */
const ANTENNA_BAND = 0.1;

export function* antennaBandWarnings(scenario: Scenario): Iterable<Warning> {
  for (const [collection, noun] of [
    ['transmitters', 'Transmitter'],
    ['receivers', 'Receiver'],
  ] as const) {
    for (const [index, device] of scenario[collection].entries()) {
      const fileHz = 'antenna' in device && device.antenna.pattern === 'file' && device.antenna.content?.frequencyHz;
      if (!fileHz || Math.abs(scenario.frequencyHz / fileHz - 1) <= ANTENNA_BAND) continue;
      yield {
        message: `${noun} ${quoted(device.id)} has an antenna file for ${formatSi(fileHz, 'Hz')}, over 10% from the scenario's frequency. Its pattern and gain are used as they are.`,
        path: [collection, index, 'antenna', 'file'],
      };
    }
  }
}

/** Those of the audit's warnings that need no work on the cells, for the steps of a sweep. */
export function* layoutWarnings(
  scenario: Scenario,
  transmitter: Transmitter,
  designedAtHz?: number,
): Iterable<Warning> {
  yield* antennaBandWarnings(scenario);
  for (const surface of scenario.surfaces) {
    yield* modeWarnings(scenario, surface);
    yield* lightingWarnings(scenario, surface, transmitter, { designedAtHz });
  }
}
