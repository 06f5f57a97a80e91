import { z } from 'zod';
import { list } from './list.ts';
import { measuredCutSchema, measuredSchema } from './measured.ts';
import { azimuthDeg, count, described, direction, elevationDeg, lengthM, point, reference, tag } from './primitives.ts';
import { channelStudySchema, coverageStudySchema } from './site-studies.ts';
import { mapPlane, studyId, transmitter } from './study-keys.ts';
import { frequencySweepStudySchema, sweepStudySchema } from './sweeps.ts';

const surface = described(
  reference('surfaces'),
  'Surface',
  'The one that is studied; the first unless given.',
).optional();

const paths = described(
  list(z.enum(['surface', 'direct', 'site'])).min(1),
  'Paths',
  'The waves that add up: by way of the surfaces, straight from the transmitter, and by way of walls, ground and edges.',
).default(['surface']);

const rangeOf = (angle: z.ZodNumber) =>
  z.strictObject({
    from: described(angle, 'From', 'The first angle.'),
    to: described(angle, 'To', 'The last angle.'),
    count: described(count, 'Samples', 'How many angles, both ends included.'),
  });

const pointsStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('points'),
    points: described(list(point).min(1), 'Points', 'Where the field is wanted.'),
    paths,
    transmitter,
  }),
  'Field at points',
  'The field vector at listed points.',
);

export const mapStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('map'),
    ...mapPlane,
    paths,
    transmitter,
  }),
  'Field map',
  'The field over a rectangle, as a heatmap.',
);

const spreadingStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('spreading'),
    toward: described(direction, 'Along', "The ray from the surface's centre."),
    distancesM: described(list(lengthM).min(1), 'Distances', "From the surface's centre."),
    windowWavelengths: described(
      z.number().min(0).max(1e6),
      'Window',
      'The side, in wavelengths, of the square that the field is averaged over.',
    ).default(3),
    measured: measuredSchema.optional(),
    surface,
    transmitter,
  }),
  'Spreading factor',
  'The field along a ray, beside a spherical wave.',
);

export const patternStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('pattern'),
    azimuthDeg: described(rangeOf(azimuthDeg), 'Azimuth', "From the surface's normal toward its right."),
    elevationDeg: described(rangeOf(elevationDeg), 'Elevation', "Toward the surface's top."),
    measured: measuredCutSchema.optional(),
    surface,
    transmitter,
  }),
  'Pattern',
  'The far field against direction, as bistatic radar cross-section.',
);

const linkStudySchema = described(
  z.strictObject({ id: studyId, type: tag('link'), transmitter }),
  'Link budget',
  'The power at each receiver, path by path.',
);

export const studySchema = z.discriminatedUnion('type', [
  mapStudySchema,
  patternStudySchema,
  spreadingStudySchema,
  linkStudySchema,
  pointsStudySchema,
  coverageStudySchema,
  channelStudySchema,
  sweepStudySchema,
  frequencySweepStudySchema,
]);

export type Study = z.output<typeof studySchema>;
export type StudyType = Study['type'];
export type StudyOf<T extends StudyType> = Extract<Study, { type: T }>;
export type AngleRange = StudyOf<'pattern'>['azimuthDeg'];
export type FieldPath = StudyOf<'map'>['paths'][number];
