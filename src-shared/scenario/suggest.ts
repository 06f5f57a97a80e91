import { distance } from 'fastest-levenshtein';

/** ' Did you mean "…"?' for the nearest candidate, or nothing where none is near. */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  const wanted = typed.slice(0, 100).toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 2)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    // "frequency" for "frequencyHz": a unit left off is the commonest slip.
    const isStem = Math.min(wanted.length, known.length) > 2 && (known.startsWith(wanted) || wanted.startsWith(known));
    const edits = Math.min(distance(wanted, known), isStem ? 1.5 : Infinity);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}
