// The one place that calls pdfmake.

import pdfmake from 'pdfmake';
import type {
  Content,
  Node,
  NodeQueries,
  TDocumentDefinitions,
  TDocumentInformation,
  TFontDictionary,
} from 'pdfmake/interfaces.js';
import { at } from '../../../src-shared/math/arrays.ts';
import { childOf } from '../../../src-shared/scenario/problem.ts';
import { FIRST_ROW, LONG_BLOCK } from './blocks.ts';
import { fitFigures, type Flex, LEAST_ROOM_TO_START } from './fit.ts';
import { mapNodes } from './nodes.ts';
import { COLOURS, FONT_SIZES, MARGINS, type Page } from './page.ts';

// Fonts and images are handed over in memory, so there is nothing that it should open.
pdfmake.setLocalAccessPolicy(() => false);
pdfmake.setUrlAccessPolicy(() => false);

/** It starts on a new page. */
export interface Part {
  blocks: Content[];
  footer(pageNumber: number, pageCount: number, ownFirstPage: number): Content;
}

function render(definition: TDocumentDefinitions, { typeface }: Page): Promise<Uint8Array> {
  const { regular, bold } = typeface.fonts;
  // PDFKit takes a parsed font, which the types do not say.
  const fonts = { Inter: { normal: regular, bold, italics: regular, bolditalics: bold } } as unknown as TFontDictionary;
  pdfmake.setFonts(fonts);
  return pdfmake
    .createPdf({
      pageMargins: [MARGINS.side, MARGINS.top, MARGINS.side, MARGINS.bottom],
      defaultStyle: { font: 'Inter', fontSize: FONT_SIZES.body, color: COLOURS.text, lineHeight: 1.12 },
      ...definition,
    })
    .getBuffer();
}

/** A copy, since pdfmake writes into what it is given. Drawings see to their own text. */
const printable = (content: Content, { typeface }: Page, figureOf: (flex: Flex) => Content | undefined): Content =>
  mapNodes(content, ({ flex, ...node }) => {
    const figure = flex && figureOf(flex as Flex);
    if (figure) return { stack: [figure] };
    return typeof node.text === 'string' ? { ...node, text: typeface.printable(node.text) } : node;
  });

/** pdfmake has no other way to stop between laying out and drawing. */
const MEASURED = new Error('The blocks are measured.');

/** Sets the blocks on one endless page, with a mark between them, to learn their heights. */
async function figureHeights({ blocks }: Part, page: Page): Promise<Map<Flex, number>> {
  const mark = (): Content => ({ canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: 0 }], style: 'mark' });
  const figures = blocks.map((): Flex[] => []);
  const content = blocks.flatMap((block, index) => [
    printable(block, page, (flex) => void at(figures, index).push(flex)),
    mark(),
  ]);
  if (figures.flat().length === 0) return new Map();
  const ends = [MARGINS.top];
  const pageBreakBefore = ({ style, startPosition }: Node): boolean => {
    if (style === 'mark') ends.push(startPosition.top);
    if (ends.length > blocks.length) throw MEASURED;
    return false;
  };
  await render({ content, pageSize: { width: page.paper.width, height: 1e7 }, pageBreakBefore }, page).catch(
    (error: unknown) => {
      if (error !== MEASURED) throw error;
    },
  );
  return fitFigures(
    blocks.map((block, index) => ({
      height: at(ends, index + 1) - at(ends, index),
      isLong: childOf(block, 'headlineLevel') === LONG_BLOCK,
      figures: at(figures, index),
    })),
    page.height,
  );
}

function startsTooLow({ headlineLevel, startPosition }: Node, nodes: NodeQueries, paperHeight: number): boolean {
  if (headlineLevel !== LONG_BLOCK) return false;
  const room = paperHeight - MARGINS.bottom - startPosition.top;
  if (room < LEAST_ROOM_TO_START) return true;
  const following = nodes.getFollowingNodesOnPage();
  const hasHeadAlone =
    following.some(({ table }) => table) && !following.some((node) => node.headlineLevel === FIRST_ROW);
  return hasHeadAlone && room < paperHeight / 2;
}

export async function renderPdf(parts: Part[], info: TDocumentInformation, page: Page): Promise<Uint8Array> {
  const content: Content[] = [];
  // Footers are made in the pages' order, anew for each attempt at a layout.
  let begun: { part: Part; pageNumber: number } | undefined;
  for (const part of parts) {
    const heights = await figureHeights(part, page);
    content.push({
      section: printable(part.blocks, page, (flex) => flex.draw(heights.get(flex) ?? flex.usual)),
      footer(pageNumber, pageCount) {
        if (begun?.part !== part) begun = { part, pageNumber };
        return part.footer(pageNumber, pageCount, begun.pageNumber);
      },
    });
  }
  return render(
    {
      content,
      info,
      version: '1.7',
      language: 'en-GB',
      displayTitle: true,
      pageSize: page.paper,
      pageBreakBefore: (node, nodes) => startsTooLow(node, nodes, page.paper.height),
    },
    page,
  );
}
