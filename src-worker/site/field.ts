import { pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import type { Field } from '../../src-shared/results/types.ts';
import type { FieldPath } from '../../src-shared/scenario/studies.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat32, sharedFloat64, sharedInt32 } from '../parallel/shared-memory.ts';
import type { Aperture } from '../physics/aperture.ts';
import { IM, RE } from '../physics/wave-batch.ts';
import { VALUES_PER_POINT } from '../solvers/point-solver.ts';
import type { StudyContext } from '../studies/solver.ts';
import { warnOfShutPoints, warnOfSite } from '../validity/site.ts';
import type { Launcher } from './optics/ray.ts';
import type { RaySink } from './rays/tracer.ts';
import { finishSurvey, planSurvey, type Survey, surveyChunk } from './survey.ts';

interface FieldInput {
  survey: Survey;
  paths: readonly FieldPath[];
  field: Field;
  openCount: Int32Array;
}

/** The field's three components. */
const AXES = [0, 1, 2].map((axis): Launcher => (ray) => {
  ray.fill(0, RE, IM + 3);
  ray[RE + axis] = 1;
});

const fieldJob = defineJob<FieldInput>('site field', ({ survey, paths, field, openCount }, chunk, checkpoint) => {
  const { first, sums } = surveyChunk(survey, chunk, checkpoint, AXES, ({ tracer, scatterer }, own) => {
    Atomics.add(openCount, 0, 1);
    const sink: RaySink = (ray, { isShaded }) => {
      for (let axis = 0; axis < 3 && !isShaded; axis++) {
        own[2 * axis]! += ray[RE + axis]!;
        own[2 * axis + 1]! += ray[IM + axis]!;
      }
    };
    if (paths.includes('direct')) tracer.traceDirect(sink);
    if (!paths.includes('site')) return;
    tracer.traceIndirect(sink);
    own[6] = scatterer.gather().mountedV2PerM2;
  });
  for (let point = first, at = 0; at < sums.length; point++, at += VALUES_PER_POINT) {
    field.coherentVPerM.set(sums.subarray(at, at + 6), 6 * point);
    field.diffuseVPerM[point] = Math.sqrt(Math.max(0, sums[at + 6]!));
  }
});

/** The chosen paths at a set of points in the scenario's site. The apertures are lit already, and none unless "surface" is chosen. */
export function fieldInSite(
  context: StudyContext,
  paths: readonly FieldPath[],
  apertures: Aperture[],
  points: PointSet,
): Field {
  const { team, summation } = context;
  const survey = planSurvey(context, apertures, points);
  const count = pointCount(points);
  const allocate = summation.choice === 'reference' ? sharedFloat64 : sharedFloat32;
  const field: Field = { points, coherentVPerM: allocate(6 * count), diffuseVPerM: allocate(count) };
  const openCount = sharedInt32(1);
  team.forEachChunk(fieldJob, { survey, paths, field, openCount }, survey.chunkCount);
  warnOfSite(context, [], paths.includes('surface'));
  warnOfShutPoints(context, points, openCount[0]!);
  const accuracy = finishSurvey(survey, summation);
  return accuracy ? { ...field, accuracy } : field;
}
