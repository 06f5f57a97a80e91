// What receivers take in. Each cell meets a receiver's pattern from its own direction, so this is a plain float64 sum.

import { cellAreaM2 } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Receiver } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { type Complex, plus } from '../physics/complex.ts';
import { FLUX, U, V, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { cellChunkCount, cellRange } from './chunks.ts';
import { couplingsOf, type End, receiverEnds } from './couple.ts';

export interface Reception {
  /** Σ √G(k′)·E·ê(k′) */
  signalVPerM: Complex;
  /** ½·Σ G(k′)·|E_s|²: half of the diffuse power is taken as co-polar. */
  diffuseV2PerM2: number;
}

interface ReceptionInput {
  aperture: Aperture;
  ends: End[];
  /** For each chunk and receiver: the signal's re and im, and the diffuse sum. */
  partials: Float64Array;
  byCell: Float64Array[] | undefined;
}

const receptionJob = defineJob<ReceptionInput>('reception', ({ aperture, ends, partials, byCell }, chunk) => {
  const { panel, radiation, wavelengthM, fieldVPerM: fields, diffuseV2 } = aperture;
  const range = cellRange(panel, Math.floor(chunk / ends.length));
  const w = couplingsOf(at(ends, chunk % ends.length), range, radiation);
  const signals = byCell?.[chunk % ends.length];
  const factor = cellAreaM2(panel) / wavelengthM;
  let [totalRe, totalIm, diffuse] = [0, 0, 0];
  for (let cell = range.first, from = 0; cell < range.end; cell++, from += VALUES_PER_COUPLING) {
    const uRe = fields[4 * cell]!;
    const uIm = fields[4 * cell + 1]!;
    const vRe = fields[4 * cell + 2]!;
    const vIm = fields[4 * cell + 3]!;
    // (jΔS/λ)·E_a·w
    const im = factor * (uRe * w[from + U]! - uIm * w[from + U + 1]! + vRe * w[from + V]! - vIm * w[from + V + 1]!);
    const re = -factor * (uRe * w[from + U + 1]! + uIm * w[from + U]! + vRe * w[from + V + 1]! + vIm * w[from + V]!);
    totalRe += re;
    totalIm += im;
    if (diffuseV2) diffuse += 0.5 * diffuseV2[cell]! * w[from + FLUX]!;
    if (!signals) continue;
    signals[2 * cell] = re;
    signals[2 * cell + 1] = im;
  }
  partials.set([totalRe, totalIm, diffuse], 3 * chunk);
});

/** From one side of one surface. `byCell` takes, for each receiver, the signal of each cell as re and im. */
export function receiveFrom(team: Team, aperture: Aperture, ends: End[], byCell?: Float64Array[]): Reception[] {
  const chunkCount = cellChunkCount(aperture.panel) * ends.length;
  const partials = sharedFloat64(3 * chunkCount);
  team.forEachChunk(receptionJob, { aperture, ends, partials, byCell }, chunkCount);
  const totals = totalsOfChunks(partials, 3 * ends.length);
  return ends.map((_, index) => ({
    signalVPerM: [at(totals, 3 * index), at(totals, 3 * index + 1)],
    diffuseV2PerM2: at(totals, 3 * index + 2),
  }));
}

export function receiveAll(
  team: Team,
  scenario: Scenario,
  apertures: readonly Aperture[],
  receivers: readonly Receiver[],
): Reception[] {
  const steps = team.split(apertures.map(({ panel }) => cellCount(panel)));
  const totals = receivers.map((): Reception => ({ signalVPerM: [0, 0], diffuseV2PerM2: 0 }));
  for (const [index, aperture] of apertures.entries()) {
    const ends = receiverEnds(team, scenario, receivers, aperture.panel);
    for (const [place, part] of receiveFrom(at(steps, index), aperture, ends).entries()) {
      const total = at(totals, place);
      total.signalVPerM = plus(total.signalVPerM, part.signalVPerM);
      total.diffuseV2PerM2 += part.diffuseV2PerM2;
    }
  }
  return totals;
}
