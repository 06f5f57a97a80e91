import { formatFixed, formatLength, formatLevel, formatPercent, formatSi, quoted } from '../format.ts';
import { dbmOfWatts, levelDb } from '../math/units.ts';
import type { Surface } from '../scenario/surface.ts';
import type { Headline } from '../studies/presenter.ts';
import type { OptimisedLevel, PowerAudit, SurfaceAudit, Warning } from './types.ts';

/** A panel within this share of its budget keeps it. */
const BUDGET_MARGIN = 0.05;

export const exceedsBudget = ({ reradiatedW, budgetW }: PowerAudit): boolean =>
  reradiatedW > (1 + BUDGET_MARGIN) * budgetW;
export const fallsShort = ({ reradiatedW, budgetW }: PowerAudit): boolean =>
  reradiatedW < (1 - BUDGET_MARGIN) * budgetW;

/** "0.6 dB", either way. */
export const gapToBudget = ({ reradiatedW, budgetW }: PowerAudit): string =>
  `${formatFixed(Math.abs(levelDb(reradiatedW / budgetW)), 1)} dB`;

/** Whether the published model turns a beam here, and so may be why the budget is missed. */
export const suspectsModel = ({ radiation, modes }: Surface, power: PowerAudit): boolean =>
  radiation === 'huygens' &&
  power.reradiatedW > 0 &&
  (exceedsBudget(power) || fallsShort(power)) &&
  modes.some(({ share, profile }) => share > 0 && profile.type !== 'uniform');

/** The end of the warning on this excess: its causes, and what to do. */
function causeOfExcess({ id }: Surface, { transmitter }: PowerAudit, warnings: readonly Warning[]): string | undefined {
  const message = warnings.find(
    ({ message }) =>
      message.startsWith(`Surface ${quoted(id)} reradiates`) && message.includes(`from ${quoted(transmitter)},`),
  )?.message;
  return message?.slice(message.lastIndexOf('Cause: '));
}

/** What the audit's figures mean, and whether the fields can be trusted. `warnings` are the audit's own. */
export function auditVerdict(surface: Surface, power: PowerAudit, warnings: readonly Warning[] = []): string {
  if (power.incidentW === 0) return 'No power from this transmitter falls on the panel.';
  if (exceedsBudget(power))
    return `The panel sends out ${gapToBudget(power)} more than its budget allows, so its levels are too high. ${causeOfExcess(surface, power, warnings) ?? 'The warning names the cause.'}`;
  if (!fallsShort(power)) return 'The panel sends out what its budget allows, within 5%.';
  const shortfall = `The panel sends out ${power.reradiatedW > 0 ? `${gapToBudget(power)} less than` : 'none of what'} its budget allows.`;
  return suspectsModel(surface, power)
    ? `${shortfall} That need not be a real loss: the published Huygens model itself loses or gains power when it turns a beam. ` +
        "Beams' directions and widths hold. For their levels use the reciprocal radiation model, in which only real losses remain."
    : `${shortfall} The rest is absorbed by lossy cells, or goes into waves that cannot leave the panel.`;
}

/** What the budget gives the cells and they do not reradiate: `auditVerdict` says why. */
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
  const lossDb = (ratio: number): number | null => (ratio > 0 ? 0 - levelDb(ratio) : null);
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
