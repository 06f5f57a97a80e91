import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from '../../src-shared/api/project.ts';
import { ifPossible, parseStored } from './faults.ts';
import { projectNameOf } from './names.ts';
import { createWhole } from './new-file.ts';

const MAX_RECENT = 12;

const entriesSchema = z.array(z.object({ path: z.string(), openedAt: z.iso.datetime() })).catch([]);
type Entries = z.output<typeof entriesSchema>;

/** Read anew each time, since several apps may share it. Newest first. */
export class RecentList {
  readonly #file: string;

  constructor(dataFolder: string) {
    this.#file = join(dataFolder, 'recent.json');
  }

  list(): RecentProject[] {
    return this.#read().map((entry) => ({
      ...entry,
      name: projectNameOf(entry.path),
      isMissing: !existsSync(entry.path),
    }));
  }

  add(path: string): void {
    this.#write([{ path, openedAt: new Date().toISOString() }, ...this.#allBut(path)]);
  }

  forget(path: string): void {
    this.#write(this.#allBut(path));
  }

  #allBut(path: string): Entries {
    return this.#read().filter((entry) => entry.path !== path);
  }

  #read(): Entries {
    return entriesSchema.parse(ifPossible(() => parseStored(readFileSync(this.#file), 'the list')));
  }

  #write(entries: Entries): void {
    ifPossible(() => {
      mkdirSync(dirname(this.#file), { recursive: true, mode: 0o700 });
      createWhole(this.#file, true, (part) => writeFileSync(part, JSON.stringify(entries.slice(0, MAX_RECENT))));
    });
  }
}
