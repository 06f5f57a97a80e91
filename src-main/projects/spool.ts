import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { CHUNK_BYTES, type Content, contentOfBytes, hashOfBytes } from './content.ts';
import { ifPossible } from './faults.ts';

/** Results that are saved stay here up to this size, in case the project file is replaced or deleted. */
const SPARE_BYTES = 512 * 2 ** 20;

function* chunksOfFile(path: string): Iterable<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = readSync(file, buffer);
    do yield buffer.subarray(0, length);
    while ((length = readSync(file, buffer)) > 0);
  } finally {
    closeSync(file);
  }
}

/** The content of unsaved runs and of imported files, as files named by their hash. What the disk will not take stays in memory. */
export class Spool {
  readonly #folder: string;
  readonly #inMemory = new Map<string, Uint8Array>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  keep(bytes: Uint8Array): string {
    const hash = hashOfBytes(bytes);
    if (!this.#write(hash, bytes)) this.#inMemory.set(hash, bytes);
    return hash;
  }

  readonly source = (hash: string): Content | undefined => {
    const bytes = this.#inMemory.get(hash);
    if (bytes) return contentOfBytes(bytes);
    const path = join(this.#folder, hash);
    return ifPossible(() => ({ sizeBytes: statSync(path).size, chunks: () => chunksOfFile(path) }));
  };

  get isAllOnDisk(): boolean {
    return this.#inMemory.size === 0;
  }

  /** Tries the disk again for what is in memory. */
  flush(): void {
    for (const [hash, bytes] of this.#inMemory) if (this.#write(hash, bytes)) this.#inMemory.delete(hash);
  }

  /** Keeps what is needed, and of the spare content as much as fits, in its order. */
  prune(needed: Set<string>, spare: string[]): void {
    const kept = new Set(needed);
    let roomBytes = SPARE_BYTES;
    for (const hash of spare) {
      if (kept.has(hash) || this.#inMemory.has(hash)) continue;
      roomBytes -= this.source(hash)?.sizeBytes ?? 0;
      if (roomBytes < 0) break;
      kept.add(hash);
    }
    for (const hash of this.#inMemory.keys()) if (!kept.has(hash)) this.#inMemory.delete(hash);
    for (const name of ifPossible(() => readdirSync(this.#folder)) ?? [])
      if (!kept.has(name)) ifPossible(() => rmSync(join(this.#folder, name)));
  }

  #write(hash: string, bytes: Uint8Array): boolean {
    const part = join(this.#folder, 'part');
    const isWritten = ifPossible(() => {
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      writeFileSync(part, bytes);
      renameSync(part, join(this.#folder, hash));
      return true;
    });
    if (!isWritten) ifPossible(() => rmSync(part));
    return isWritten ?? false;
  }
}
