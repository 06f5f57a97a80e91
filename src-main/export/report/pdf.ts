// The one place that calls pdfmake.

import pdfmake from 'pdfmake';
import type { Content, Node, NodeQueries, TDocumentInformation, TFontDictionary } from 'pdfmake/interfaces.js';
import { isList, isRecord } from '../../../src-shared/scenario/problem.ts';
import { FIRST_ROW, LONG_BLOCK } from './blocks.ts';
import { COLOURS, FONT_SIZES, MARGINS, type Page } from './page.ts';
import type { Typeface } from './typeface.ts';

/** Holds two headings, a table's head and its first rows. */
const LEAST_ROOM_TO_START = 120;

// Fonts and images are handed over as bytes, so there is nothing that it should open.
pdfmake.setLocalAccessPolicy(() => false);
pdfmake.setUrlAccessPolicy(() => false);

/** A copy, since pdfmake writes into what it is given. Drawings see to their own text. */
function printable(node: unknown, typeface: Typeface): unknown {
  if (isList(node)) return node.map((child) => printable(child, typeface));
  if (!isRecord(node)) return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [
      key,
      key === 'text' && typeof value === 'string' ? typeface.printable(value) : printable(value, typeface),
    ]),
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

export interface Document {
  content: Content[];
  footer(pageNumber: number, pageCount: number): Content;
  info: TDocumentInformation;
}

export function renderPdf(document: Document, { paper, typeface }: Page): Promise<Uint8Array> {
  const { regular, bold } = typeface.files;
  const fonts: TFontDictionary = { Inter: { normal: regular, bold, italics: regular, bolditalics: bold } };
  pdfmake.setFonts(fonts);
  return pdfmake
    .createPdf({
      content: printable(document.content, typeface) as Content,
      footer: (pageNumber, pageCount) => document.footer(pageNumber, pageCount),
      info: document.info,
      version: '1.7',
      language: 'en-GB',
      displayTitle: true,
      pageSize: paper,
      pageMargins: [MARGINS.side, MARGINS.top, MARGINS.side, MARGINS.bottom],
      defaultStyle: { font: 'Inter', fontSize: FONT_SIZES.body, color: COLOURS.text, lineHeight: 1.12 },
      pageBreakBefore: (node, nodes) => startsTooLow(node, nodes, paper.height),
    })
    .getBuffer();
}
