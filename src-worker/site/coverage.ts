// The power that an isotropic antenna takes in at each point, with the panels and without them.

import { pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { Polarization } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, sharedInt32, sharedUint8 } from '../parallel/shared-memory.ts';
import type { Aperture } from '../physics/aperture.ts';
import { receivedPowerW } from '../physics/reception.ts';
import type { StudyContext } from '../studies/solver.ts';
import { listenerOf } from './background.ts';
import { signalOf } from './optics/ray.ts';
import { addCellSignals } from './panel/cell-signals.ts';
import { strongestSignal, type Tunable } from './panel/refocus.ts';
import type { RaySink } from './rays/tracer.ts';
import { finishSurvey, planSurvey, type Survey, surveyChunk } from './survey.ts';

/** A side whose cells are set anew for each point: its field at Γ = 1, and the aperture that holds the rest. */
export interface Refocused extends Tunable {
  unit: Aperture;
  aperture: number;
}

export interface Levels {
  isInside: Uint8Array;
  withoutW: Float64Array;
  withW: Float64Array;
}

interface CoverageInput extends Levels {
  /** Of the open points that no ray reaches without the panels. */
  rayless: Int32Array;
  survey: Survey;
  polarization: Polarization | undefined;
  refocused: Refocused[];
}

const coverageJob = defineJob<CoverageInput>('coverage', (input, chunk, checkpoint) => {
  const { survey, polarization, refocused, isInside, withoutW, withW, rayless } = input;
  const { launch } = listenerOf({ position: [0, 0, 0], antenna: { pattern: 'isotropic' }, polarization });
  const powerW = (squared: number): number => receivedPowerW(squared, wavelengthAt(survey.frequencyHz));
  const { first, sums, patches } = surveyChunk(
    survey,
    chunk,
    checkpoint,
    [launch],
    ({ tracer, scatterer }, own, point) => {
      const bare = new Float64Array(2);
      const sink: RaySink = (ray, { isShaded }) => {
        const [re, im] = signalOf(ray, launch);
        bare[0]! += re;
        bare[1]! += im;
        if (isShaded) return;
        own[0]! += re;
        own[1]! += im;
      };
      tracer.traceDirect(sink);
      tracer.traceIndirect(sink);
      const { bareV2PerM2, mountedV2PerM2 } = scatterer.gather();
      own[2] = mountedV2PerM2 / 2;
      isInside[point] = 0;
      if (bare[0] === 0 && bare[1] === 0) Atomics.add(rayless, 0, 1);
      withoutW[point] = powerW(bare[0]! ** 2 + bare[1]! ** 2 + bareV2PerM2 / 2);
    },
  );

  const sides = refocused.map((side) => ({
    ...side,
    signals: new Float64Array(2 * cellCount(side.unit.panel)),
    byPoint: Map.groupBy(patches[side.aperture]!, ({ point }) => point),
  }));
  for (let point = 0; 3 * point < sums.length; point++) {
    const [re, im] = [sums[3 * point]!, sums[3 * point + 1]!];
    const seen = sides.filter(({ byPoint }) => byPoint.has(point));
    for (const { signals, unit, byPoint } of seen) {
      checkpoint();
      signals.fill(0);
      for (const { patch } of byPoint.get(point)!) addCellSignals(signals, unit, patch);
    }
    const squared = seen.length > 0 ? strongestSignal([re, im], seen) ** 2 : re ** 2 + im ** 2;
    withW[first + point] = powerW(squared + Math.max(0, sums[3 * point + 2]!));
  }
});

export function coverageOf(
  context: StudyContext,
  points: PointSet,
  polarization: Polarization | undefined,
  apertures: Aperture[],
  refocused: Refocused[] = [],
): Levels & { raylessCount: number } {
  const count = pointCount(points);
  const survey = planSurvey(context, apertures, points, refocused.length > 0);
  const isInside = sharedUint8(count).fill(1);
  const levels = { isInside, withoutW: sharedFloat64(count), withW: sharedFloat64(count) };
  const rayless = sharedInt32(1);
  context.team.forEachChunk(coverageJob, { survey, polarization, refocused, rayless, ...levels }, survey.chunkCount);
  finishSurvey(survey, context.summation);
  return { ...levels, raylessCount: rayless[0]! };
}
