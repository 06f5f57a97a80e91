import { formatFixed, quoted } from '../../src-shared/format.ts';
import type { OptimisedLevel, Warning } from '../../src-shared/results/types.ts';

/** A null that is shallower than this, against the level before and that of plain focusing, has failed. */
const LEAST_DEPTH = 10;

export function* unmetGoalWarnings(
  surfaceId: string,
  index: number,
  levels: readonly OptimisedLevel[],
): Iterable<Warning> {
  for (const { receiver, role, beforeW, focusedW, afterW } of levels) {
    const depth = Math.max(beforeW, focusedW ?? 0) / afterW;
    if (role !== 'suppressed' || !(depth < LEAST_DEPTH)) continue;
    yield {
      message:
        `Surface ${quoted(surfaceId)} lowers ${quoted(receiver)} by only ${formatFixed(10 * Math.log10(depth), 1)} dB. ` +
        'The other paths to it are stronger than the cells can cancel, or are diffuse, or it is too near a served receiver.',
      path: ['surfaces', index, 'modes'],
    };
  }
}
