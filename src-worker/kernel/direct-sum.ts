import { cellUM, cellVM } from '../../src-shared/geometry/panel.ts';
import { clamp, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Checkpoint } from '../parallel/job.ts';
import type { Aperture } from '../physics/aperture.ts';
import { type PointSolver, VALUES_PER_POINT } from '../solvers/point-solver.ts';
import { referenceSum } from '../solvers/reference.ts';
import { kernel } from './instance.ts';
import { ditherOf, type Span, tileCells, tilesOf } from './tiles.ts';
import { flushed, kernelUnitsOf, scaleOf } from './units.ts';

const LANES = 4;

/** Copies a tile's fields times `factor`·e^{jπ·halfTurns}. */
function copyFields(
  { panel, fieldVPerM }: Aperture,
  to: Float32Array,
  across: Span,
  down: Span,
  factor: number,
  halfTurns: number,
): void {
  const cosine = factor * Math.cos(Math.PI * halfTurns);
  const sine = factor * Math.sin(Math.PI * halfTurns);
  let next = 0;
  for (let row = down.first; row < down.first + down.count; row++) {
    const start = 4 * (row * panel.columns + across.first);
    for (let index = start, end = start + 4 * across.count; index < end; index += 2) {
      const re = fieldVPerM[index]!;
      const im = fieldVPerM[index + 1]!;
      to[next++] = flushed(cosine * re - sine * im);
      to[next++] = flushed(cosine * im + sine * re);
    }
  }
}

function copyWeights(
  from: Float64Array,
  to: Float32Array,
  columns: number,
  across: Span,
  down: Span,
  factor: number,
): void {
  let next = 0;
  for (let row = down.first; row < down.first + down.count; row++) {
    const start = row * columns + across.first;
    for (let index = start; index < start + across.count; index++) to[next++] = flushed(from[index]! * factor);
  }
}

function sumBlock(aperture: Aperture, pointsM: readonly Vec3[], fields: Float64Array, checkpoint: Checkpoint): void {
  const { panel, wavelengthM, fieldVPerM, diffuseV2 } = aperture;
  const { maxPoints, maxTileColumns, maxTileRows, points, sums, cellFields, cellWeights, setTile, addTile } = kernel();
  const perMetre = 2 / wavelengthM;
  const padded = LANES * Math.ceil(pointsM.length / LANES);
  for (let index = 0; index < padded; index++) {
    const pointM = pointsM[Math.min(index, pointsM.length - 1)]!;
    points[index] = pointM[0] * perMetre;
    points[maxPoints + index] = pointM[1] * perMetre;
    points[2 * maxPoints + index] = pointM[2] * perMetre;
  }
  sums.fill(0);

  const fieldScale = scaleOf(fieldVPerM);
  const diffuseScale = diffuseV2 ? scaleOf(diffuseV2) : 0;
  const [pitchU, pitchV] = [panel.pitchUM * perMetre, panel.pitchVM * perMetre];
  const tiles = tilesOf(panel.columns, panel.rows, tileCells(pitchU, maxTileColumns), tileCells(pitchV, maxTileRows));
  let tile = 0;
  for (const [across, down] of tiles) {
    const dither = ditherOf(tile++);
    checkpoint();
    copyFields(aperture, cellFields, across, down, 1 / fieldScale, dither);
    if (diffuseV2) copyWeights(diffuseV2, cellWeights, panel.columns, across, down, 1 / diffuseScale);
    const centreU = cellUM(panel, across.first + (across.count - 1) / 2) * perMetre;
    const centreV = cellVM(panel, down.first + (down.count - 1) / 2) * perMetre;
    setTile(across.count, down.count, centreU, centreV, pitchU, pitchV, dither);
    addTile(padded, aperture.radiation === 'reciprocal', diffuseV2 !== null);
  }

  const { voltsPerMetre: factor, diffuseV2: diffuseFactor } = kernelUnitsOf(aperture);
  for (let index = 0; index < pointsM.length; index++) {
    for (let re = 0; re < 6; re += 2) {
      fields[VALUES_PER_POINT * index + re] = -factor * sums[(re + 1) * maxPoints + index]!;
      fields[VALUES_PER_POINT * index + re + 1] = factor * sums[re * maxPoints + index]!;
    }
    fields[VALUES_PER_POINT * index + 6] = diffuseFactor * sums[6 * maxPoints + index]!;
  }
}

/** Float32 places a cell within a millionth of a wavelength or so, which is too rough for a point this near to it. */
const TOUCHING_WAVELENGTHS = 0.01;

function touchesCell({ panel, wavelengthM }: Aperture, pointM: Vec3): boolean {
  const reachM = TOUCHING_WAVELENGTHS * wavelengthM;
  if (pointM[2] > reachM) return false;
  const besideM = (offsetM: number, pitchM: number, cells: number): number => {
    const place = offsetM / pitchM + (cells - 1) / 2;
    return pitchM * (place - clamp(Math.round(place), 0, cells - 1));
  };
  return (
    Math.hypot(
      besideM(pointM[0], panel.pitchUM, panel.columns),
      besideM(pointM[1], panel.pitchVM, panel.rows),
      pointM[2],
    ) < reachM
  );
}

/** The reference sum on the SIMD kernel. A point's result does not depend on which others are summed with it. */
export const directSum: PointSolver = (aperture, localPointsM, checkpoint) => {
  const { maxPoints } = kernel();
  const fields = new Float64Array(VALUES_PER_POINT * localPointsM.length);
  for (let first = 0; first < localPointsM.length; first += maxPoints) {
    sumBlock(
      aperture,
      localPointsM.slice(first, first + maxPoints),
      fields.subarray(VALUES_PER_POINT * first),
      checkpoint,
    );
  }
  for (let index = 0; index < localPointsM.length; index++) {
    const pointM = localPointsM[index]!;
    if (touchesCell(aperture, pointM))
      fields.set(referenceSum(aperture, [pointM], checkpoint), VALUES_PER_POINT * index);
  }
  return fields;
};
