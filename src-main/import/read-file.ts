import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { describeError, InputError } from '../errors.ts';

/** A user's file, refused if it is past the limit. */
export async function readUserFile(path: string): Promise<Buffer> {
  let bytes: Buffer | undefined;
  try {
    // A pipe has no size, so the read has a bound of its own.
    if ((await stat(path)).size <= MAX_FILE_BYTES)
      bytes = Buffer.concat((await createReadStream(path, { end: MAX_FILE_BYTES }).toArray()) as Buffer[]);
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${describeError(error)}.`, { cause: error });
  }
  if (!bytes || bytes.length > MAX_FILE_BYTES)
    throw new InputError(`${path}: is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  return bytes;
}
