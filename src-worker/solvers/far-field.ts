// lim r·e^{jβr}·E = (jΔS/λ) · d × (A × n), with the array factor A = Σ E_a·e^{jβ d·q}.

import { cellUM, cellVM, directionOfAngles } from '../../src-shared/geometry/panel.ts';
import { angleAt } from '../../src-shared/geometry/point-set.ts';
import { clamp, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Method } from '../../src-shared/results/accuracy.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { AngleRange } from '../../src-shared/scenario/studies.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { type Aperture, radiatedVolts } from '../physics/aperture.ts';
import { normSquared, travelPhaseRad } from '../physics/complex.ts';

/** Adds the aperture fields of `count` cells, each times e^{j·phase}, to as many sums. */
function addTurned(sums: Float64Array, fields: Float64Array, first: number, count: number, phaseRad: number): void {
  const cosine = Math.cos(phaseRad);
  const sine = Math.sin(phaseRad);
  for (let index = 0; index < 4 * count; index += 2) {
    const re = fields[4 * first + index]!;
    const im = fields[4 * first + index + 1]!;
    sums[index]! += cosine * re - sine * im;
    sums[index + 1]! += cosine * im + sine * re;
  }
}

function plainArrayFactor({ panel, wavelengthM, fieldVPerM }: Aperture, d: Vec3): Float64Array {
  const factor = new Float64Array(4);
  for (let row = 0; row < panel.rows; row++) {
    for (let column = 0; column < panel.columns; column++) {
      const aheadM = d[0] * cellUM(panel, column) + d[1] * cellVM(panel, row);
      addTurned(factor, fieldVPerM, row * panel.columns + column, 1, travelPhaseRad(-aheadM, wavelengthM));
    }
  }
  return factor;
}

/** All directions of one elevation share d·v, so each column is summed once for all of them. */
function sumColumns({ panel, wavelengthM, fieldVPerM }: Aperture, alongV: number): Float64Array {
  const columns = new Float64Array(4 * panel.columns);
  for (let row = 0; row < panel.rows; row++) {
    addTurned(
      columns,
      fieldVPerM,
      row * panel.columns,
      panel.columns,
      travelPhaseRad(-alongV * cellVM(panel, row), wavelengthM),
    );
  }
  return columns;
}

/** Horner's rule in e^{jβ·pitch·d·u}. It leaves a phase that all components share. */
function sumAcross({ panel, wavelengthM }: Aperture, columns: Float64Array, alongU: number): Float64Array {
  const stepRad = travelPhaseRad(-alongU * panel.pitchUM, wavelengthM);
  const cosine = Math.cos(stepRad);
  const sine = Math.sin(stepRad);
  let [uRe, uIm, vRe, vIm] = [0, 0, 0, 0];
  for (let at = columns.length - 4; at >= 0; at -= 4) {
    const nextURe = cosine * uRe - sine * uIm + columns[at]!;
    uIm = cosine * uIm + sine * uRe + columns[at + 1]!;
    uRe = nextURe;
    const nextVRe = cosine * vRe - sine * vIm + columns[at + 2]!;
    vIm = cosine * vIm + sine * vRe + columns[at + 3]!;
    vRe = nextVRe;
  }
  return Float64Array.of(uRe, uIm, vRe, vIm);
}

/** d ↦ lim (r|E|)², for local directions that all have this d·v. */
export function farFieldSquared(aperture: Aperture, method: Method, alongV: number): (d: Vec3) => number {
  const columns = method === 'reference' ? null : sumColumns(aperture, alongV);
  return (d) => {
    if (d[2] <= 0) return 0;
    const factor = columns ? sumAcross(aperture, columns, d[0]) : plainArrayFactor(aperture, d);
    return normSquared(radiatedVolts(aperture, factor, 0, d));
  };
}

interface PatternInput {
  aperture: Aperture;
  method: Method;
  azimuthDeg: AngleRange;
  elevationDeg: AngleRange;
  chunkSize: number;
  squaredV2: Float64Array;
}

const patternJob = defineJob<PatternInput>('pattern', (input, chunk, checkpoint) => {
  const { aperture, method, azimuthDeg, elevationDeg, chunkSize, squaredV2 } = input;
  const chunksPerCut = Math.ceil(azimuthDeg.count / chunkSize);
  const cut = Math.floor(chunk / chunksPerCut);
  const elevation = angleAt(elevationDeg, cut);
  const squaredToward = farFieldSquared(aperture, method, directionOfAngles(0, elevation)[1]);
  const [first, end] = chunkBounds(chunk % chunksPerCut, chunkSize, azimuthDeg.count);
  for (let index = first; index < end; index++) {
    checkpoint();
    squaredV2[cut * azimuthDeg.count + index] = squaredToward(directionOfAngles(angleAt(azimuthDeg, index), elevation));
  }
});

/** lim (r|E|)² over a grid of directions, azimuth fastest. */
export function solveFarField(
  team: Team,
  method: Method,
  aperture: Aperture,
  azimuthDeg: AngleRange,
  elevationDeg: AngleRange,
): Float64Array {
  const squaredV2 = sharedFloat64(azimuthDeg.count * elevationDeg.count);
  const termsPerDirection = method === 'reference' ? 10 * cellCount(aperture.panel) : aperture.panel.columns;
  const chunkSize = clamp(Math.round(1e7 / termsPerDirection), 1, 16384);
  const chunkCount = elevationDeg.count * Math.ceil(azimuthDeg.count / chunkSize);
  team.forEachChunk(patternJob, { aperture, method, azimuthDeg, elevationDeg, chunkSize, squaredV2 }, chunkCount);
  return squaredV2;
}
