import type { Content } from 'pdfmake/interfaces.js';
import { formatPercent, formatSi } from '../../../src-shared/format.ts';
import { withCellLoss } from '../../../src-shared/results/audit.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import type { ReportRun } from '../report-input.ts';
import { caption, dataTable, MAX_UNBROKEN_ROWS, paragraph, section } from './blocks.ts';
import type { Page } from './page.ts';
import { warningPointer } from './warnings.ts';

const PARTS = [
  ['Incident', 'incidentW'],
  ['Reradiated', 'reradiatedW'],
  ['Lost at cells', 'lostAtCellsW'],
  ['Diffuse', 'diffuseW'],
  ['Other heat', 'dissipatedW'],
  ['Budget', 'budgetW'],
] as const;

export function auditSection({ audit }: ReportRun, allWarnings: Warning[], page: Page): Content[] {
  const rows = audit.surfaces.flatMap(({ id, power }) => power.map((row) => ({ id, ...withCellLoss(row) })));
  if (rows.length === 0) return [];
  const cell = (powerW: number, incidentW: number): string =>
    `${formatSi(powerW, 'W')}${incidentW > 0 ? `\n${formatPercent(powerW / incidentW)}` : ''}`;
  const columns = [
    { label: 'Surface', cells: rows.map(({ id }) => id) },
    { label: 'Transmitter', cells: rows.map(({ transmitter }) => transmitter) },
    ...PARTS.map(([label, key]) => ({
      label,
      cells: rows.map((row) => cell(row[key], row.incidentW)),
      isNumeric: true,
    })),
  ];
  const body = [
    paragraph('What becomes of the power that falls on each surface, in watts and as a share of it.'),
    dataTable(columns, page),
    caption(
      'Reradiated is the coherent power that really leaves the surface, found by integrating its far field on both sides. Budget is ' +
        'what the cells have to give: the incident power, less the diffuse and the other heat, which are set in the inputs. ' +
        'Lost at cells is the part of the budget that is not reradiated: lossy cells absorb it, or it goes into waves that do not leave the surface. A warning is raised ' +
        'where the reradiated power is more than 5% over the budget.',
    ),
  ];
  const headings = warningPointer(audit.warnings, allWarnings);
  return section('Power audit', [{ headings, body, isLong: rows.length > MAX_UNBROKEN_ROWS / 2 }]);
}
