import { closeSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describeError, InputError } from '../errors.ts';
import { hiddenPathIn } from './write-whole.ts';

/**
 * Files that appear together or not at all. They are written under hidden names, and renamed at the end. Every file
 * operation is synchronous, so that `discard` in a signal handler never races one.
 */
export class StagedFolder {
  readonly #folder: string;
  readonly #staged = new Map<string, string>();

  constructor(folder: string) {
    this.#folder = folder;
    try {
      mkdirSync(folder, { recursive: true });
      // Better to learn now than after an hour's run that the folder cannot be written.
      const probe = hiddenPathIn(folder);
      writeFileSync(probe, '', { flag: 'wx' });
      rmSync(probe);
    } catch (error) {
      throw new InputError(`${folder}: cannot be used for the results: ${describeError(error)}.`, { cause: error });
    }
  }

  async write(name: string, content: string | Uint8Array | Iterable<Uint8Array>): Promise<void> {
    const path = join(this.#folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`${path}: cannot be written: it is a folder.`);
    const hidden = hiddenPathIn(this.#folder);
    this.#staged.set(path, hidden);
    try {
      const file = openSync(hidden, 'wx');
      try {
        for (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
          writeFileSync(file, piece);
          await nextTurn();
        }
      } finally {
        closeSync(file);
      }
    } catch (error) {
      throw new Error(`${path}: cannot be written: ${describeError(error)}.`, { cause: error });
    }
  }

  /** Gives the files' paths. */
  commit(): string[] {
    const paths = [...this.#staged.keys()];
    for (const [path, hidden] of this.#staged) {
      try {
        renameSync(hidden, path);
      } catch (error) {
        throw new Error(`${path}: cannot be replaced: ${describeError(error)}.`, { cause: error });
      }
      this.#staged.delete(path);
    }
    return paths;
  }

  discard(): void {
    for (const hidden of this.#staged.values()) rmSync(hidden, { force: true });
    this.#staged.clear();
  }
}
