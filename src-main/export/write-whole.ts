import { randomBytes } from 'node:crypto';
import { realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describeError, InputError } from '../errors.ts';

export const hiddenPathIn = (folder: string): string => join(folder, `.reradia-${randomBytes(6).toString('hex')}.part`);

/** The file is either replaced whole or left as it was. */
export async function writeWhole(path: string, content: Iterable<Uint8Array>): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const hidden = hiddenPathIn(dirname(target));
  try {
    await writeFile(hidden, content, { flag: 'wx', flush: true });
    await rename(hidden, target);
  } catch (error) {
    await rm(hidden, { force: true }).catch(() => undefined);
    throw new InputError(`${path}: cannot be written: ${describeError(error)}.`, { cause: error });
  }
}
