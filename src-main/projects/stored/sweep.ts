import { z } from 'zod';
import type { SweepData } from '../../../src-shared/results/sweep.ts';
import type { StudyData } from '../../../src-shared/results/types.ts';
import type { Measurement } from '../../../src-shared/scenario/contents.ts';
import type { StudyOf, StudyType } from '../../../src-shared/scenario/studies.ts';

type SchemaOf = <T extends StudyType>(type: T, study: StudyOf<T>) => z.ZodType<StudyData[T]>;

// UNBUILT
export const measured = z.custom<Measurement>().optional();
export const sweepData = (_study: StudyOf<'sweep' | 'frequencySweep'>, _schemaOf: SchemaOf): z.ZodType<SweepData> =>
  z.custom<SweepData>();
