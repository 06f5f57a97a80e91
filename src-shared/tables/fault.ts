import { capitalised, formatCount, listOf } from '../format.ts';

/** Why a user's text cannot be read. The reason is a sentence without its first capital. */
export class ReadFault extends Error {
  constructor(reason: string, line?: number) {
    super(line === undefined ? capitalised(reason) : `Line ${line}: ${reason}`);
  }
}

/** Any other error is ours, and is thrown on. */
export function orFault<T>(read: () => T): T | ReadFault {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadFault) return error;
    throw error;
  }
}

export interface Parsed<Content> {
  content: Content;
  /** Sentences that say what was skipped or assumed. */
  notes: string[];
}

/** "a, b, c and 12 more" */
export const someOf = (items: readonly string[], most = 3): string =>
  listOf(
    items.length > most + 1 ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items,
    'and',
  );

/** "lines 1 and 2" */
export const linesNamed = (rows: readonly { line: number }[]): string =>
  `line${rows.length === 1 ? '' : 's'} ${someOf(rows.map(({ line }) => String(line)))}`;
