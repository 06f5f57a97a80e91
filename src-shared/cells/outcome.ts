// What a surface's cells achieve, for people.

import { formatFixed } from '../format.ts';
import { optimisedLevels } from '../results/audit.ts';
import type { SurfaceAudit } from '../results/types.ts';

export const LOSS_NOTE =
  'The loss is that of the beam, against the same panel with cells that take any phase and lose nothing.';

export const OPTIMISER_NOTE =
  'Each level is the receiver’s total power, by all paths. Before, the optimised cells are all alike: a mirror, or an ' +
  'open aperture. Plain focusing aims the same cells at the served receivers, with no regard to anything else.';

/** Its header first. */
export function optimiserTable({ optimised = [] }: SurfaceAudit): string[][] {
  const levels = optimised.map(optimisedLevels);
  const hasSeveralSources = new Set(levels.map(({ transmitter }) => transmitter)).size > 1;
  const shown = (levelDbm: number | null): string => (levelDbm === null ? '—' : formatFixed(levelDbm, 2));
  return [
    ['Receiver', 'Before (dBm)', 'Plain focusing (dBm)', 'Optimised (dBm)', 'Change (dB)'],
    ...levels.map(({ receiver, role, transmitter, beforeDbm, focusedDbm, afterDbm }) => [
      `${receiver}, ${role}${hasSeveralSources ? `, from ${transmitter}` : ''}`,
      shown(beforeDbm),
      shown(focusedDbm),
      shown(afterDbm),
      beforeDbm === null || afterDbm === null
        ? '—'
        : `${afterDbm >= beforeDbm + 0.005 ? '+' : ''}${shown(afterDbm - beforeDbm)}`,
    ]),
  ];
}
