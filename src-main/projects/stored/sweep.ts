import { z } from 'zod';
import { type Step, stepReader, type SweepData } from '../../../src-shared/results/sweep.ts';
import type { StudyData } from '../../../src-shared/results/types.ts';
import { type StudyOf, studySchema, type StudyType } from '../../../src-shared/scenario/studies.ts';
import { isSweep, type SingleStudy, type SingleType, type Sweep, valuesOf } from '../../../src-shared/sweep/steps.ts';
import { unitNamed } from '../../../src-shared/math/named-units.ts';
import { measured, objectOf, size } from './parts.ts';

type SchemaOf = <T extends StudyType>(type: T, study: StudyOf<T>) => z.ZodType<StudyData[T]>;

const indices = z.instanceof(Uint32Array);

const packedSweep = objectOf<SweepData>({
  swept: studySchema.refine((study): study is SingleStudy => !isSweep(study)),
  parameter: z.strictObject({ title: z.string(), unit: z.string().refine(unitNamed) }),
  steps: z.strictObject({
    shapes: z.array(z.string()),
    shapeIndices: indices,
    offsets: indices,
    bytes: z.instanceof(Uint8Array),
  }),
  designHz: size.optional(),
  measured,
});

/** Each must unpack to what its study would give by itself. */
function areStepsSound(sweep: Sweep, data: SweepData, schemaOf: SchemaOf): boolean {
  const count = valuesOf(sweep).length + (data.designHz === undefined ? 0 : 1);
  if (data.steps.shapeIndices.length !== count) return false;
  let last: { study: unknown; schema: z.ZodType } | undefined;
  const isSound = <T extends SingleType>({ type, study, data: stepData }: Step<T>): boolean => {
    if (last?.study !== study) last = { study, schema: schemaOf(type, study) };
    return last.schema.safeParse(stepData).success;
  };
  try {
    const stepAt = stepReader(sweep, data);
    return data.steps.shapeIndices.every((_, index) => isSound(stepAt(index)));
  } catch {
    return false;
  }
}

export const sweepData = (sweep: Sweep, schemaOf: SchemaOf): z.ZodType<SweepData> =>
  packedSweep.refine((data) => areStepsSound(sweep, data, schemaOf), "its steps are not those of the study's values");
