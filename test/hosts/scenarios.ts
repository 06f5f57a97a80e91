// Scenarios whose field has a closed form. The app's specs use them too, so nothing here needs Vitest.

const WAVELENGTH_M = 0.1;
const PITCH_M = 0.02;
const CELLS = 20;
const RANGE_M = 1000;

/** Of a metal plate, far along its normal: |E| = E₀A/(λr). */
export const PLATE_FIELD_V_PER_M = (CELLS * PITCH_M) ** 2 / (WAVELENGTH_M * RANGE_M);

export const plate = (name = 'Plate', { cells = CELLS, pixels = 8 } = {}) => ({
  version: 1,
  name,
  frequencyHz: 299_792_458 / WAVELENGTH_M,
  transmitters: [{ id: 'wave', type: 'planeWave', from: [1, 0, 0], fieldVPerM: 1 }],
  surfaces: [
    {
      id: 'plate',
      center: [0, 0, 0],
      normal: [1, 0, 0],
      columns: cells,
      rows: cells,
      pitchM: [PITCH_M, PITCH_M],
      radiation: 'reciprocal',
      modes: [{ profile: { type: 'uniform' } }],
    },
  ],
  studies: [
    { id: 'far', type: 'points', points: [[RANGE_M, 0, 0]] },
    {
      id: 'map',
      type: 'map',
      center: [10, 0, 0],
      uAxis: [1, 0, 0],
      vAxis: [0, 1, 0],
      sizeM: [4, 4],
      pixels: [pixels, pixels],
    },
  ],
});

/** Minutes of work by the reference method, so it is still running whenever a test looks. */
export const endless = (name = 'Endless') => plate(name, { cells: 200, pixels: 1000 });

/** A cell that reflects this share of the field, at 180°, from 1 to 5 GHz. */
export const touchstone = (magnitude: number) => `# GHz S MA R 50\n1 ${magnitude} 180\n5 ${magnitude} 180\n`;

/** The plate with one state, so that its field is that state's magnitude times the metal's. */
export function plateWithCell(file: string) {
  const draft = plate();
  Object.assign(draft.surfaces[0], { cell: { states: [{ file }] } });
  return draft;
}
