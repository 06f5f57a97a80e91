import type { Content } from 'pdfmake/interfaces.js';
import { formatCount, listOf, plural } from '../../../src-shared/format.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import { section } from './blocks.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';

/** More would push the results off the first page. The rest follow the results. */
const MAX_ON_FIRST_PAGE = 5;
const MAX_POINTED_AT = 8;
const REST_TITLE = 'Further warnings';
const [BAR, PADDING, NUMBER_WIDTH] = [3, 9, 22];

const numbered = (warnings: Warning[], first: number, width: number): Content[] =>
  warnings.map(({ message }, index) => ({
    columns: [
      { text: `${first + index}.`, width: NUMBER_WIDTH, bold: true, color: COLOURS.warning },
      { text: message, width: width - NUMBER_WIDTH },
    ],
    unbreakable: true,
    marginTop: 4,
  }));

export function warningBox(warnings: Warning[], page: Page): Content[] {
  if (warnings.length === 0) return [];
  const width = page.width - BAR - 2 * PADDING;
  const shown = warnings.slice(0, MAX_ON_FIRST_PAGE);
  const stack: Content[] = [
    {
      text: `${plural(warnings.length, 'warning')}: read before relying on these results`,
      bold: true,
      fontSize: FONT_SIZES.subsection,
      color: COLOURS.warning,
    },
    ...numbered(shown, 1, width),
  ];
  if (warnings.length > shown.length) {
    const text = `${formatCount(warnings.length - shown.length)} more under “${REST_TITLE}”, after the power audit.`;
    stack.push({ text, bold: true, marginTop: 5, linkToDestination: `section ${REST_TITLE}` });
  }
  return [
    {
      table: { widths: [width], body: [[{ stack, fillColor: COLOURS.warningShade }]] },
      layout: {
        hLineWidth: () => 0,
        vLineWidth: (line) => (line === 0 ? BAR : 0),
        vLineColor: () => COLOURS.warning,
        paddingLeft: () => PADDING,
        paddingRight: () => PADDING,
        paddingTop: () => PADDING - 1,
        paddingBottom: () => PADDING - 2,
      },
      marginTop: 14,
    },
  ];
}

export function furtherWarnings(warnings: Warning[], page: Page): Content[] {
  const rest = numbered(warnings.slice(MAX_ON_FIRST_PAGE), MAX_ON_FIRST_PAGE + 1, page.width);
  if (rest.length === 0) return [];
  return [...section(REST_TITLE, [{ headings: [], body: rest.slice(0, 1) }]), ...rest.slice(1)];
}

/** Sends the reader of one part to the warnings that it raised. */
export function warningPointer(raised: Warning[], all: Warning[]): Content[] {
  const messages = new Set(raised.map(({ message }) => message));
  const numbers = all.flatMap(({ message }, index) => (messages.has(message) ? [String(index + 1)] : []));
  if (numbers.length === 0) return [];
  const more = numbers.length - MAX_POINTED_AT;
  const named = more > 0 ? [...numbers.slice(0, MAX_POINTED_AT), `${formatCount(more)} more`] : numbers;
  const text = `See warning${numbers.length > 1 ? 's' : ''} ${listOf(named, 'and')}.`;
  return [{ text, bold: true, fontSize: FONT_SIZES.table, color: COLOURS.warning, marginBottom: 4 }];
}
