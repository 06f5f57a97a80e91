import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Gives a maker of fresh folders, which all go when the file's tests end. */
export function useFolders() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'reradia-hosts-')));
  afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  return () => {
    const base = mkdtempSync(join(root, 'Zoë ø '));
    const workFolder = join(base, 'work');
    mkdirSync(workFolder);
    return { dataFolder: join(base, 'data'), workFolder };
  };
}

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

export const entryOf = <T>(draft: T, notes = '') => ({ key: randomUUID(), draft, notes });

/** The last column of the `far` study's table, over its closed form. */
export const farFieldRatio = (csv: string) => Number(csv.trim().split(',').at(-1)) / PLATE_FIELD_V_PER_M;

/** For a call that must succeed. */
export function valueOf(reply) {
  if (!reply.ok) throw new Error(`${reply.failure.kind}: ${reply.failure.message}`);
  return reply.value;
}

/** A cell that reflects this share of the field, at 180°, from 1 to 5 GHz. */
export const touchstone = (magnitude: number) => `# GHz S MA R 50\n1 ${magnitude} 180\n5 ${magnitude} 180\n`;

/** The plate with one state, so that its field is that state's magnitude times the metal's. */
export function plateWithCell(file: string) {
  const draft = plate();
  Object.assign(draft.surfaces[0], { cell: { states: [{ file }] } });
  return draft;
}
