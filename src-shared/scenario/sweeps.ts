import { z } from 'zod';
import { list } from './list.ts';
import { measuredSweepSchema } from './measured.ts';
import { described, frequencySchema, reference, tag } from './primitives.ts';
import { studyId, transmitter } from './study-keys.ts';

const MAX_TOGETHER = 100;

const study = described(reference('studies'), 'Study', 'The one that is repeated.');

export const sweepStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('sweep'),
    study,
    parameter: described(z.string(), 'Parameter', 'A JSON Pointer to a number, such as "/surfaces/0/columns".'),
    together: described(
      list(z.string()).max(MAX_TOGETHER),
      'Also set',
      "Pointers to more numbers that take the same value, as a square panel's rows do.",
    ).optional(),
    values: described(list(z.number()).min(1), 'Values', 'What the parameter is set to, in turn.'),
    measured: measuredSweepSchema.optional(),
    transmitter,
  }),
  'Sweep',
  'Another study, repeated for each value of one parameter.',
);

export const frequencySweepStudySchema = described(
  z.strictObject({
    id: studyId,
    type: tag('frequencySweep'),
    study,
    frequenciesHz: described(list(frequencySchema).min(1), 'Frequencies', 'Where the study is repeated.'),
    measured: measuredSweepSchema.optional(),
    transmitter,
  }),
  'Frequency sweep',
  'Another study over a band, while the cells keep their settings.',
);
