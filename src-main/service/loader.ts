import { type Arguments, type FileReading, hashSchema } from '../../src-shared/api/methods.ts';
import { pinOf, unpinned } from '../../src-shared/api/pins.ts';
import type { Draft, HeldFile } from '../../src-shared/api/project.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import type { Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { InputError } from '../errors.ts';
import { loadFiles, readReference } from '../import/load-files.ts';
import { choicesIn } from '../import/readers.ts';
import type { Loaded } from '../import/scenario-file.ts';
import { loadedOf, nameOf, scenarioOf } from '../runs/drafts.ts';

const KEPT_BYTES = 256 * 2 ** 20;

/** From a pinned draft to its files' content. Bytes are kept at hand, since the same bytes are parsed only once. */
export class Loader {
  readonly #source: (hash: string) => Uint8Array | undefined;
  readonly #kept = new Map<string, Uint8Array>();
  #keptBytes = 0;

  constructor(source: (hash: string) => Uint8Array | undefined) {
    this.#source = source;
  }

  /** `stored` is what a run keeps of it. */
  load(pinnedDraft: Draft): Loaded & { stored: { scenario: Scenario; files: HeldFile[] } } {
    const { draft, files } = unpinned(pinnedDraft);
    const scenario = scenarioOf(draft);
    const bytes = this.bytesByName(files);
    return { ...loadedOf(scenario, (name) => bytes.get(name), nameOf(draft)), stored: { scenario, files } };
  }

  check(pinnedDraft: Draft): Problem[] {
    const { draft, files } = unpinned(pinnedDraft);
    const bytes = this.bytesByName(files);
    const loading = loadFiles(scenarioOf(draft), (name) => bytes.get(name));
    return loading.ok ? [] : loading.problems;
  }

  read({ draft, path }: Arguments<'readFile'>): FileReading {
    const reference = fileReferences(draft).find((other) => other.path.join() === path.join());
    if (!reference) throw new InputError('The scenario names no file there.');
    const bytes = this.#bytesOf(pinOf(draft, reference) ?? '');
    if (!bytes) return { notes: [], problems: [{ path, message: 'is lost. Choose the file again.' }], choices: [] };
    const reading = readReference(draft, reference, bytes);
    const choices = choicesIn(reference.kind, bytes);
    return reading.ok
      ? { content: reading.content, notes: reading.notes, problems: [], choices }
      : { notes: [], problems: reading.problems, choices };
  }

  /** Without those that are lost. */
  bytesByName(files: readonly HeldFile[]): Map<string, Uint8Array> {
    return new Map(
      files.flatMap(({ name, content }) => {
        const bytes = this.#bytesOf(content);
        return bytes ? [[name, bytes]] : [];
      }),
    );
  }

  clear(): void {
    this.#kept.clear();
    this.#keptBytes = 0;
  }

  #bytesOf(hash: string): Uint8Array | undefined {
    // It names a file in the spool.
    if (!hashSchema.safeParse(hash).success) return undefined;
    const bytes = this.#kept.get(hash) ?? this.#source(hash);
    if (!bytes) return undefined;
    if (!this.#kept.delete(hash)) this.#keptBytes += bytes.length;
    this.#kept.set(hash, bytes);
    for (const [oldest, { length }] of this.#kept) {
      if (this.#keptBytes <= KEPT_BYTES) break;
      this.#kept.delete(oldest);
      this.#keptBytes -= length;
    }
    return bytes;
  }
}
