// A figure that does not fit would leave the rest of its page blank. So figures give a little, to fill each page.

import type { Content } from 'pdfmake/interfaces.js';
import { sum } from '../../../src-shared/math/arrays.ts';

/** Heights in points. */
export interface Flex {
  least: number;
  usual: number;
  most: number;
  draw(height: number): Content;
}

/** Of a figure's usual height. */
export const FLEX_SHARES = { least: 0.75, most: 1.25 };

/** Holds two headings, a table's head and its first rows. */
export const LEAST_ROOM_TO_START = 120;
/** A gap that is not worth smaller figures. */
const SMALL_GAP = 70;
/** For the row that does not fit at a page's end, and the table's head that is repeated. */
const LOST_AT_BREAK = 30;
const SPARE = 3;

/** `standIn` has the usual height, and takes the figure's place while the pages are measured. */
export const flexible = (standIn: Content, flex: Flex): Content => Object.assign({ stack: [standIn] }, { flex });

export interface MeasuredBlock {
  height: number;
  /** It may run over a page's end. */
  isLong: boolean;
  figures: Flex[];
}

const giveOf = (figures: Flex[], end: 'least' | 'most'): number =>
  sum(figures.map((figure) => Math.abs(figure[end] - figure.usual)));

/** The height of each figure that is not to keep its usual one. */
export function fitFigures(blocks: readonly MeasuredBlock[], pageHeight: number): Map<Flex, number> {
  const heights = new Map<Flex, number>();
  let used = 0;
  let onPage: Flex[] = [];
  const endPage = (figures: Flex[], end: 'least' | 'most', change: number): void => {
    const share = Math.min(1, change / giveOf(figures, end));
    if (share > 0)
      for (const figure of figures) heights.set(figure, figure.usual + share * (figure[end] - figure.usual));
    [used, onPage] = [0, []];
  };
  for (const [index, { height, isLong, figures }] of blocks.entries()) {
    const room = pageHeight - used;
    if (isLong ? room < LEAST_ROOM_TO_START : height > room) {
      // A last page of a few lines is worth smaller figures, however small the gap.
      const restExcess = sum(blocks.slice(index).map((block) => block.height)) - room + SPARE;
      if (!isLong && restExcess <= giveOf(onPage, 'least')) {
        endPage(onPage, 'least', restExcess);
        break;
      }
      const [all, excess] = [[...onPage, ...figures], height - room + SPARE];
      if (!isLong && room > SMALL_GAP && excess <= giveOf(all, 'least')) {
        endPage(all, 'least', excess);
        continue;
      }
      endPage(onPage, 'most', room - SPARE);
    }
    used += height;
    onPage.push(...figures);
    while (used > pageHeight) [used, onPage] = [used - pageHeight + LOST_AT_BREAK, []];
  }
  return heights;
}
