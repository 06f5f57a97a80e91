import { z } from 'zod';
import { type ChannelData, type CoverageData, PATH_KINDS } from '../../../src-shared/results/site.ts';
import { noiseSchema } from '../../../src-shared/scenario/devices.ts';
import type { StudyOf } from '../../../src-shared/scenario/studies.ts';
import { doubles, finite, objectOf, outlines, size } from './parts.ts';

export function coverageData({ pixels }: StudyOf<'coverage'>): z.ZodType<CoverageData> {
  const count = pixels[0] * pixels[1];
  return objectOf<CoverageData>({
    isInside: z
      .instanceof(Uint8Array)
      .refine((flags) => flags.length === count && flags.every((flag) => flag <= 1), `it must hold ${count} flags`),
    withoutW: doubles(count),
    withW: doubles(count),
    noise: noiseSchema.extend({ interferenceW: doubles(count) }).optional(),
    receivers: z.array(z.strictObject({ receiver: z.string(), withoutW: size, withW: size })),
    outlinesM: outlines,
  });
}

function haveOneLength({
  kinds,
  nameIndices,
  delayS,
  azimuthDeg,
  elevationDeg,
  powerW,
  phaseDeg,
}: ChannelData): boolean {
  return [nameIndices, delayS, azimuthDeg, elevationDeg, powerW, phaseDeg].every(
    ({ length }) => length === kinds.length,
  );
}

const sharesOutVertices = ({ kinds, firstVertex, verticesM }: ChannelData): boolean =>
  firstVertex.length === kinds.length + 1 &&
  firstVertex.every((first, path) => (path === 0 ? first === 0 : first >= firstVertex[path - 1]!)) &&
  3 * firstVertex.at(-1)! === verticesM.length;

export const channelData = (): z.ZodType<ChannelData> =>
  objectOf<ChannelData>({
    kinds: z
      .instanceof(Uint8Array)
      .refine((kinds) => kinds.every((kind) => kind < PATH_KINDS.length), 'it holds an unknown kind of path'),
    nameIndices: z.instanceof(Int32Array),
    names: z.array(z.string()),
    delayS: finite,
    azimuthDeg: finite,
    elevationDeg: finite,
    powerW: finite.refine((values) => values.every((powerW) => powerW >= 0), 'it must hold numbers from 0 up'),
    phaseDeg: finite,
    verticesM: finite,
    firstVertex: z.instanceof(Int32Array),
  })
    .refine(haveOneLength, 'its lists must all have one length')
    .refine(
      ({ nameIndices, names }) => nameIndices.every((index) => index >= 0 && index < names.length),
      'a path has no name',
    )
    .refine(sharesOutVertices, 'its corners do not fit its paths');
