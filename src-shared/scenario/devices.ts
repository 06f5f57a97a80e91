import { z } from 'zod';
import { type AntennaCuts, fileOf, loadedWith } from './contents.ts';
import { angleDeg, described, id, point, powerDbm, tag, vector } from './primitives.ts';

export const polarizationSchema = described(
  z.union([
    z.enum(['vertical', 'horizontal', 'rhcp', 'lhcp']),
    z
      .strictObject({ slantDeg: described(angleDeg, 'Slant', 'From vertical toward horizontal: cos γ·V + sin γ·H.') })
      .meta({ title: 'Slant' }),
  ]),
  'Polarization',
  'Vertical unless given. A dipole takes none: its axis decides.',
);

const aimAt = described(point, 'Aim at', 'A point on the boresight.');

const antennaSchema = described(
  z.discriminatedUnion('pattern', [
    described(
      z.strictObject({ pattern: tag('isotropic'), aimAt: aimAt.optional() }),
      'Isotropic',
      '0 dBi in every direction. Aim it at the panel, so that its polarization is even across the panel.',
    ),
    described(
      z.strictObject({
        pattern: tag('dipole'),
        axis: described(vector, 'Axis', 'The direction of the wire.').default([0, 0, 1]),
      }),
      'Half-wave dipole',
      '2.15 dBi, polarized along its axis.',
    ),
    described(
      z.strictObject({
        pattern: tag('cosine'),
        gainDbi: described(
          z.number().min(3.01).max(80).meta({ quantity: 'gain' }),
          'Gain',
          'On the boresight. The least, 3.01 dBi, lights a half-space evenly.',
        ),
        aimAt,
      }),
      'Cosine beam',
      'A horn or a patch: a power of the cosine in front, and nothing behind.',
    ),
    described(
      loadedWith<{ content: AntennaCuts }>()(
        z.strictObject({
          pattern: tag('file'),
          file: described(fileOf('antenna'), 'File', 'MSI Planet: .msi or .pln.'),
          aimAt: described(point, 'Aim at', "Where the file's 0° points."),
        }),
      ),
      'From a file',
      "A maker's horizontal and vertical cuts.",
    ),
  ]),
  'Antenna',
  'The gain pattern.',
);

const placedAntenna = {
  position: described(point, 'Position', "The antenna's phase centre."),
  antenna: antennaSchema.default({ pattern: 'isotropic' }),
  polarization: polarizationSchema.optional(),
};

const phaseDeg = described(angleDeg, 'Phase', 'Added to the phase of the whole wave.').default(0);

export const transmitterSchema = z.discriminatedUnion('type', [
  described(
    z.strictObject({
      id,
      type: tag('planeWave'),
      from: described(vector, 'Comes from', 'A vector that points at the source.'),
      fieldVPerM: described(
        z.number().min(1e-15).max(1e9).meta({ quantity: 'field' }),
        'Field',
        "The peak amplitude. Its phase is zero at the world's origin.",
      ),
      polarization: polarizationSchema.optional(),
      phaseDeg,
    }),
    'Plane wave',
    'A source so far away that its wavefront is flat.',
  ),
  described(
    z.strictObject({
      id,
      type: tag('antenna'),
      position: placedAntenna.position,
      powerDbm: described(powerDbm, 'Power', 'Fed to the antenna.'),
      antenna: placedAntenna.antenna,
      polarization: placedAntenna.polarization,
      phaseDeg,
    }),
    'Antenna',
    'A source at a point, with a spherical wavefront.',
  ),
]);

export const receiverSchema = described(
  z.strictObject({ id, ...placedAntenna }),
  'Receiver',
  'An antenna whose received power a link study reports.',
);

export const noiseSchema = described(
  z.strictObject({
    bandwidthHz: described(
      z.number().min(1e-3).max(1e13).meta({ quantity: 'frequency' }),
      'Bandwidth',
      "The receivers' noise bandwidth.",
    ),
    figureDb: described(
      z.number().min(0).max(200).meta({ quantity: 'ratio' }),
      'Noise figure',
      'Above the thermal noise at 290 K.',
    ).default(0),
  }),
  'Noise',
  'With it, links and coverage also give SNR, SINR and capacity.',
);

export type Noise = z.output<typeof noiseSchema>;
export type Polarization = z.output<typeof polarizationSchema>;
export type Antenna = z.output<typeof antennaSchema>;
export type Transmitter = z.output<typeof transmitterSchema>;
export type Receiver = z.output<typeof receiverSchema>;
/** A receiver, or a transmitter that has a position. */
export type PlacedAntenna = Omit<Receiver, 'id'>;
