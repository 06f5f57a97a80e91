import { formatFixed } from '../../../src-shared/format.ts';
import { auditHeadlines } from '../../../src-shared/results/audit.ts';
import type { ScenarioAudit, StudyResult } from '../../../src-shared/results/types.ts';
import { headlinesOf } from '../../../src-shared/studies/present.ts';
import { firstHeadlines, type Headline } from '../../../src-shared/studies/presenter.ts';

const MAX_HEADLINES = 12;

function rowsOf(lead: string[], headlines: Headline[]): string[][] {
  const shown = firstHeadlines(headlines, MAX_HEADLINES, 'in the files');
  return shown.map(({ label, value }, index) => [...lead.map((cell) => (index === 0 ? cell : '')), label, value]);
}

export const studyRows = (result: StudyResult): string[][] =>
  rowsOf([result.study.id, result.type, result.method, `${formatFixed(result.seconds, 2)} s`], headlinesOf(result));

export function resultsTable(audit: ScenarioAudit, rowsOfStudies: string[][]): string {
  const auditRows = audit.surfaces.flatMap((surface) =>
    rowsOf([surface.id, 'surface', '', ''], auditHeadlines(surface)),
  );
  const header = ['Id', 'Type', 'Method', 'Time', 'Result', ''];
  const rows = [header, ...auditRows, ...rowsOfStudies];
  const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const padded = (row: string[]): string[] => row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
  return rows.map((row) => `${padded(row).join('  ').trimEnd()}\n`).join('');
}
