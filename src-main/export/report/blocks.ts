// What pages are made of. Every column has a fixed width, since pdfmake would widen any other to fit a long name.

import { range } from 'd3-array';
import type { Content, ContentAnchor, ContentText, Style, TableCell } from 'pdfmake/interfaces.js';
import { formatCount } from '../../../src-shared/format.ts';
import { at, sum } from '../../../src-shared/math/arrays.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';

export const GUTTER = 12;
const LEAST_NAME_WIDTH = 48;
export const MAX_TABLE_ROWS = 250;
/** A table of more rows may run over a page's end. */
export const MAX_UNBROKEN_ROWS = 10;

const sectionHeading = (text: string): ContentAnchor & ContentText => ({
  text,
  id: `section ${text}`,
  outline: true,
  bold: true,
  fontSize: FONT_SIZES.section,
  color: COLOURS.accent,
  marginTop: 16,
  marginBottom: 4,
});

export const subheading = (text: string): ContentText => ({
  text,
  bold: true,
  fontSize: FONT_SIZES.subsection,
  marginTop: 10,
  marginBottom: 4,
});

export const paragraph = (text: ContentText['text']): ContentText => ({ text, marginBottom: 5 });

export const caption = (text: string): ContentText => ({
  text,
  fontSize: FONT_SIZES.small,
  color: COLOURS.muted,
  marginTop: 4,
});

/** It stays on one page, unless it is long. */
export interface Body {
  body: Content[];
  isLong?: boolean;
}

/** Its headings are never parted from its start. */
export interface Block extends Body {
  headings: Content[];
}

/** The headings go with the first. */
export const headed = (headings: Content[], bodies: Body[]): Block[] =>
  bodies.map((body, index) => ({ ...body, headings: index === 0 ? headings : [] }));

/** Marks for the choice of page breaks: a long block starts on the page that has its table's first row. */
export const [LONG_BLOCK, FIRST_ROW] = [1, 2];

function laidOut({ headings, body, isLong }: Block): Content {
  return { stack: [...headings, ...body], ...(isLong ? { headlineLevel: LONG_BLOCK } : { unbreakable: true }) };
}

/** Nothing, if it has no blocks. */
export const section = (title: string, blocks: Block[]): Content[] =>
  blocks.map((block, index) =>
    laidOut(index === 0 ? { ...block, headings: [sectionHeading(title), ...block.headings] } : block),
  );

/** `widths` include the gutters. A long table is set closer. */
export function ruledTable(widths: number[], body: TableCell[][], headerRows = 0): Content {
  const padding = body.length > 3 * MAX_UNBROKEN_ROWS ? 0.5 : 1.5;
  const marked = body.map((row, index) =>
    index === headerRows ? row.with(0, { ...(row[0] as ContentText), headlineLevel: FIRST_ROW }) : row,
  );
  return {
    table: { widths: widths.map((width) => width - GUTTER), body: marked, headerRows, dontBreakRows: true },
    layout: {
      hLineWidth: () => 0.5,
      hLineColor: () => COLOURS.rule,
      vLineWidth: () => 0,
      paddingLeft: () => GUTTER / 2,
      paddingRight: () => GUTTER / 2,
      paddingTop: () => padding + 1.3,
      paddingBottom: () => padding,
    },
    fontSize: FONT_SIZES.table,
  };
}

export const labelCell = (text: string): ContentText => ({ text, color: COLOURS.muted });

export const headCell = (text: string, isNumeric = false): ContentText => ({
  text,
  bold: true,
  fillColor: COLOURS.shade,
  alignment: isNumeric ? 'right' : 'left',
});

/** Labels and values, down the first column of pairs and then the next. */
export function factTable(
  facts: readonly Headline[],
  width: number,
  columns: number,
  labelWidth: number,
  style: Style = {},
): Content {
  const rowCount = Math.ceil(facts.length / columns);
  const across = range(columns);
  return ruledTable(
    across.flatMap(() => [labelWidth, width / columns - labelWidth]),
    Array.from({ length: rowCount }, (_, row) =>
      across.flatMap((column) => {
        const fact = facts[column * rowCount + row];
        return [
          { ...labelCell(fact?.label ?? ''), fillColor: style.fillColor },
          { text: fact?.value ?? '', ...style },
        ];
      }),
    ),
  );
}

export interface PrintedColumn {
  label: string;
  cells: string[];
  isNumeric?: boolean;
}

/** Narrow columns get what they need, and wide ones share the rest. */
function shareWidth(needs: number[], width: number): number[] {
  const spare = width - sum(needs);
  if (spare >= 0) return needs.map((need) => need + spare / needs.length);
  let [left, count] = [width, needs.length];
  for (const need of needs.toSorted((a, b) => a - b)) {
    if (need > left / count) break;
    left -= need;
    count--;
  }
  return needs.map((need) => Math.min(need, left / count));
}

/** Names wrap to make room, since a number that wraps reads as two. */
function columnWidths(columns: PrintedColumn[], needs: number[], width: number): number[] {
  const ofNames = needs.filter((_, index) => !at(columns, index).isNumeric);
  const left = width - sum(needs) + sum(ofNames);
  if (sum(needs) <= width || ofNames.length === 0 || left < LEAST_NAME_WIDTH * ofNames.length)
    return shareWidth(needs, width);
  const shares = shareWidth(ofNames, left);
  return needs.map((need, index) => (at(columns, index).isNumeric ? need : shares.shift()!));
}

/** Its head repeats on each page. */
export function dataTable(columns: PrintedColumn[], { width, typeface }: Page): Content {
  const widest = (texts: string[]): number =>
    Math.max(...texts.map((text) => typeface.widthOf(text, FONT_SIZES.table)));
  // A tenth more allows for bold letters. Numbers are set in digits of equal width.
  const needsWith = (headBreak: string): number[] =>
    columns.map(({ label, cells, isNumeric }) => {
      const lines = cells.flatMap((text) => (isNumeric ? text.replace(/[\d−]/g, '0') : text).split('\n'));
      return GUTTER + 1.1 * widest([...label.split(headBreak), ...lines]);
    });
  // Where the page is too narrow, the head wraps before the cells do.
  const whole = needsWith('\n');
  const needs = sum(whole) <= width ? whole : needsWith(' ');
  const head = columns.map(({ label, isNumeric }) => headCell(label, isNumeric));
  const rows = at(columns, 0).cells.map((_, row) =>
    columns.map((column): TableCell => ({
      text: at(column.cells, row),
      ...(column.isNumeric && { alignment: 'right', fontFeatures: ['tnum'] }),
    })),
  );
  return ruledTable(columnWidths(columns, needs, width), [head, ...rows], 1);
}

export const firstRowsNote = (total: number, shown = MAX_TABLE_ROWS): string =>
  `The first ${formatCount(shown)} of ${formatCount(total)} rows are shown.`;

/** Of rows that are text already, the header first. Columns of numbers are set to the right. */
export function textTable([header = [], ...all]: string[][], page: Page, note = '', maxRows = MAX_TABLE_ROWS): Body {
  const rows = all.slice(0, maxRows);
  const columns = header.map((label, column) => {
    const cells = rows.map((row) => row[column] ?? '');
    const isNumeric = column > 0 && cells.every((cell) => /^([+−]?\d[\d.,e−]*\s?\S{0,6}|[—–]|none|)$/.test(cell));
    return { label, cells, isNumeric: isNumeric && label !== 'File' };
  });
  const notes = [...(all.length > rows.length ? [firstRowsNote(all.length, rows.length)] : []), note].join(' ').trim();
  return {
    body: [dataTable(columns, page), ...(notes ? [caption(notes)] : [])],
    isLong: rows.length > MAX_UNBROKEN_ROWS,
  };
}

export const headlineTable = (headlines: Headline[], page: Page): Content => ({
  stack: [factTable(headlines, page.width, 1, 125, { bold: true, fillColor: COLOURS.shade })],
  marginBottom: 6,
});
