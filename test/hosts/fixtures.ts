import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { PLATE_FIELD_V_PER_M } from './scenarios.ts';

export * from './scenarios.ts';
export { valueOf } from './socket-client.ts';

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

export const entryOf = <T>(draft: T, notes = '') => ({ key: randomUUID(), draft, notes });

/** The last column of the `far` study's table, over its closed form. */
export const farFieldRatio = (csv: string) => Number(csv.trim().split(',').at(-1)) / PLATE_FIELD_V_PER_M;
