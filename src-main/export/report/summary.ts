// A run's headline results, with the pages that hold them.

import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { formatSi, listOf, plural } from '../../../src-shared/format.ts';
import { auditHeadlines } from '../../../src-shared/results/audit.ts';
import { firstHeadlines, type Headline } from '../../../src-shared/studies/presenter.ts';
import type { ReportRun } from '../report-input.ts';
import { caption, GUTTER, headCell, labelCell, paragraph, ruledTable, section } from './blocks.ts';
import { unbroken } from './describe.ts';
import { settingsAnchor } from './hardware.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';
import { type PrintedStudy, studyAnchor } from './study.ts';

const MOST_SURFACES = 2;
const MOST_LINES = { study: 4, audit: 6 };
const [TITLE_WIDTH, LABEL_WIDTH, PAGE_WIDTH] = [96, 102, 42];

interface Row {
  title: string;
  anchor: string;
  headlines: Headline[];
  warningCount?: number;
}

/** Long names are shortened here, and stand in full on the page that the row points to. */
function cellsOf({ title, anchor, headlines, warningCount }: Row, { width, typeface }: Page): TableCell[] {
  const shortened = (text: string): string => typeface.fitted(text, FONT_SIZES.table, 1.7 * LABEL_WIDTH);
  const lines = headlines.map(({ label, value }) => ({
    columns: [
      { ...labelCell(shortened(label)), width: LABEL_WIDTH },
      { text: unbroken(value), width: width - TITLE_WIDTH - PAGE_WIDTH - LABEL_WIDTH - 1.5 * GUTTER },
    ],
    columnGap: GUTTER / 2,
    marginBottom: 1,
  }));
  const warnings = warningCount ? [{ text: plural(warningCount, 'warning'), color: COLOURS.warning }] : [];
  return [
    { stack: [{ text: shortened(title), linkToDestination: anchor }, ...warnings], bold: true },
    { stack: lines },
    { pageReference: anchor, alignment: 'right', color: COLOURS.muted },
  ];
}

export const summaryTable = (subject: string, rows: Row[], page: Page): Content =>
  ruledTable(
    [TITLE_WIDTH, page.width - TITLE_WIDTH - PAGE_WIDTH, PAGE_WIDTH],
    [
      [headCell(subject), headCell('Headline results'), headCell('Page', true)],
      ...rows.map((row) => cellsOf(row, page)),
    ],
    1,
  );

function introduction({ scenario }: ReportRun, studyCount: number, warningCount: number): string {
  const { surfaces, transmitters, receivers, studies, frequencyHz } = scenario;
  const parts = [
    surfaces.length > 0 ? plural(surfaces.length, 'surface') : 'no surface',
    plural(transmitters.length, 'transmitter'),
    ...(receivers.length > 0 ? [plural(receivers.length, 'receiver')] : []),
    ...(scenario.site ? ['a site'] : []),
  ];
  return [
    `The scenario has ${listOf(parts, 'and')}, at ${formatSi(frequencyHz, 'Hz', 10)}.`,
    studyCount === 0 &&
      `This report holds no study, only the inputs${surfaces.length > 0 ? ' and the power audit' : ''}.`,
    studyCount > 0 &&
      studyCount < studies.length &&
      `This report holds ${studyCount} of its ${studies.length} studies.`,
    warningCount === 0 && 'No warnings were raised.',
  ]
    .filter(Boolean)
    .join(' ');
}

function auditRows({ audit }: ReportRun): Row[] {
  return audit.surfaces.slice(0, MOST_SURFACES).flatMap((surface, index) => {
    const ofPower = auditHeadlines({ ...surface, stateLoss: undefined, optimised: undefined });
    const ofCells = auditHeadlines(surface).slice(ofPower.length);
    return [
      { title: `Cell settings: ${surface.id}`, anchor: settingsAnchor(index), headlines: ofCells },
      { title: `Power audit: ${surface.id}`, anchor: 'section Power audit', headlines: ofPower },
    ]
      .filter(({ headlines }) => headlines.length > 0)
      .map((row) => ({ ...row, headlines: firstHeadlines(row.headlines, MOST_LINES.audit, 'on that page') }));
  });
}

export function summarySection(run: ReportRun, studies: PrintedStudy[], warningCount: number, page: Page): Content[] {
  const rows = [
    ...studies.map(({ title, headlines }, index) => ({
      title,
      anchor: studyAnchor(index),
      headlines: firstHeadlines(headlines, MOST_LINES.study, 'with the study'),
    })),
    ...auditRows(run),
  ];
  const body = [
    paragraph(introduction(run, studies.length, warningCount)),
    ...(rows.length > 0 ? [summaryTable('Part', rows, page)] : []),
    ...(run.audit.surfaces.length > MOST_SURFACES ? [caption('The power audit lists every surface.')] : []),
  ];
  return section('Summary', [{ headings: [], body, isLong: true }]);
}
