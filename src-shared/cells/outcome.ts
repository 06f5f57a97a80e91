// What a surface's cells achieve, for people.

import { formatFixed } from '../format.ts';
import { levelName, optimisedLevels, PHASE_ERROR_DEG } from '../results/audit.ts';
import type { SurfaceAudit } from '../results/types.ts';

export const LOSS_NOTE =
  'The loss is that of the beam, against the same panel with cells that take any phase and lose nothing. ' +
  'Where a receiver is named, both panels are set for it alone.';

export const OPTIMISER_NOTE =
  'Each level is the receiver’s total power, by all paths. Before, the optimised cells are all alike: a mirror, or an ' +
  'open aperture. Plain focusing aims the same cells at the served receivers, with no regard to anything else.';

/** Its header first. A null is deeper in the model than on any board, so it is also given with errors of phase. */
export function optimiserTable({ optimised = [] }: SurfaceAudit): string[][] {
  const levels = optimised.map((level) => ({ name: levelName(level, optimised), ...optimisedLevels(level) }));
  const hasNulls = levels.some(({ withErrorsDbm }) => withErrorsDbm !== null);
  const titles = [
    'Before',
    'Plain focusing',
    'Optimised',
    ...(hasNulls ? [`With ${PHASE_ERROR_DEG}° RMS errors`] : []),
  ];
  return [
    ['Receiver', ...titles.map((title) => `${title} (dBm)`)],
    ...levels.map(({ name, beforeDbm, focusedDbm, afterDbm, withErrorsDbm }) => [
      name,
      ...[beforeDbm, focusedDbm, afterDbm, withErrorsDbm]
        .slice(0, titles.length)
        .map((levelDbm) => (levelDbm === null ? '—' : formatFixed(levelDbm, 2))),
    ]),
  ];
}
