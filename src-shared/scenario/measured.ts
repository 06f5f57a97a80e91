import { z } from 'zod';
import { fileOf, loadedWith, type Measurement } from './contents.ts';
import { described } from './primitives.ts';

const column = (title: string, what: string) =>
  described(z.string().min(1).max(200), title, `The header of the ${what}, or the column's number from 1.`).optional();

export const measuredSchema = described(
  loadedWith<{ content: Measurement }>()(
    z.strictObject({
      file: described(fileOf('measurement'), 'File', 'A table, as CSV or text.'),
      xColumn: column('X column', 'angles, distances, frequencies or swept values'),
      yColumn: column('Y column', 'measured levels'),
    }),
  ),
  'Measurement',
  'Drawn over the curve, with the mean and RMS difference.',
);
