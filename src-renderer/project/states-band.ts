import type { Draft } from '../../src-shared/api/project.ts';
import { bandOf } from '../../src-shared/cells/states.ts';
import type { Trace } from '../../src-shared/scenario/contents.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import type { BandHz } from '../sweep/drafts.ts';
import { readingOf } from './readings.ts';

/** Reactive: the frequencies that all of a pinned draft's Touchstone files cover, of those that have been read. */
export function statesBandOf(draft: Draft): BandHz {
  const bands = fileReferences(draft).flatMap((reference) => {
    const content = reference.kind === 'touchstone' && readingOf(draft, reference).content;
    return content ? [bandOf(content as Trace)] : [];
  });
  return [Math.max(0, ...bands.map(([fromHz]) => fromHz)), Math.min(...bands.map(([, toHz]) => toHz))];
}
