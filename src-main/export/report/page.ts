// The page's measures, in points, and its colours.

import { LIGHT_THEME } from '../../../src-shared/charts/theme.ts';
import type { ReportInput } from '../report-input.ts';
import type { Typeface } from './typeface.ts';

export const MARGINS = { side: 52, top: 50, bottom: 58 };
export const FONT_SIZES = { title: 22, section: 13.5, subsection: 10.5, body: 9, table: 8.5, small: 7.5 };

export const COLOURS = {
  text: LIGHT_THEME.text,
  muted: LIGHT_THEME.mutedText,
  axis: LIGHT_THEME.axis,
  rule: '#dde1e8',
  shade: '#f3f5f8',
  accent: '#1f63d6',
  warning: '#9a4a00',
  warningShade: '#fff5e6',
};

const PAPERS = { A4: { width: 595.28, height: 841.89 }, Letter: { width: 612, height: 792 } };

/** The area within the margins, and the font that fills it. */
export interface Page {
  paper: { width: number; height: number };
  width: number;
  height: number;
  typeface: Typeface;
}

export function pageOf(name: ReportInput['paper'], typeface: Typeface): Page {
  const paper = PAPERS[name];
  return {
    paper,
    width: paper.width - 2 * MARGINS.side,
    height: paper.height - MARGINS.top - MARGINS.bottom,
    typeface,
  };
}
