import { formatLength, formatPercent, formatSi } from '../format.ts';
import type { Headline } from '../studies/presenter.ts';
import type { PowerAudit, SurfaceAudit } from './types.ts';

/** Up to 5% over is no fault. */
export const exceedsBudget = ({ reradiatedW, budgetW }: PowerAudit): boolean => reradiatedW > 1.05 * budgetW;

function describePower({ transmitter, incidentW, reradiatedW, budgetW }: PowerAudit): Headline[] {
  const incident = { label: 'Incident power', value: `${formatSi(incidentW, 'W')} from ${transmitter}` };
  if (incidentW === 0) return [incident];
  const shares = `${formatPercent(reradiatedW / incidentW)} of that; the budget allows ${formatPercent(budgetW / incidentW)}`;
  return [incident, { label: 'Reradiated power', value: `${formatSi(reradiatedW, 'W')}, ${shares}` }];
}

export const auditHeadlines = (surface: SurfaceAudit): Headline[] => [
  { label: 'Fraunhofer distance', value: formatLength(surface.fraunhoferM) },
  ...surface.power.flatMap(describePower),
];
