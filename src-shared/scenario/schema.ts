import { z } from 'zod';
import { noiseSchema, receiverSchema, transmitterSchema } from './devices.ts';
import { SCENARIO_VERSION } from './limits.ts';
import { list } from './list.ts';
import { described, frequencySchema } from './primitives.ts';
import { siteSchema } from './site.ts';
import { studySchema } from './studies.ts';
import { surfaceSchema } from './surface.ts';

export const scenarioSchema = described(
  z.strictObject({
    $schema: described(
      z.string(),
      'JSON Schema',
      'Tells a text editor where the JSON Schema is. Reradia does not open it.',
    ).optional(),
    version: described(z.literal(SCENARIO_VERSION), 'Version', 'The version of this format.'),
    name: described(z.string().max(200), 'Name', 'Shown on pictures and reports.').optional(),
    frequencyHz: described(frequencySchema, 'Frequency', 'The carrier frequency.'),
    transmitters: described(
      list(transmitterSchema).min(1),
      'Transmitters',
      'The sources. A study turns on one of them.',
    ),
    surfaces: described(
      list(surfaceSchema),
      'Surfaces',
      'The panels. Their fields add. Only with a site may there be none.',
    ),
    receivers: described(list(receiverSchema), 'Receivers', 'The antennas that a link study reports on.').default([]),
    site: siteSchema.optional(),
    noise: noiseSchema.optional(),
    studies: described(list(studySchema), 'Studies', 'What to compute.'),
  }),
  'Reradia scenario',
  'Transmitters, reconfigurable intelligent surfaces, receivers, and the studies to run on them.',
);

/** Checked, with every default filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
/** As a user writes it. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
