import type { Headline } from '../studies/presenter.ts';
import { FONT_SIZE, textWidth } from './axes.ts';
import type { Chart, Rectangle, Size } from './chart.ts';
import { snugHeight } from './heatmap-option.ts';

/** A study's charts side by side, with enough words to stand alone. */
export interface Picture {
  title: string;
  subtitle: string;
  charts: Chart[];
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

export function layOutPicture({ title, subtitle, charts, headlines }: Picture): PictureLayout {
  const size = chartSize(charts);
  const width = size.width * charts.length + MARGIN;
  const footerTop = HEADER_HEIGHT + size.height + 8;
  const valuesLeft = MARGIN + 16 + 0.85 * Math.max(0, ...headlines.map(({ label }) => textWidth(label)));
  const texts: PictureText[] = [
    { text: title, x: MARGIN, y: 34, fontSize: 17, bold: true },
    { text: subtitle, x: MARGIN, y: 54, fontSize: FONT_SIZE, muted: true },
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
      area: { ...size, left: MARGIN / 2 + index * size.width, top: HEADER_HEIGHT },
    })),
  };
}
