import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { describeError, InputError } from '../errors.ts';

export function checkFileSize(fileName: string, sizeBytes: number): void {
  if (sizeBytes > MAX_FILE_BYTES)
    throw new InputError(`${fileName}: is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

/** A user's file, refused if it is past the limit. */
export async function readUserFile(path: string): Promise<Buffer> {
  const unreadable = (cause: unknown): never => {
    throw new InputError(`${path}: cannot be read: ${describeError(cause)}.`, { cause });
  };
  checkFileSize(path, (await stat(path).catch(unreadable)).size);
  // A pipe has no size, so the read has a bound of its own.
  const pieces = await createReadStream(path, { end: MAX_FILE_BYTES }).toArray().catch(unreadable);
  const bytes = Buffer.concat(pieces as Buffer[]);
  checkFileSize(path, bytes.length);
  return bytes;
}
