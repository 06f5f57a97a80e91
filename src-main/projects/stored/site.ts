import { z } from 'zod';
import type { ChannelData, CoverageData } from '../../../src-shared/results/site.ts';
import type { StudyOf } from '../../../src-shared/scenario/studies.ts';

// UNBUILT
export const outlines = z.custom<Float64Array>();
export const coverageData = (_study: StudyOf<'coverage'>): z.ZodType<CoverageData> => z.custom<CoverageData>();
export const channelData = (): z.ZodType<ChannelData> => z.custom<ChannelData>();
