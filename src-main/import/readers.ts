import type { FileContent } from '../../src-shared/scenario/contents.ts';
import type { FileReference } from '../../src-shared/scenario/file-references.ts';
import { type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';

export interface Reader {
  /** All that the result depends on, besides the bytes and their encoding. */
  options: unknown;
  read: (bytes: Buffer, encoding?: string) => Parsed<FileContent>;
}

export function readerFor(_document: unknown, reference: FileReference): Reader {
  return {
    options: reference.kind,
    read() {
      throw new ReadFault('UNBUILT');
    },
  };
}
