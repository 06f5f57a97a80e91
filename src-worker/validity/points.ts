import { formatCount, formatLength, plural, quoted } from '../../src-shared/format.ts';
import { radiatingPanels } from '../../src-shared/cells/sides.ts';
import type { Panel } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedInt32 } from '../parallel/shared-memory.ts';
import { liesOnTransmitter, rangeFromM } from '../physics/direct-path.ts';
import type { StudyContext } from '../studies/solver.ts';
import { darkSide, leastValidRangeM, NEAR_WAVELENGTHS, placeOf } from './nearness.ts';

const POINTS_PER_CHUNK = 65_536;
const [IN_FRONT, ON_TRANSMITTER, NEAR_TRANSMITTER, NEAR_PANEL] = [0, 1, 2, 3];

interface CensusInput {
  points: PointSet;
  panels: Panel[];
  transmitter: Transmitter | undefined;
  wavelengthM: number;
  /** By the indices above, with one from NEAR_PANEL onward for each panel. */
  counts: Int32Array;
}

const censusJob = defineJob<CensusInput>('census', (input, chunk, checkpoint) => {
  const { points, panels, transmitter, wavelengthM, counts } = input;
  const [first, end] = chunkBounds(chunk, POINTS_PER_CHUNK, pointCount(points));
  for (const [panelIndex, panel] of panels.entries()) {
    checkpoint();
    for (let index = first; index < end; index++) {
      const place = placeOf(panel, pointAt(points, index), wavelengthM);
      if (place === 'tooNear') Atomics.add(counts, NEAR_PANEL + panelIndex, 1);
      if (place !== 'behind' && counts[IN_FRONT] === 0) counts[IN_FRONT] = 1;
    }
  }
  if (transmitter?.type !== 'antenna') return;
  for (let index = first; index < end; index++) {
    const rangeM = rangeFromM(transmitter, pointAt(points, index));
    if (liesOnTransmitter(rangeM, wavelengthM)) Atomics.add(counts, ON_TRANSMITTER, 1);
    else if (rangeM < NEAR_WAVELENGTHS * wavelengthM) Atomics.add(counts, NEAR_TRANSMITTER, 1);
  }
});

/** Of points that get the field of these surfaces, and the direct path from this transmitter if one is given. */
export function warnOfPoints(
  context: StudyContext,
  points: PointSet,
  surfaces: readonly Surface[],
  transmitter?: Transmitter,
): void {
  const { wavelengthM } = context;
  const count = pointCount(points);
  const faces = surfaces.flatMap((surface) => radiatingPanels(surface).map((panel) => ({ surface, panel })));
  const panels = faces.map(({ panel }) => panel);
  const counts = sharedInt32(NEAR_PANEL + panels.length);
  const input = { points, panels, transmitter, wavelengthM, counts };
  context.team.forEachChunk(censusJob, input, Math.ceil(count / POINTS_PER_CHUNK));

  for (const [index, { surface, panel }] of faces.entries()) {
    const tooNear = at(counts, NEAR_PANEL + index);
    if (tooNear === 0) continue;
    context.warn(
      `has ${formatCount(tooNear)} of ${plural(count, 'point')} too near the cells of ${quoted(surface.id)}. ` +
        `The model holds from ${formatLength(leastValidRangeM(panel, wavelengthM), 3)} outward, and closer values are not reliable.`,
    );
  }
  if (surfaces.length > 0 && !context.scenario.site && counts[IN_FRONT] === 0)
    context.warn(
      `lies wholly ${darkSide(surfaces, 'the surfaces')}, or in their plane, where they send nothing. A mode's through decides which side it leaves from.`,
    );

  if (!transmitter) return;
  const [on, near] = [at(counts, ON_TRANSMITTER), at(counts, NEAR_TRANSMITTER)];
  const name = quoted(transmitter.id);
  if (on > 0) context.warn(`has ${plural(on, 'point')} on the transmitter ${name}. The direct path is left out there.`);
  if (near > 0) {
    context.warn(
      `has ${plural(near, 'point')} within ${NEAR_WAVELENGTHS} wavelengths of the transmitter ${name}, where its direct field is not reliable.`,
    );
  }
}
