import { z } from 'zod';
import { polarizationSchema } from './devices.ts';
import { described, powerDbm, reference, tag } from './primitives.ts';
import { mapPlane, studyId, transmitter } from './study-keys.ts';

export const coverageStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('coverage'),
    ...mapPlane,
    thresholdDbm: described(powerDbm, 'Threshold', 'The share of the area above this level is reported.').optional(),
    refocus: described(
      z.boolean(),
      'Refocus for each point',
      'Sets the panels anew for each point, which is the most that they can give there.',
    ).default(false),
    polarization: described(
      polarizationSchema,
      'Polarization',
      "Of the isotropic antenna at each point; the transmitter's unless given.",
    ).optional(),
    transmitter,
  }),
  'Coverage',
  'Received power over an area with the panels and without them, and the gain.',
);

export const channelStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('channel'),
    receiver: described(reference('receivers'), 'Receiver', 'The one whose paths are listed.'),
    transmitter,
  }),
  'Channel',
  "One receiver's paths: power against delay and against angle of arrival.",
);
