import { z } from 'zod';
import { type MaterialName, MATERIALS } from '../site/materials.ts';
import { fileOf, type Footprints, loadedWith } from './contents.ts';
import { list } from './list.ts';
import { coordinateM, described, fraction, id, lengthM, pairOf } from './primitives.ts';

const materialSchema = described(
  z.union([
    z.enum([...(Object.keys(MATERIALS) as MaterialName[]), 'pec']),
    z
      .strictObject({
        permittivity: described(z.number().min(1).max(1e6), 'Permittivity', 'The real part, relative to vacuum.'),
        conductivitySPerM: described(z.number().min(0).max(1e9), 'Conductivity', 'In siemens per metre.'),
      })
      .meta({ title: 'Your own' }),
  ]),
  'Material',
  'One of ITU-R P.2040-3, a perfect conductor ("pec"), or your own.',
);

const finishSchema = z.strictObject({
  material: materialSchema,
  scattering: described(fraction, 'Scattering S', 'S² of the reflected power is diffuse.').default(0),
  lobeExponent: described(
    z.number().min(0).max(1000),
    'Lobe exponent α',
    'Gathers the diffuse power around the specular ray. Without it, scattering is Lambertian.',
  ).optional(),
});
const finish = finishSchema.shape;

const planPoint = pairOf(coordinateM, ['x', 'y']).meta({ allowed: 'a point [x, y] in metres' });

const levelSchema = z.strictObject({ heightM: described(coordinateM, 'Height', 'Its z.'), ...finish });

const wallSchema = described(
  z.strictObject({
    id,
    from: described(planPoint, 'From', 'One end, seen from above.'),
    to: described(planPoint, 'To', 'The other end.'),
    baseM: described(coordinateM, 'Base', 'The z of its lower edge.').default(0),
    heightM: described(lengthM, 'Height', 'From its base to its top.'),
    thicknessM: described(lengthM, 'Thickness', 'Makes it a slab, which also transmits. Opaque without.').optional(),
    ...finish,
  }),
  'Wall',
  'An upright rectangle.',
);

const buildingSchema = described(
  z.strictObject({
    id,
    footprint: described(list(planPoint), 'Footprint', 'Its corners in order, either way round.'),
    heightM: described(lengthM, 'Height', 'From the ground to its flat roof.'),
    ...finish,
  }),
  'Building',
  'An opaque block that stands on the ground.',
);

const geojsonSchema = described(
  loadedWith<{ content: Footprints }>()(
    z.strictObject({
      file: described(
        fileOf('geojson'),
        'File',
        'GeoJSON in longitude and latitude, as OpenStreetMap tools export it.',
      ),
      origin: described(
        z
          .tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)])
          .meta({ parts: ['longitude', 'latitude'], minItems: 2, maxItems: 2 }),
        'Origin',
        'The place of x = y = 0, with x to the east and y to the north; the middle of the file unless given.',
      ).optional(),
      defaultHeightM: described(lengthM, 'Default height', 'Of a building with neither height nor levels.').default(10),
      ...finish,
    }),
  ),
  'Imported buildings',
  'Footprints from a map.',
);

export const siteSchema = described(
  z.strictObject({
    ground: described(levelSchema, 'Ground', 'A level plane without end.').optional(),
    ceiling: described(levelSchema, 'Ceiling', 'A level plane without end, above everything.').optional(),
    walls: described(list(wallSchema), 'Walls', 'Single walls, as in a room or a corridor.').default([]),
    buildings: described(list(buildingSchema), 'Buildings', 'Footprints with a height.').default([]),
    geojson: geojsonSchema.optional(),
    maxReflections: described(z.int().min(0).max(6), 'Reflections', 'The most on one path.').default(2),
    diffraction: described(z.boolean(), 'Diffraction', 'Around one vertical or roof edge.').default(true),
  }),
  'Site',
  'The street or room around the panels. Without it, they are in free space.',
);

export type Material = z.output<typeof materialSchema>;
export type Finish = z.output<typeof finishSchema>;
export type Wall = z.output<typeof wallSchema>;
export type Site = z.output<typeof siteSchema>;
