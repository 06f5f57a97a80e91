import { z } from 'zod';
import { fileOf, loadedWith, type Trace } from './contents.ts';
import { list } from './list.ts';
import { angleDeg, described } from './primitives.ts';

const MAX_STATES = 1024;

const stateSchema = described(
  z.union([
    z
      .strictObject({
        magnitude: described(z.number().min(0).max(1000), 'Magnitude', '|Γ| as a ratio of fields: 0.89 is −1 dB.'),
        phaseDeg: described(angleDeg, 'Phase', 'The angle of Γ. A metal plate has 180°.'),
      })
      .meta({ title: 'Typed in' }),
    loadedWith<{ content: Trace }>()(
      z.strictObject({
        file: described(fileOf('touchstone'), 'File', 'Touchstone, version 1 or 2.'),
        parameter: described(
          z
            .string()
            .regex(/^[Ss](?:[1-9]{2}|[1-9]\d?[,_][1-9]\d?)$/, 'must name an S-parameter, such as "S11" or "S21".'),
          'Parameter',
          'S11 for a cell that reflects, and S21 for one that transmits.',
        ).default('S11'),
      }),
    ).meta({ title: 'From a file' }),
  ]),
  'State',
  'One setting of the cell.',
);

export const cellSchema = described(
  z.union([
    z
      .strictObject({
        phaseBits: described(
          z.int().min(1).max(16),
          'Phase bits',
          '1, 2 or 3 bits give 2, 4 or 8 evenly spaced phases, the first at 0°.',
        ),
      })
      .meta({ title: 'Ideal bits' }),
    loadedWith<{ metalContent: Trace }>()(
      z.strictObject({
        states: described(list(stateSchema).min(1).max(MAX_STATES), 'States', 'Counted from 0, in this order.'),
        metalReference: described(
          fileOf('touchstone'),
          'Metal reference',
          'S11 of a metal plate in place of the cell. A state from a file then has Γ = −S/S_metal.',
        ).optional(),
      }),
    ).meta({ title: 'List of states' }),
  ]),
  'Discrete cells',
  'Each cell takes its nearest state: ideal, typed in, or from Touchstone files. Without this, phase and amplitude are continuous.',
);

export type Cell = z.output<typeof cellSchema>;
export type CellState = z.output<typeof stateSchema>;

export const stateCount = (cell: Cell): number => ('phaseBits' in cell ? 2 ** cell.phaseBits : cell.states.length);
