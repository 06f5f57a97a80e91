// What heads a report or a chapter: who, when, and the notes.

import type { Content, ContentText } from 'pdfmake/interfaces.js';
import type { Headline } from '../../../src-shared/studies/presenter.ts';
import type { ReportInput, ReportRun } from '../report-input.ts';
import { GUTTER, paragraph, section } from './blocks.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';

const UNTITLED = 'Simulation report';
const LONG_TITLE = 70;

export const reportTitle = ({ title, scenario }: ReportInput, isOneRun: boolean): string =>
  (title.trim() || (isOneRun && scenario.name?.trim()) || UNTITLED).replace(/\s+/g, ' ');

/** In UTC, so that a run's report is the same wherever it is made. */
function formatDate(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return iso;
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return `${day}, ${date.toISOString().slice(11, 16)} UTC`;
}

const runFacts = ({ createdAt, productVersion }: ReportRun): Headline[] => [
  { label: 'Date of the run', value: formatDate(createdAt) },
  { label: 'Computed with', value: `Reradia ${productVersion}` },
];

const kicker = (text: string): Content => ({ text, color: COLOURS.accent, bold: true });

const heading = (text: string): ContentText => ({
  text,
  bold: true,
  fontSize: text.length > LONG_TITLE ? 16 : FONT_SIZES.title,
  lineHeight: 1,
  marginTop: 4,
});

const underRule = (facts: Headline[], { width }: Page): Content[] => [
  {
    stack: [{ canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 1.2, lineColor: COLOURS.accent }] }],
    marginTop: 10,
    marginBottom: 7,
  },
  {
    columns: facts
      .filter(({ value }) => value !== '')
      .map(({ label, value }) => ({
        width: (width - 2 * GUTTER) / 3,
        stack: [{ text: label, fontSize: FONT_SIZES.small, color: COLOURS.muted }, { text: value }],
      })),
    columnGap: GUTTER,
  },
];

/** Of several runs, each chapter gives its own scenario and date. */
export function titleBlock(input: ReportInput, isOneRun: boolean, page: Page): Content[] {
  const title = reportTitle(input, isOneRun);
  const name = isOneRun && input.scenario.name?.trim();
  return [
    kicker(`Reconfigurable intelligent surface${title === UNTITLED ? '' : ': simulation report'}`),
    heading(title),
    ...(name && name !== title ? [{ text: `Scenario: ${name}`, fontSize: FONT_SIZES.subsection, marginTop: 4 }] : []),
    ...underRule([{ label: 'Author', value: input.author.trim() }, ...(isOneRun ? runFacts(input) : [])], page),
  ];
}

export const chapterTitle = (run: ReportRun, name: string, anchor: string, page: Page): Content[] => [
  kicker('Scenario'),
  { ...heading(name), id: anchor, outline: true },
  ...underRule(runFacts(run), page),
];

export function notesSection(notes: string): Content[] {
  if (notes.trim() === '') return [];
  const body = notes
    .trim()
    .split(/\n\s*\n/)
    .map((text) => ({ ...paragraph(text), preserveLeadingSpaces: true }));
  return section('Notes', [{ headings: [], body, isLong: true }]);
}
