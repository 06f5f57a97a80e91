/** The user can mend this, and the message says how. */
export class InputError extends Error {}

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be larger than this system allows',
  ENAMETOOLONG: 'the path is too long',
};

/** In plain words where the system's code is a common one. */
export function describeError(error: unknown): string {
  return FILE_FAULTS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
