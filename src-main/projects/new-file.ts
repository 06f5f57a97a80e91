// A new file appears whole or not at all: it is written under a hidden name, and then given its own.

import { createHash, randomBytes } from 'node:crypto';
import {
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fsyncSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { errorCode } from '../errors.ts';
import { ifPossible } from './faults.ts';

const PART_NAME = /^\.reradia-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}\.part(-journal)?$/;
const ABANDONED_AFTER_MS = 24 * 3600_000;

const computerTag = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

export const newPartBeside = (path: string): string =>
  join(dirname(path), `.reradia-${computerTag()}-${process.pid}-${randomBytes(4).toString('hex')}.part`);

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Removes the hidden files that dead processes were writing. */
export function sweepParts(folder: string): void {
  for (const name of ifPossible(() => readdirSync(folder)) ?? []) {
    const [, computer, pid] = PART_NAME.exec(name) ?? [];
    if (!computer) continue;
    const path = join(folder, name);
    ifPossible(() => {
      const isDead = computer === computerTag() && !isRunning(Number(pid));
      if (isDead || Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path);
    });
  }
}

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function moveIfFree(from: string, to: string): boolean {
  try {
    linkSync(from, to);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || existsSync(to)) return false;
    // FAT and some shares have no links.
    renameSync(from, to);
  }
  return true;
}

/** False if the path is taken and may not be replaced. `write` is given an empty file. */
export function createWhole(path: string, mayReplace: boolean, write: (part: string) => unknown): boolean {
  const folder = dirname(path);
  sweepParts(folder);
  const part = newPartBeside(path);
  closeSync(openSync(part, 'wx'));
  try {
    write(part);
    flush(part, 'r+');
    if (mayReplace) {
      ifPossible(() => chmodSync(part, statSync(path).mode));
      renameSync(part, path);
    } else if (!moveIfFree(part, path)) return false;
    // Windows cannot sync a folder.
    ifPossible(() => flush(folder, 'r'));
    return true;
  } finally {
    for (const ending of ['', '-journal']) ifPossible(() => rmSync(part + ending, { force: true }));
  }
}

export function copyWritable(from: string, to: string): void {
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, 0o600);
}

export function withPrivateCopy<T>(path: string, work: (copy: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'reradia-'));
  try {
    const copy = join(folder, 'copy');
    copyWritable(path, copy);
    return work(copy);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
