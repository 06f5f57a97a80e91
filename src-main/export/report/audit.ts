import { groups } from 'd3-array';
import type { Content } from 'pdfmake/interfaces.js';
import { formatPercent, formatSi, listOf } from '../../../src-shared/format.ts';
import { auditVerdict, withCellLoss } from '../../../src-shared/results/audit.ts';
import { SITE_AUDIT_NOTE } from '../../../src-shared/results/site.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import { fileReferences } from '../../../src-shared/scenario/file-references.ts';
import { surfaceOf } from '../../../src-shared/scenario/lookup.ts';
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

const NOTE =
  'Reradiated is the coherent power that really leaves the surface, found by integrating its far field on both sides. ' +
  'Budget is what the cells have to give: the incident power, less the diffuse and the other heat, which are set in ' +
  'the inputs. Lost at cells is the part of the budget that is not reradiated.';

export function auditSection({ scenario, audit }: ReportRun, allWarnings: Warning[], page: Page): Content[] {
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
  const verdicts = groups(rows, (row) => auditVerdict(surfaceOf(scenario, row.id), row));
  const subjectOf = (sharing: typeof rows): string =>
    verdicts.length > 1
      ? `${listOf(
          sharing.map(({ id, transmitter }) => `${id} under ${transmitter}`),
          'and',
        )}: `
      : '';
  const body = [
    paragraph('What becomes of the power that falls on each surface, in watts and as a share of it.'),
    { stack: [dataTable(columns, page)], marginBottom: 6 },
    ...verdicts.map(([verdict, sharing]) => paragraph([{ text: subjectOf(sharing), bold: true }, { text: verdict }])),
    { ...caption(scenario.site ? `${NOTE} ${SITE_AUDIT_NOTE}` : NOTE), marginTop: 0 },
  ];
  // The audit also carries the warnings on the site, and what was noted on reading the files.
  const ofFiles = new Set(fileReferences(scenario).map(({ path }) => path.join()));
  const own = audit.warnings.filter(({ path }) => path[0] !== 'site' && !ofFiles.has(path.join()));
  const headings = warningPointer(own, allWarnings);
  return section('Power audit', [{ headings, body, isLong: rows.length > MAX_UNBROKEN_ROWS / 2 }]);
}
