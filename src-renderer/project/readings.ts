// What the service finds in the project's files. Each is asked for once, for as long as something shows it.

import { shallowReactive } from 'vue';
import { pinOf } from '../../src-shared/api/pins.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import type { FileContent } from '../../src-shared/scenario/contents.ts';
import { type FileReference, readingOptions } from '../../src-shared/scenario/file-references.ts';
import { call, messageOf } from '../service/client.ts';

export interface Reading {
  content?: FileContent;
  /** What was skipped or assumed. */
  notes: string[];
  /** Follows the key's name, as a problem's message does. */
  fault?: string;
  /** For the key that picks a part of the file. */
  choices: string[];
  isLoading: boolean;
}

export const NO_READING: Reading = { notes: [], choices: [], isLoading: false };

/** A city or a matrix is large, so a reading that nothing has asked for over this many edits is let go. */
const KEPT_EDITS = 5;

const known = new Map<string, { reading: Reading; usedAt: number }>();
let editCount = 0;

export function ageReadings(): void {
  editCount++;
  for (const [key, { usedAt }] of known) if (usedAt < editCount - KEPT_EDITS) known.delete(key);
}

export const forgetReadings = (): void => known.clear();

/** A file that was lost may have been chosen again, and then has the same hash. */
export function forgetFaults(): void {
  for (const [key, { reading }] of known) if (reading.fault !== undefined) known.delete(key);
}

function fetchReading(draft: Draft, { path }: FileReference): Reading {
  const reading = shallowReactive<Reading>({ ...NO_READING, isLoading: true });
  call('readFile', { draft, path }).then(
    ({ content, notes, problems, choices }) => {
      const found = { content, choices, notes: notes.map(({ message }) => message), fault: problems[0]?.message };
      Object.assign(reading, found, { isLoading: false });
    },
    (error: unknown) => Object.assign(reading, { fault: messageOf(error), isLoading: false }),
  );
  return reading;
}

/** Reactive. The draft is pinned. */
export function readingOf(draft: Draft, reference: FileReference): Reading {
  const pin = pinOf(draft, reference);
  if (pin === undefined) return NO_READING;
  const key = JSON.stringify([pin, reference.name, reference.kind, readingOptions(draft, reference)]);
  const reading = known.get(key)?.reading ?? fetchReading(draft, reference);
  known.set(key, { reading, usedAt: editCount });
  return reading;
}
