// Bulky content: arrays, a run's documents, imported files. Its SHA-256 is both its name and its checksum.

import { createHash } from 'node:crypto';
import { sum } from '../../src-shared/math/arrays.ts';
import { Damage, isDamage } from './faults.ts';
import type { Connection } from './format.ts';

export const CHUNK_BYTES = 2 ** 20;

export interface Content {
  sizeBytes: number;
  /** Each is valid until the next is asked for. */
  chunks: () => Iterable<Uint8Array>;
}

export type ContentSource = (hash: string) => Content | undefined;

export function contentOfBytes(bytes: Uint8Array): Content {
  return {
    sizeBytes: bytes.length,
    *chunks() {
      // Empty content has one empty chunk, which shows that it is there.
      for (let start = 0; start === 0 || start < bytes.length; start += CHUNK_BYTES)
        yield bytes.subarray(start, start + CHUNK_BYTES);
    },
  };
}

export function hashOf(content: Content): string {
  const hash = createHash('sha256');
  for (const chunk of content.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

export const hashOfBytes = (bytes: Uint8Array): string => hashOf(contentOfBytes(bytes));

/** Throws after the last chunk if they are not what the hash names. */
export function* verifiedChunks(content: Content, hash: string, subject = 'its data'): Iterable<Uint8Array> {
  const found = createHash('sha256');
  for (const chunk of content.chunks()) {
    found.update(chunk);
    yield chunk;
  }
  if (found.digest('hex') !== hash) throw new Damage(`the checksum of ${subject} is wrong`);
}

export function contentIn(database: Connection): ContentSource {
  const sizes = database.prepare<[string], { position: number; size: number }>(
    "SELECT position, length(bytes) AS size FROM chunks WHERE content = ? AND typeof(bytes) = 'blob' ORDER BY position",
  );
  const bytes = database
    .prepare<[string, number], Uint8Array>('SELECT bytes FROM chunks WHERE content = ? AND position = ?')
    .pluck();
  return (hash) => {
    const chunks = sizes.all(hash);
    if (chunks.length === 0) return undefined;
    return {
      sizeBytes: sum(chunks.map(({ size }) => size)),
      *chunks() {
        for (const { position, size } of chunks) {
          const chunk = bytes.get(hash, position);
          if (chunk?.length !== size) throw new Damage('a part of its data is missing');
          yield chunk;
        }
      },
    };
  };
}

export const hashesIn = (database: Connection): string[] =>
  database.prepare<[], string>('SELECT DISTINCT content FROM chunks').pluck().all();

export function isIntact(source: ContentSource, hash: string): boolean {
  try {
    const content = source(hash);
    return content !== undefined && hashOf(content) === hash;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

export function deleteContent(database: Connection, hash: string): void {
  database.prepare('DELETE FROM chunks WHERE content = ?').run(hash);
}

/** False, with nothing written, if the source lacks it or has it damaged. */
export function copyContent(source: ContentSource, database: Connection, hash: string): boolean {
  const insert = database.prepare('INSERT INTO chunks VALUES (?, ?, ?)');
  let position = 0;
  let isWriting = false;
  try {
    const content = source(hash);
    if (!content) return false;
    for (const chunk of verifiedChunks(content, hash)) {
      isWriting = true;
      insert.run(hash, position++, chunk);
      isWriting = false;
    }
    return true;
  } catch (error) {
    if (isWriting || !isDamage(error)) throw error;
    deleteContent(database, hash);
    return false;
  }
}
