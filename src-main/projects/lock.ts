// NAME.lock says who has a project open. It is a courtesy: saves are kept safe by SQLite's own locks and the merge.

import { randomUUID } from 'node:crypto';
import { lstatSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { z } from 'zod';
import type { LockHolder } from '../../src-shared/api/project.ts';
import { errorCode } from '../errors.ts';
import { ifPossible, parseStored } from './faults.ts';
import { readPart } from './header.ts';
import { realPathOf } from './names.ts';
import { isRunning } from './new-file.ts';

const HEARTBEAT_MS = 30_000;
/** Leaves room for a slow sync, and for clocks that differ. */
const STALE_AFTER_MS = 5 * 60_000;
const MAX_LOCK_BYTES = 8192;

const claimSchema = z.object({
  user: z.string().max(1000),
  computer: z.string().max(1000),
  since: z.iso.datetime(),
  pid: z.int32().min(1),
  token: z.string(),
  heartbeat: z.iso.datetime(),
});
type Claim = z.output<typeof claimSchema>;

const lockFileOf = (path: string): string => `${realPathOf(path)}.lock`;

const readClaim = (file: string): Claim | undefined =>
  ifPossible(() => {
    if (!lstatSync(file).isFile()) return undefined;
    return claimSchema.safeParse(parseStored(readPart(file, 0, MAX_LOCK_BYTES), 'the lock')).data;
  });

/** A process id alone proves no life: after a restart another program may have it. */
const isLive = ({ computer, pid, heartbeat }: Claim): boolean =>
  Math.abs(Date.now() - Date.parse(heartbeat)) < STALE_AFTER_MS && (computer !== hostname() || isRunning(pid));

export function holderOf(path: string): LockHolder | null {
  const claim = readClaim(lockFileOf(path));
  return claim && isLive(claim) ? { user: claim.user, computer: claim.computer, since: claim.since } : null;
}

export class Lock {
  readonly #path: string;
  readonly #file: string;
  readonly #claim: Omit<Claim, 'heartbeat'>;
  readonly #timer: NodeJS.Timeout;

  /** Takes the lock if it is free, and otherwise as soon as it comes free. */
  constructor(path: string, user: string) {
    this.#path = path;
    this.#file = lockFileOf(path);
    this.#claim = {
      user,
      computer: hostname(),
      since: new Date().toISOString(),
      pid: process.pid,
      token: randomUUID(),
    };
    this.#beat();
    this.#timer = setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
  }

  isFor(path: string): boolean {
    return lockFileOf(path) === this.#file;
  }

  /** The one who has it instead of us. */
  rival(): LockHolder | null {
    return this.#isOurs() ? null : holderOf(this.#path);
  }

  release(): void {
    clearInterval(this.#timer);
    if (this.#isOurs()) ifPossible(() => rmSync(this.#file));
  }

  #isOurs(): boolean {
    return readClaim(this.#file)?.token === this.#claim.token;
  }

  #beat(): void {
    const text = JSON.stringify({ ...this.#claim, heartbeat: new Date().toISOString() });
    const create = (): boolean => {
      try {
        writeFileSync(this.#file, text, { flag: 'wx' });
        return true;
      } catch (error) {
        if (errorCode(error) === 'EEXIST') return false;
        // A full disk leaves it empty.
        rmSync(this.#file, { force: true });
        throw error;
      }
    };
    ifPossible(() => {
      // The text keeps its length, so a reader never finds the file empty.
      const isOurs = this.#isOurs();
      if (isOurs) writeFileSync(this.#file, text, { flag: 'r+' });
      if (isOurs || create()) return;
      // Its maker may be between creating and filling it.
      if (!readClaim(this.#file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      if (holderOf(this.#path)) return;
      rmSync(this.#file, { force: true });
      create();
    });
  }
}
