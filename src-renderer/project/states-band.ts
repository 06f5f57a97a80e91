import type { Draft } from '../../src-shared/api/project.ts';
import { type BandHz, sharedBand } from '../../src-shared/cells/states.ts';
import type { Trace } from '../../src-shared/scenario/contents.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';

import { readingOf } from './readings.ts';

/** Reactive: the frequencies that all of a pinned draft's Touchstone files cover, of those that have been read. */
export function statesBandOf(draft: Draft): BandHz {
  const traces = fileReferences(draft).flatMap((reference) => {
    const content = reference.kind === 'touchstone' && readingOf(draft, reference).content;
    return content ? [content as Trace] : [];
  });
  return sharedBand(traces);
}
