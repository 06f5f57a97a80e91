// The first page: who, when, the notes and the headline results.

import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { formatSi, listOf, plural } from '../../../src-shared/format.ts';
import { auditHeadlines } from '../../../src-shared/results/audit.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';
import type { ReportInput } from '../report-input.ts';
import { caption, GUTTER, labelCell, paragraph, ruledTable, section } from './blocks.ts';
import { unbroken } from './describe.ts';
import { settingsAnchor } from './hardware.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';
import { type PrintedStudy, studyAnchor } from './study.ts';

const MAX_SUMMARIZED_SURFACES = 2;
const MAX_AUDIT_LINES = 7;
const UNTITLED = 'Simulation report';
const LONG_TITLE = 70;
const [TITLE_WIDTH, LABEL_WIDTH, PAGE_WIDTH] = [104, 98, 42];

export const titleOf = ({ title, scenario }: ReportInput): string =>
  (title.trim() || scenario.name?.trim() || UNTITLED).replace(/\s+/g, ' ');

/** In UTC, so that a run's report is the same wherever it is made. */
function formatDate(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return iso;
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return `${day}, ${date.toISOString().slice(11, 16)} UTC`;
}

export function titleBlock(input: ReportInput, { width }: Page): Content[] {
  const title = titleOf(input);
  const name = input.scenario.name?.trim();
  const facts = [
    { label: 'Author', value: input.author.trim() },
    { label: 'Date of the run', value: formatDate(input.createdAt) },
    { label: 'Computed with', value: `Reradia ${input.productVersion}` },
  ].filter(({ value }) => value !== '');
  const rule = (lineWidth: number, lineColor: string): Content => ({
    canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth, lineColor }],
  });
  return [
    {
      text: `Reconfigurable intelligent surface${title === UNTITLED ? '' : ': simulation report'}`,
      color: COLOURS.accent,
      bold: true,
    },
    {
      text: title,
      bold: true,
      fontSize: title.length > LONG_TITLE ? 16 : FONT_SIZES.title,
      lineHeight: 1,
      marginTop: 4,
    },
    ...(name && name !== title ? [{ text: `Scenario: ${name}`, fontSize: FONT_SIZES.subsection, marginTop: 4 }] : []),
    { stack: [rule(1.2, COLOURS.accent)], marginTop: 10, marginBottom: 7 },
    {
      columns: facts.map(({ label, value }) => ({
        width: (width - 24) / 3,
        stack: [{ text: label, fontSize: FONT_SIZES.small, color: COLOURS.muted }, { text: value }],
      })),
      columnGap: 12,
    },
  ];
}

export function notesSection(notes: string): Content[] {
  if (notes.trim() === '') return [];
  const body = notes
    .trim()
    .split(/\n\s*\n/)
    .map((text) => ({ ...paragraph(text), preserveLeadingSpaces: true }));
  return section('Notes', [{ headings: [], body, isLong: true }]);
}

function overview({ scenario }: ReportInput, studyCount: number, warningCount: number): string {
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

/** Long names are shortened here, and stand in full on the page that the row points to. */
function summaryRow(title: string, anchor: string, headlines: Headline[], { width, typeface }: Page): TableCell[] {
  const shortened = (text: string): string => typeface.fitted(text, FONT_SIZES.table, 1.7 * LABEL_WIDTH);
  const lines = headlines.map(({ label, value }) => ({
    columns: [
      { ...labelCell(shortened(label)), width: LABEL_WIDTH },
      { text: value, width: width - TITLE_WIDTH - PAGE_WIDTH - LABEL_WIDTH - 1.5 * GUTTER },
    ],
    columnGap: GUTTER / 2,
    marginBottom: 1,
  }));
  return [
    { text: shortened(title), bold: true, linkToDestination: anchor },
    { stack: lines },
    { pageReference: anchor, alignment: 'right', color: COLOURS.muted },
  ];
}

export function summarySection(
  input: ReportInput,
  studies: PrintedStudy[],
  warningCount: number,
  page: Page,
): Content[] {
  const { surfaces } = input.audit;
  const parts = surfaces.slice(0, MAX_SUMMARIZED_SURFACES).flatMap((surface, index) => {
    const all = auditHeadlines(surface);
    const ofPower = auditHeadlines({ ...surface, stateLoss: undefined, optimised: undefined });
    return [
      {
        title: `Cell settings: ${surface.id}`,
        anchor: settingsAnchor(index),
        headlines: all.slice(ofPower.length),
      },
      { title: `Power audit: ${surface.id}`, anchor: 'section Power audit', headlines: ofPower },
    ].filter(({ headlines }) => headlines.length > 0);
  });
  const rows = [
    ...studies.map(({ title, headlines }, index) => summaryRow(title, studyAnchor(index), headlines, page)),
    ...parts.map(({ title, anchor, headlines }) =>
      summaryRow(
        title,
        anchor,
        headlines.slice(0, MAX_AUDIT_LINES).map(({ label, value }) => ({ label, value: unbroken(value) })),
        page,
      ),
    ),
  ];
  const isAuditCut =
    surfaces.length > MAX_SUMMARIZED_SURFACES || parts.some(({ headlines }) => headlines.length > MAX_AUDIT_LINES);
  const head = ['Part', 'Headline results', 'Page'].map((text, column): TableCell => ({
    text,
    bold: true,
    fillColor: COLOURS.shade,
    alignment: column === 2 ? 'right' : 'left',
  }));
  const body = [
    paragraph(overview(input, studies.length, warningCount)),
    ...(rows.length > 0
      ? [ruledTable([TITLE_WIDTH, page.width - TITLE_WIDTH - PAGE_WIDTH, PAGE_WIDTH], [head, ...rows], 1)]
      : []),
    ...(isAuditCut ? [caption('The parts themselves list every surface, transmitter and receiver.')] : []),
  ];
  return section('Summary', [{ headings: [], body, isLong: true }]);
}
