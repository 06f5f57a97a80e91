import { at } from '../../src-shared/math/arrays.ts';
import type { LinkRow } from '../../src-shared/results/types.ts';
import type { Receiver } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { illuminateAll } from '../cells/illuminate.ts';
import { cellChunkCount, CELLS_PER_CHUNK } from '../cells/settings.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { absSquared, type Complex } from '../physics/complex.ts';
import { directPath } from '../physics/direct-path.ts';
import { receivedPowerW, receptionOfCells, signalOfWave } from '../physics/reception.ts';
import { receiverWarnings } from '../validity/receivers.ts';
import type { StudySolver } from './solver.ts';

/** The signal's real and imaginary parts, and the diffuse sum. */
const VALUES_PER_RECEIVER = 3;

interface ReceptionInput {
  aperture: Aperture;
  receivers: Receiver[];
  partials: Float64Array;
}

const receptionJob = defineJob<ReceptionInput>('reception', ({ aperture, receivers, partials }, chunk) => {
  const cellChunk = Math.floor(chunk / receivers.length);
  const bounds = chunkBounds(cellChunk, CELLS_PER_CHUNK, cellCount(aperture.panel));
  const { signalVPerM, diffuseV2PerM2 } = receptionOfCells(
    aperture,
    at(receivers, chunk % receivers.length),
    ...bounds,
  );
  partials.set([...signalVPerM, diffuseV2PerM2], VALUES_PER_RECEIVER * chunk);
});

function receiveSurfaces(team: Team, apertures: readonly Aperture[], receivers: Receiver[]): Float64Array {
  const width = VALUES_PER_RECEIVER * receivers.length;
  const steps = team.split(apertures.map(({ panel }) => cellCount(panel)));
  const bySurface = new Float64Array(width * apertures.length);
  for (const [index, aperture] of apertures.entries()) {
    const cellChunks = cellChunkCount(aperture.panel);
    const partials = sharedFloat64(width * cellChunks);
    at(steps, index).forEachChunk(receptionJob, { aperture, receivers, partials }, cellChunks * receivers.length);
    bySurface.set(totalsOfChunks(partials, width), width * index);
  }
  return totalsOfChunks(bySurface, width);
}

/** Each cell meets the receiver's pattern from its own direction, so a link is always the plain float64 sum. */
export const solveLink: StudySolver<'link'> = (context) => {
  const { scenario, transmitter, wavelengthM } = context;
  const { receivers } = scenario;
  const [setup, summing] = context.team.split([1, receivers.length]);
  const apertures = illuminateAll(setup, scenario, scenario.surfaces, transmitter);
  const received = receiveSurfaces(summing, apertures, receivers);
  const waveAt = directPath(
    transmitter,
    apertures.map(({ panel }) => panel),
    wavelengthM,
  );
  const powerW = (signal: Complex): number => receivedPowerW(absSquared(signal), wavelengthM);
  for (const warning of receiverWarnings(scenario, transmitter)) context.report(warning);

  const rows = receivers.map((receiver, index): LinkRow => {
    const value = (part: number): number => at(received, VALUES_PER_RECEIVER * index + part);
    const wave = waveAt(receiver.position);
    const direct: Complex = wave ? signalOfWave(receiver, wave) : [0, 0];
    const diffuseW = receivedPowerW(value(2), wavelengthM);
    return {
      receiver: receiver.id,
      surfaceW: powerW([value(0), value(1)]),
      directW: powerW(direct),
      siteW: 0,
      diffuseW,
      totalW: powerW([value(0) + direct[0], value(1) + direct[1]]) + diffuseW,
    };
  });
  return { data: { rows } };
};
