import type { Headline } from '../studies/presenter.ts';
import { FONT_SIZE, textWidth } from './axes.ts';
import type { Chart, Rectangle, Size } from './chart.ts';
import { snugHeight } from './heatmap-option.ts';

/** A study's charts side by side or in rows of two, with enough words to stand alone. */
export interface Picture {
  title: string;
  subtitle: string;
  charts: Chart[];
  /** Under the charts: a header, then the rows. */
  table?: string[][];
  headlines: Headline[];
}

const MARGIN = 24;
const HEADER_HEIGHT = 66;
const LINE_HEIGHT = 20;

function shortened(text: string, widthPx: number): string {
  const characters = Array.from(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '));
  const room = Math.floor(widthPx / textWidth('x'));
  return characters.length > room ? `${characters.slice(0, room - 1).join('')}…` : characters.join('');
}

function chartSize(charts: readonly Chart[]): Size {
  const [only] = charts;
  if (charts.length > 2 && only?.kind === 'heatmap')
    return { width: 620, height: Math.max(320, snugHeight(only, { width: 620, height: 520 })) };
  if (charts.length > 1) return { width: 560, height: 440 };
  return { width: 860, height: only?.kind === 'heatmap' ? snugHeight(only, { width: 860, height: 680 }) : 460 };
}

export interface PictureText {
  text: string;
  x: number;
  /** Of the baseline. */
  y: number;
  fontSize: number;
  bold?: boolean;
  muted?: boolean;
}

export interface PictureLayout extends Size {
  texts: PictureText[];
  charts: { chart: Chart; area: Rectangle }[];
}

function layOutTable(table: string[][], top: number): { texts: PictureText[]; right: number } {
  const texts: PictureText[] = [];
  let x = MARGIN;
  for (const column of table[0]?.keys() ?? []) {
    const cells = table.map((row) => row[column] ?? '');
    texts.push(
      ...cells.map((text, row) => ({
        text,
        x,
        y: top + (row + 1) * LINE_HEIGHT,
        fontSize: FONT_SIZE,
        bold: row === 0,
      })),
    );
    x += Math.max(...cells.map(textWidth)) + MARGIN;
  }
  return { texts, right: x };
}

export function layOutPicture({ title, subtitle, charts, table = [], headlines }: Picture): PictureLayout {
  const size = chartSize(charts);
  const perRow = Math.max(1, charts.length > 3 ? 2 : charts.length);
  const tableTop = HEADER_HEIGHT + Math.ceil(charts.length / perRow) * size.height;
  const cells = layOutTable(table, tableTop);
  const width = Math.ceil(Math.max(size.width * perRow, cells.right) + MARGIN);
  const footerTop = tableTop + LINE_HEIGHT * table.length + (table.length > 0 ? 20 : 8);
  const valuesLeft = MARGIN + 16 + 0.85 * Math.max(0, ...headlines.map(({ label }) => textWidth(label)));
  const texts: PictureText[] = [
    { text: title, x: MARGIN, y: 34, fontSize: 17, bold: true },
    { text: subtitle, x: MARGIN, y: 54, fontSize: FONT_SIZE, muted: true },
    ...cells.texts,
    ...headlines.flatMap(({ label, value }, index) => {
      const line = { y: footerTop + 12 + index * LINE_HEIGHT, fontSize: FONT_SIZE };
      return [
        { ...line, text: label, x: MARGIN, muted: true },
        { ...line, text: value, x: valuesLeft },
      ];
    }),
  ];
  return {
    width,
    height: footerTop + LINE_HEIGHT * headlines.length + MARGIN - 6,
    texts: texts.map((line) => ({
      ...line,
      text: shortened(line.text, ((width - line.x - MARGIN) * 13) / line.fontSize),
    })),
    charts: charts.map((chart, index) => ({
      chart,
      area: {
        ...size,
        left: MARGIN / 2 + (index % perRow) * size.width,
        top: HEADER_HEIGHT + Math.floor(index / perRow) * size.height,
      },
    })),
  };
}
