import type { HeldFile } from '../../src-shared/api/project.ts';
import { contentIn } from './content.ts';
import { ifPossible } from './faults.ts';
import { withProjectFile } from './project-file.ts';
import type { RecoveryFolder } from './recovery.ts';
import { decodeFile } from './run-codec.ts';

/**
 * The imported files that an open project has had. Each stays in the spool until the project closes, since undo may
 * bring back one that a save has dropped, and a scenario must outlive the file that it was opened from.
 */
export class HeldFiles {
  readonly hashes = new Set<string>();
  readonly #folder: RecoveryFolder;
  readonly #origin: () => string | null;

  constructor(folder: RecoveryFolder, origin: () => string | null) {
    this.#folder = folder;
    this.#origin = origin;
  }

  keep(bytes: Uint8Array): void {
    this.#folder.claim();
    this.hashes.add(this.#folder.spool.keep(bytes));
  }

  /** Those that are new come from the project's file. */
  hold(files: readonly HeldFile[]): void {
    const added = [...new Set(files.map(({ content }) => content))].filter((hash) => !this.hashes.has(hash));
    for (const hash of added) this.hashes.add(hash);
    this.#fetch(added.filter((hash) => !this.#folder.spool.source(hash)));
  }

  /** undefined where it is lost or damaged. */
  bytesOf(hash: string): Uint8Array | undefined {
    const spooled = (): Uint8Array | undefined => ifPossible(() => decodeFile(this.#folder.spool.source, hash));
    const bytes = spooled();
    if (!bytes) this.#fetch([hash]);
    return bytes ?? spooled();
  }

  #fetch(hashes: readonly string[]): void {
    const origin = this.#origin();
    if (origin === null || hashes.length === 0) return;
    ifPossible(() =>
      withProjectFile(origin, (database) => {
        const source = contentIn(database);
        for (const hash of hashes) ifPossible(() => this.keep(decodeFile(source, hash)));
      }),
    );
  }
}
