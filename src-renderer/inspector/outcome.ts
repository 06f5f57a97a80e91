import { formatFixed, formatLevel, formatPercent } from '../../src-shared/format.ts';
import { hardwareLosses, optimisedLevels } from '../../src-shared/results/audit.ts';
import type { ScenarioAudit } from '../../src-shared/results/types.ts';
import type { Headline } from '../../src-shared/studies/presenter.ts';
import type { Shown } from '../runs/shown.ts';

const MAX_LEVELS = 3;

/** From the audit: what a surface reradiates, its loss and its optimised levels, or a receiver's own. Dots while it is out of date. */
export function outcomeFigures(
  { value: { surfaces }, isStale }: Shown<ScenarioAudit>,
  collection: unknown,
  id: unknown,
): Headline[] {
  const own = collection === 'surfaces' ? surfaces.filter((surface) => surface.id === id) : [];
  const levels = (collection === 'receivers' ? surfaces : own)
    .flatMap(({ optimised = [] }) => optimised.map(optimisedLevels))
    .filter(({ receiver }) => collection === 'surfaces' || receiver === id);
  return [
    ...own.flatMap(({ power }) =>
      power
        .filter(({ incidentW }) => incidentW > 0)
        .slice(0, 1)
        .map(({ transmitter, reradiatedW, incidentW }) => ({
          label: 'Reradiated',
          value: `${formatPercent(reradiatedW / incidentW)} of the power from ${transmitter.slice(0, 16)}`,
        })),
    ),
    ...own.flatMap(hardwareLosses).map(({ side, totalDb }) => ({
      label: side === 'front' ? 'Loss to ideal' : 'Loss to ideal, back',
      value: totalDb === null ? 'all of the beam' : formatLevel(totalDb, 'dB'),
    })),
    ...levels.slice(0, MAX_LEVELS).map(({ receiver, role, beforeDbm, afterDbm }) => ({
      label: `${receiver.slice(0, 16)}, ${role}`,
      value: `${beforeDbm === null ? 'none' : formatFixed(beforeDbm, 1)} → ${afterDbm === null ? 'none' : `${formatFixed(afterDbm, 1)} dBm`}`,
    })),
  ].map((figure) => (isStale ? { ...figure, value: '…' } : figure));
}
