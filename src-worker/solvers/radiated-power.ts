// ∫ r²|E|²/2η dΩ = (ΔS/λ)²/2η · Σ over pairs of cells of their mutual power. That depends only on a pair's offset, so
// the sum is the aperture's autocorrelation, found by FFT, weighted by a closed form. No angle is sampled: the result
// is exact for any pitch and any beam width.

import FFT from 'fft.js';
import { cellAreaM2 } from '../../src-shared/geometry/panel.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { mutualPower } from '../physics/mutual-power.ts';

const LINES_PER_CHUNK = 32;

interface PowerInput {
  aperture: Aperture;
  /** The transforms' lengths: padded so that no offset wraps onto another. */
  sizeU: number;
  sizeV: number;
  /**
   * Each is rows × sizeU complex values. The first two take the rows' spectra of E_u and E_v. Then all three take, for
   * each offset along v, the spectra of the correlations uu + vv, uu − vv and uv + vu.
   */
  planes: Float64Array[];
  /** One for each offset along v. */
  partials: Float64Array;
}

const paddedSize = (cells: number): number => Math.max(2, 2 ** Math.ceil(Math.log2(2 * cells - 1)));
const complexLine = (size: number): Float64Array => new Float64Array(2 * size);

const transforms = new WeakMap<PowerInput, Map<number, FFT>>();

function fftOf(input: PowerInput, size: number): FFT {
  const bySize = transforms.get(input) ?? new Map<number, FFT>();
  const fft = bySize.get(size) ?? new FFT(size);
  transforms.set(input, bySize.set(size, fft));
  return fft;
}

/** Copies complex values between arrays that hold them at different strides. */
function copyStrided(from: Float64Array, fromStride: number, to: Float64Array, toStride: number, count: number): void {
  for (let index = 0; index < count; index++) {
    to[index * toStride] = from[index * fromStride]!;
    to[index * toStride + 1] = from[index * fromStride + 1]!;
  }
}

const rowSpectraJob = defineJob<PowerInput>('rowSpectra', (input, chunk, checkpoint) => {
  const { aperture, sizeU, planes } = input;
  const { columns, rows } = aperture.panel;
  const line = complexLine(sizeU);
  const [first, end] = chunkBounds(chunk, LINES_PER_CHUNK, rows);
  for (let row = first; row < end; row++) {
    checkpoint();
    for (const component of [0, 1]) {
      copyStrided(aperture.fieldVPerM.subarray(4 * row * columns + 2 * component), 4, line, 2, columns);
      fftOf(input, sizeU).transform(at(planes, component).subarray(2 * sizeU * row, 2 * sizeU * (row + 1)), line);
    }
  }
});

const columnCorrelationsJob = defineJob<PowerInput>('columnCorrelations', (input, chunk, checkpoint) => {
  const { aperture, sizeU, sizeV, planes } = input;
  const { rows } = aperture.panel;
  const fft = fftOf(input, sizeV);
  const [line, u, v, lags] = [complexLine(sizeV), complexLine(sizeV), complexLine(sizeV), complexLine(sizeV)];
  const [even, difference, mixed] = [complexLine(sizeV), complexLine(sizeV), complexLine(sizeV)];
  const [first, end] = chunkBounds(chunk, LINES_PER_CHUNK, sizeU);
  for (let column = first; column < end; column++) {
    checkpoint();
    for (const [component, spectrum] of [u, v].entries()) {
      copyStrided(at(planes, component).subarray(2 * column), 2 * sizeU, line, 2, rows);
      fft.transform(spectrum, line);
    }
    for (let re = 0; re < 2 * sizeV; re += 2) {
      const uu = u[re]! ** 2 + u[re + 1]! ** 2;
      const vv = v[re]! ** 2 + v[re + 1]! ** 2;
      even[re] = uu + vv;
      difference[re] = uu - vv;
      mixed[re] = 2 * (u[re]! * v[re]! + u[re + 1]! * v[re + 1]!);
    }
    for (const [plane, spectrum] of [even, difference, mixed].entries()) {
      fft.inverseTransform(lags, spectrum);
      copyStrided(lags, 2, at(planes, plane).subarray(2 * column), 2 * sizeU, rows);
    }
  }
});

const weightedSumJob = defineJob<PowerInput>('weightedSum', (input, chunk, checkpoint) => {
  const { aperture, sizeU, planes, partials } = input;
  const { panel, radiation, wavelengthM } = aperture;
  const wavenumber = (2 * Math.PI) / wavelengthM;
  const [even, difference, mixed] = [complexLine(sizeU), complexLine(sizeU), complexLine(sizeU)];
  const [first, end] = chunkBounds(chunk, LINES_PER_CHUNK, panel.rows);
  for (let rowLag = first; rowLag < end; rowLag++) {
    checkpoint();
    for (const [plane, lags] of [even, difference, mixed].entries()) {
      fftOf(input, sizeU).inverseTransform(
        lags,
        at(planes, plane).subarray(2 * sizeU * rowLag, 2 * sizeU * (rowLag + 1)),
      );
    }
    // Rows count downward, against v.
    const y = -wavenumber * rowLag * panel.pitchVM;
    let total = 0;
    for (let columnLag = 1 - panel.columns; columnLag < panel.columns; columnLag++) {
      const x = wavenumber * columnLag * panel.pitchUM;
      const squared = x * x + y * y;
      const weight = mutualPower(radiation, Math.sqrt(squared));
      const re = 2 * ((columnLag + sizeU) % sizeU);
      total += weight.even * even[re]!;
      if (squared > 0)
        total += (weight.turning * ((x * x - y * y) * difference[re]! + 2 * x * y * mixed[re]!)) / squared;
    }
    // The opposite offsets add the complex conjugate.
    partials[rowLag] = rowLag === 0 ? total : 2 * total;
  }
});

/** The coherent power that leaves a surface into its front half-space. */
export function radiatedPowerW(team: Team, aperture: Aperture): number {
  const { panel, wavelengthM } = aperture;
  const sizeU = paddedSize(panel.columns);
  const input: PowerInput = {
    aperture,
    sizeU,
    sizeV: paddedSize(panel.rows),
    planes: [0, 1, 2].map(() => sharedFloat64(2 * sizeU * panel.rows)),
    partials: sharedFloat64(panel.rows),
  };
  const [spectra, correlations, weighting] = team.split([2, 10, 4]);
  spectra.forEachChunk(rowSpectraJob, input, Math.ceil(panel.rows / LINES_PER_CHUNK));
  correlations.forEachChunk(columnCorrelationsJob, input, Math.ceil(sizeU / LINES_PER_CHUNK));
  weighting.forEachChunk(weightedSumJob, input, Math.ceil(panel.rows / LINES_PER_CHUNK));
  const total = Math.max(0, sum(input.partials));
  return ((cellAreaM2(panel) / wavelengthM) ** 2 * total) / (2 * FREE_SPACE_IMPEDANCE_OHM);
}
