// What a stored result must look like before anything draws it. A key that is added after a release must be optional.

import { z } from 'zod';
import type { LinkRow, Lobe, StudyData } from '../../../src-shared/results/types.ts';
import { noiseSchema } from '../../../src-shared/scenario/devices.ts';
import type { StudyOf, StudyType } from '../../../src-shared/scenario/studies.ts';
import { mapData, pointsData } from './field.ts';
import { doubles, measured, number, objectOf, size } from './parts.ts';
import { channelData, coverageData } from './site.ts';
import { sweepData } from './sweep.ts';

const lobe = objectOf<Lobe>({ rcsDbsm: number, azimuthDeg: number, elevationDeg: number }).nullable();

const linkRow = objectOf<LinkRow>({
  receiver: z.string(),
  surfaceW: size,
  directW: size,
  siteW: size,
  diffuseW: size,
  totalW: size,
  interferenceW: size.optional(),
});

const DATA: { [T in StudyType]: (study: StudyOf<T>) => z.ZodType<StudyData[T]> } = {
  points: pointsData,
  map: mapData,
  spreading: ({ distancesM }) =>
    objectOf<StudyData['spreading']>({
      fieldVPerM: doubles(distancesM.length),
      farFieldV: size,
      fraunhoferM: size,
      sphericalFromM: size.nullable(),
      measured,
    }),
  pattern: ({ azimuthDeg, elevationDeg }) =>
    objectOf<StudyData['pattern']>({
      rcsM2: doubles(azimuthDeg.count * elevationDeg.count),
      peak: lobe,
      azimuthWidthDeg: number.nullable(),
      elevationWidthDeg: number.nullable(),
      highestSideLobe: lobe,
      measured,
    }),
  link: () => objectOf<StudyData['link']>({ rows: z.array(linkRow), noise: noiseSchema.optional() }),
  coverage: coverageData,
  channel: channelData,
  sweep: (study) => sweepData(study, dataSchemaOf),
  frequencySweep: (study) => sweepData(study, dataSchemaOf),
};

export const dataSchemaOf = <T extends StudyType>(type: T, study: StudyOf<T>): z.ZodType<StudyData[T]> =>
  DATA[type](study);
