import type { z } from 'zod';
import { quoted } from '../../src-shared/format.ts';
import { formatPath } from '../../src-shared/scenario/problem.ts';
import { describeError, errorCode, InputError } from '../errors.ts';
import { VERSION } from '../installation.ts';

/** Stored data is not what was saved. The message is a clause that follows "is damaged:". */
export class Damage extends Error {}

export const isDamage = (error: unknown): boolean =>
  error instanceof Damage || /^SQLITE_(CORRUPT|NOTADB|TOOBIG)/.test(errorCode(error) ?? '');

export const isBusy = (error: unknown): boolean => errorCode(error)?.startsWith('SQLITE_BUSY') ?? false;

const SQLITE_FAULTS: [RegExp, string][] = [
  [/^SQLITE_BUSY/, 'another program is using it. Try again in a moment'],
  [/^SQLITE_FULL/, 'the disk is full'],
  [/^SQLITE_READONLY_DBMOVED/, 'it was replaced at that very moment. Try again'],
  [/^SQLITE_(READONLY|PERM|CANTOPEN)/, 'permission is denied for the file or its folder'],
  [/^SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE)/, 'the disk refused the data. It may be full, or limit the size of a file'],
  [/^SQLITE_IOERR/, 'the disk or the network failed'],
];

/** Gives what `work` gives, and turns a fault of the file or the system into a message for the user. */
export function explaining<T>(path: string, verb: 'read' | 'saved', work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (isDamage(cause)) {
      const reason = cause instanceof Damage ? cause.message : 'parts of it cannot be read';
      const advice = verb === 'saved' ? 'Save your work under another name.' : 'Ask for it again, or use a backup.';
      throw new InputError(`${path}: is damaged: ${reason}. It was left as it is. ${advice}`, { cause });
    }
    const code = errorCode(cause);
    if (!code || code.startsWith('ERR_')) throw cause;
    const reason = SQLITE_FAULTS.find(([pattern]) => pattern.test(code))?.[1] ?? describeError(cause);
    throw new InputError(`${path}: cannot be ${verb}: ${reason}.`, { cause });
  }
}

/** What a later release stored, and this one cannot read, is not called damaged. `lead` begins the message. */
export function unlessNewer<T>(productVersion: string, lead: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const isNewer = productVersion.localeCompare(VERSION, 'en', { numeric: true }) > 0;
    if (!(cause instanceof Damage && isNewer)) throw cause;
    throw new InputError(`${lead}: ${cause.message}. Reradia ${quoted(productVersion)} made it: update this one.`, {
      cause,
    });
  }
}

/** For housekeeping, which a full or read-only disk must not turn into a failure. Gives undefined if it failed. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) || error instanceof Damage || error instanceof InputError) return undefined;
    throw error;
  }
}

export function parseStored(text: unknown, subject: string): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    throw new Damage(`${subject} is not valid JSON`);
  }
}

export function checked<T>(schema: z.ZodType<T>, value: unknown, subject: string): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  const place = path.length > 0 ? ` at ${formatPath(path as (string | number)[])}` : '';
  throw new Damage(`${subject} is invalid${place} (${message.slice(0, 200)})`);
}
