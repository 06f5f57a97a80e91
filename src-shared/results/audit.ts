import { formatLength, formatLevel, formatPercent, formatSi } from '../format.ts';
import { dbmOfWatts } from '../math/units.ts';
import type { Headline } from '../studies/presenter.ts';
import type { OptimisedLevel, PowerAudit, SurfaceAudit } from './types.ts';

/** Up to 5% over is no fault. */
export const exceedsBudget = ({ reradiatedW, budgetW }: PowerAudit): boolean => reradiatedW > 1.05 * budgetW;

/** What the budget gives the cells and they do not reradiate: lossy states absorb it, or it goes into waves that do not leave. */
export const withCellLoss = <P extends PowerAudit>(power: P): P & { lostAtCellsW: number } => ({
  ...power,
  lostAtCellsW: Math.max(0, power.budgetW - power.reradiatedW),
});

function describePower({ transmitter, incidentW, reradiatedW, budgetW }: PowerAudit): Headline[] {
  const incident = { label: 'Incident power', value: `${formatSi(incidentW, 'W')} from ${transmitter}` };
  if (incidentW === 0) return [incident];
  const shares = `${formatPercent(reradiatedW / incidentW)} of that; the budget allows ${formatPercent(budgetW / incidentW)}`;
  return [incident, { label: 'Reradiated power', value: `${formatSi(reradiatedW, 'W')}, ${shares}` }];
}

/** In dB, against an ideal panel: what the states lose, what the budget loses (1/m), and both. null where all is lost. */
export function hardwareLosses({ stateLoss = [], shares }: SurfaceAudit) {
  const lossDb = (ratio: number): number | null => (ratio > 0 ? 0 - 10 * Math.log10(ratio) : null);
  return stateLoss.map(({ ratio, ...where }) => ({
    ...where,
    statesDb: lossDb(ratio),
    budgetDb: lossDb(shares.reradiated),
    totalDb: lossDb(ratio * shares.reradiated),
  }));
}

export const hardwareHeadlines = (surface: SurfaceAudit): Headline[] =>
  hardwareLosses(surface).map(({ side, receiver, statesDb, budgetDb, totalDb }) => {
    const parts =
      budgetDb === 0
        ? ''
        : `: ${formatLevel(statesDb, 'dB')} by its states and ${formatLevel(budgetDb, 'dB')} by its budget`;
    return {
      label: side === 'front' ? 'Loss to an ideal panel' : 'Loss to an ideal panel, behind',
      value:
        totalDb === null
          ? 'all of the beam'
          : `${formatLevel(totalDb, 'dB')}${receiver === undefined ? '' : ` at ${receiver}`}${parts}`,
    };
  });

/** What a well-made board keeps to. The model's own nulls are deeper than any hardware holds. */
export const PHASE_ERROR_DEG = 5;

export const optimisedLevels = ({ beforeW, focusedW, afterW, withErrorsW, ...names }: OptimisedLevel) => ({
  ...names,
  beforeDbm: dbmOfWatts(beforeW),
  focusedDbm: dbmOfWatts(focusedW ?? 0),
  afterDbm: dbmOfWatts(afterW),
  withErrorsDbm: dbmOfWatts(withErrorsW ?? 0),
});

/** It names the transmitter only where a surface's levels are from several. */
export function levelName({ receiver, role, transmitter }: OptimisedLevel, all: readonly OptimisedLevel[]): string {
  return `${receiver}, ${role}${all.some((other) => other.transmitter !== transmitter) ? `, from ${transmitter}` : ''}`;
}

function describeLevel(level: OptimisedLevel, _index: number, all: readonly OptimisedLevel[]): Headline {
  const { beforeDbm, focusedDbm, afterDbm, withErrorsDbm } = optimisedLevels(level);
  const real =
    withErrorsDbm === null
      ? ''
      : ` (${formatLevel(withErrorsDbm, 'dBm')} with phase errors of ${PHASE_ERROR_DEG}° RMS)`;
  const focused = level.focusedW === null ? '' : `; plain focusing gives ${formatLevel(focusedDbm, 'dBm')}`;
  return {
    label: levelName(level, all),
    value: `${formatLevel(beforeDbm, 'dBm')} before, ${formatLevel(afterDbm, 'dBm')} after${real}${focused}`,
  };
}

export const auditHeadlines = (surface: SurfaceAudit): Headline[] => [
  { label: 'Fraunhofer distance', value: formatLength(surface.fraunhoferM) },
  ...surface.power.flatMap(describePower),
  ...hardwareHeadlines(surface),
  ...(surface.optimised ?? []).map(describeLevel),
];
