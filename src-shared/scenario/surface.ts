import { z } from 'zod';
import { cellSchema } from './cell.ts';
import { type CellMatrix, fileOf, loadedWith } from './contents.ts';
import { list } from './list.ts';
import {
  angleDeg,
  complex,
  count,
  described,
  direction,
  fraction,
  id,
  lengthM,
  pairOf,
  point,
  reference,
  tag,
  vector,
} from './primitives.ts';

const centrePhase = described(angleDeg, 'Phase at the centre', "The phase that the panel's centre adds.").default(0);
const source = described(
  reference('transmitters'),
  'Designed for',
  'The transmitter that the phases are set for; the first unless given.',
).optional();
const toward = described(direction, 'Toward', 'Where the beam goes.');

const matrixOf = <T extends z.ZodType>(cell: T, what: string) =>
  list(list(cell).meta({ allowed: `a row of ${what}` })).meta({ allowed: `rows × columns of ${what}` });

const profileSchema = described(
  z.discriminatedUnion('type', [
    described(
      z.strictObject({
        type: tag('uniform'),
        phaseDeg: described(
          angleDeg,
          'Phase',
          'Unless given, 180°: a metal plate. For a mode that passes through, 0°: an open aperture.',
        ).optional(),
      }),
      'Mirror',
      'The same phase in every cell.',
    ),
    described(
      z.strictObject({ type: tag('anomalous'), toward, phaseDeg: centrePhase, source }),
      'Steer',
      'A constant phase gradient, which turns the reflection.',
    ),
    described(
      z.strictObject({ type: tag('collimate'), toward, phaseDeg: centrePhase, source }),
      'Collimate',
      "Steers, and also flattens a near transmitter's curved wavefront.",
    ),
    described(
      z.strictObject({
        type: tag('focus'),
        point: described(point, 'Focus point', 'Where the waves of all cells arrive in phase.'),
        phaseDeg: centrePhase,
        source,
      }),
      'Focus',
      'Gathers the wave at a point.',
    ),
    described(
      loadedWith<{ content: CellMatrix }>()(
        z.strictObject({
          type: tag('matrix'),
          phaseDeg: described(matrixOf(angleDeg, 'phases in degrees'), 'Phases', 'The phase of each cell.').optional(),
          magnitude: described(
            matrixOf(z.number().min(0).max(1000), 'magnitudes'),
            'Magnitudes',
            'The amplitude of each cell, beside its phase; 1 unless given.',
          ).optional(),
          states: described(
            matrixOf(z.int().min(0), 'state indices'),
            'States',
            "In place of phases: each cell's state, counted from 0. Needs discrete cells.",
          ).optional(),
          file: described(
            fileOf('matrix'),
            'File',
            'In place of typed values: CSV, text, NumPy .npy, or the hex string of an OpenSourceRIS board.',
          ).optional(),
          values: described(
            z.enum(['phaseDeg', 'phaseRad', 'states', 'complex']),
            'The file holds',
            'Phases in degrees or radians, state indices, or complex values of Γ.',
          ).optional(),
          entry: described(
            z.string().min(1).max(200),
            'Pattern',
            'Which one, in a file that holds several.',
          ).optional(),
        }),
      ),
      'Matrix',
      'Given cell by cell. Row 0 is the top and column 0 the left, seen from the front.',
    ),
    described(
      z.strictObject({
        type: tag('optimize'),
        maximize: described(
          list(reference('receivers')),
          'Serve',
          'The receivers to raise. With several, the weakest counts.',
        ),
        suppress: described(list(reference('receivers')), 'Suppress', 'The receivers to put in a null.').default([]),
        interferers: described(
          list(reference('transmitters')),
          'Cancel interference from',
          'Other transmitters, whose signals are put in a null at the served receivers.',
        ).optional(),
        source,
      }),
      'Optimise',
      'The best settings for chosen receivers, given the cells and all other paths.',
    ),
  ]),
  'Profile',
  'How the phase varies over the panel.',
);

const modeSchema = described(
  z.strictObject({
    profile: profileSchema,
    share: described(
      z.number().min(0).max(1e9),
      'Share',
      "This mode's part of the reradiated power. Shares are scaled to sum to 1.",
    ).default(1),
    through: described(
      z.boolean(),
      'Passes through',
      'The beam leaves from the back, as from a panel in a window.',
    ).default(false),
  }),
  'Mode',
  'One beam.',
);

export const budgetSchema = described(
  z.strictObject({
    reflectivity: described(
      fraction,
      'Reflectivity ρ',
      'The fraction of the power that is reflected like a wall, out of control.',
    ).default(0),
    scattering: described(
      fraction,
      'Scattering S',
      'S² of that reflection is diffuse, and the rest is specular.',
    ).default(0),
    dissipation: described(fraction, 'Dissipation τ', 'The fraction of the power that becomes heat.').default(0),
  }),
  'Power budget',
  'What is neither reflected nor dissipated, 1 − ρ − τ, leaves with the chosen phase.',
);

export const surfaceSchema = described(
  z.strictObject({
    id,
    center: described(point, 'Centre', 'The middle of the panel.'),
    normal: described(vector, 'Normal', 'The direction that the front faces.'),
    up: described(
      vector,
      'Up',
      "Toward the panel's top: [0, 0, 1] unless given, or [0, 1, 0] if the panel faces straight up or down.",
    ).optional(),
    columns: described(count, 'Columns', 'Cells from left to right.'),
    rows: described(count, 'Rows', 'Cells from top to bottom.'),
    pitchM: described(
      pairOf(lengthM.max(1000).meta({ quantity: 'length' }), ['width', 'height']),
      'Cell pitch',
      'From one cell to the next, across and down.',
    ),
    cell: cellSchema.optional(),
    modes: described(list(modeSchema).min(1), 'Modes', 'The beams. More than one splits the power.'),
    budget: budgetSchema.prefault({}),
    radiation: described(
      z.enum(['huygens', 'reciprocal']),
      'Radiation model',
      'Huygens is the published model. Reciprocal keeps the power budget when steering, and suits real hardware.',
    ).default('huygens'),
    polarization: described(
      z.strictObject({
        u: described(complex, 'Along u', "The part along the panel's rows."),
        v: described(complex, 'Along v', "The part along the panel's columns."),
      }),
      'Polarization conversion',
      'The polarization that the cells reradiate, whatever arrives. It is scaled to unit length.',
    ).optional(),
  }),
  'Surface',
  'A flat panel of cells.',
);

export type Profile = z.output<typeof profileSchema>;
export type Mode = z.output<typeof modeSchema>;
export type Budget = z.output<typeof budgetSchema>;
export type Surface = z.output<typeof surfaceSchema>;
export type Radiation = Surface['radiation'];
