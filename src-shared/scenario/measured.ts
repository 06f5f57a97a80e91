import { z } from 'zod';
import { CURVE_KEYS } from '../sweep/curves.ts';
import { fileOf, loadedWith, type Measurement } from './contents.ts';
import { count, described, reference } from './primitives.ts';

const column = (title: string, what: string) =>
  described(z.string().min(1).max(200), title, `The header of the ${what}, or the column's number from 1.`).optional();

const unit = (title: string, examples: string) =>
  described(z.string().min(1).max(20), title, `Such as ${examples}; that of the header unless given.`).optional();

const measuredWith = <Choice extends z.ZodRawShape>(choice: Choice) =>
  described(
    loadedWith<{ content: Measurement }>()(
      z.strictObject({
        file: described(fileOf('measurement'), 'File', 'A table, as CSV or text.'),
        ...choice,
        xColumn: column('X column', 'angles, distances, frequencies or swept values'),
        xUnit: unit('X unit', 'GHz, mm or deg'),
        yColumn: column('Y column', 'measured levels'),
        yUnit: unit('Y unit', 'dBm, dBsm or dBµV/m'),
        offsetDb: described(
          z.number().min(-1000).max(1000).meta({ quantity: 'ratio' }),
          'Offset',
          "Added to each measured level, as for a cable's loss, after any alignment.",
        ).optional(),
        align: described(
          z.enum(['none', 'peak', 'mean']),
          'Align',
          "Shifts levels that are only relative, so that the highest or the mean is the model's.",
        ).default('none'),
      }),
    ),
    'Measurement',
    'Drawn over the curve, with the mean and RMS difference.',
  );

export const measuredSchema = measuredWith({});

export const measuredCutSchema = measuredWith({
  cut: described(
    z.enum(['azimuth', 'elevation']),
    'Cut',
    'The angle that was turned; the first that the pattern has unless given.',
  ).optional(),
});

export const measuredSweepSchema = measuredWith({
  curve: described(z.enum(CURVE_KEYS), 'Curve', "What was measured; the sweep's first curve unless given.").optional(),
  receiver: described(reference('receivers'), 'Receiver', 'Of a link; the first unless given.').optional(),
  point: described(count, 'Point', 'Of a field at points, counted from 1; the first unless given.').optional(),
});

export type MeasuredKeys = z.output<typeof measuredSchema>;
