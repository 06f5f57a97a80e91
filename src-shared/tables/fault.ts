/** Why a user's text cannot be read. The reason is a sentence without its first capital. */
export class ReadFault extends Error {
  readonly line: number | undefined;

  constructor(reason: string, line?: number) {
    super(line === undefined ? reason.replace(/^[a-z]/, (first) => first.toUpperCase()) : `Line ${line}: ${reason}`);
    this.line = line;
  }
}

export interface Parsed<Content> {
  content: Content;
  /** Sentences that say what was skipped or assumed. */
  notes: string[];
}
