// From text to rows of cells, whatever parts them. Matrices, measurements and pasted lists all start here.

import { formatCount } from '../format.ts';
import { indexOfHighest } from '../math/arrays.ts';
import { ReadFault } from './fault.ts';
import { type Cells, isNumber, isPlaceholder } from './numbers.ts';

export const MAX_TABLE_LINES = 1_000_000;

/** From the surest sign of a separator to the least sure. A space stands for any run of white space. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 2000;
const MAX_LINES_IN_CELL = 10;

export interface Line {
  line: number;
  text: string;
}

export interface Lines {
  lines: Line[];
  /** Without their signs. NumPy puts a header in one. */
  comments: Line[];
  /** From Excel's "sep=;". */
  separator?: string;
}

export interface Rows extends Lines {
  separator: string;
  /** Those that are not empty, with their cells trimmed. */
  rows: Cells[];
}

/** Lines that hold anything, numbered from 1, one at a time so that a large file is not copied. */
export function* filledLines(text: string): Generator<Line, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start);
    const piece = text.slice(start, end < 0 ? undefined : end);
    if (/\S/.test(piece)) yield { line, text: piece };
    start += piece.length + 1;
  }
}

/** "[1 2; 3 4]" of MATLAB, or "[[1, 2], [3, 4]]" of Python and JSON: a line for each row. */
function bracketedRows(text: string): Line[] | undefined {
  const start = /^\s*(?:\w+\s*=\s*)?(?:(?:np\.)?array\()?(?=\[[\s[]*[-+−.(\d])/.exec(text)?.[0].length;
  const end = text.lastIndexOf(']');
  if (start === undefined || end < 0 || !/^(?:,\s*dtype=\w+)?[\s);]*$/.test(text.slice(end + 1))) return undefined;
  const body = text.slice(start, end);
  const lines: Line[] = [];
  let line = text.slice(0, start).split('\n').length;
  // Python wraps a long row, whereas in MATLAB a new line is a new row.
  for (const [piece] of body.matchAll(body.includes(']') ? /[^[\]]+/g : /[^[;\n]+|\n/g)) {
    const lead = /^[\s,]*/.exec(piece)![0];
    const row = piece.slice(lead.length).replaceAll('\n', ' ').trimEnd();
    if (row !== '') lines.push({ line: line + lead.split('\n').length - 1, text: row });
    line += piece.split('\n').length - 1;
    if (lines.length > MAX_TABLE_LINES) break;
  }
  return lines;
}

const hasOpenQuote = (text: string): boolean => text.includes('"') && text.split('"').length % 2 === 0;

export function linesOf(original: string): Lines {
  const text = original.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '');
  const all: Line[] = [];
  for (const line of bracketedRows(text) ?? filledLines(text)) {
    if (all.push(line) > MAX_TABLE_LINES)
      throw new ReadFault(`it has more lines than the limit of ${formatCount(MAX_TABLE_LINES)}.`);
  }
  const found: Lines = { lines: [], comments: [] };
  for (let index = 0; index < all.length; index++) {
    let { text } = all[index]!;
    const { line } = all[index]!;
    if (/^\s*1[.,]0+e[+-]\d+ \*\s*$/.test(text))
      throw new ReadFault(
        'MATLAB shows these values rounded, under a common factor. Save them with writematrix.',
        line,
      );
    const declared = index === 0 ? /^"?sep=(.)"?[\s,;]*$/i.exec(text)?.[1] : undefined;
    const sign = /^\s*(?:#+|%+|!|\/\/)/.exec(text)?.[0];
    // A cell in quotes may hold line breaks.
    if (sign === undefined && hasOpenQuote(text) && /(?:^|[\t;,|])"[^"]*$/.test(text)) {
      const rest = all.slice(index + 1, index + MAX_LINES_IN_CELL).map((next) => next.text);
      const count = rest.findIndex(hasOpenQuote) + 1;
      text = [text, ...rest.slice(0, count)].join(' ');
      index += count;
    }
    if (declared !== undefined) found.separator = declared;
    // "#N/A" is a cell, and so is a header "#" above the rows' numbers.
    else if (sign === undefined || /^#[,;]/.test(text) || isPlaceholder(text.trim().split(/[\s,;|]/, 1)[0]!))
      found.lines.push({ line, text });
    else found.comments.push({ line, text: text.slice(sign.length) });
  }
  return found;
}

const unquoted = (cell: string): string =>
  /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;

export function splitCells(text: string, separator: string): string[] {
  if (separator === ' ') {
    // MATLAB shows a complex number as "1 + 2i".
    const joined = /[ij]/.test(text) ? text.replace(/(?<=\d) ([+-]) +(?=[\d.,e+-]+[ij])/g, '$1') : text;
    return (joined.match(/"[^"]*"(?!\S)|\S+/g) ?? []).map(unquoted);
  }
  const pieces = text.split(separator);
  if (!text.includes('"')) return pieces.map((cell) => cell.trim());
  const cells: string[] = [];
  for (let index = 0; index < pieces.length; index++) {
    let cell = pieces[index]!;
    let isOpen = cell.trimStart().startsWith('"') && hasOpenQuote(cell);
    while (isOpen && index + 1 < pieces.length) {
      cell += separator + pieces[++index]!;
      isOpen = !hasOpenQuote(pieces[index]!);
    }
    cells.push(unquoted(cell.trim()));
  }
  return cells;
}

/** It gives a number, and leaves no cell that is several numbers. */
function fits(text: string, separator: string): boolean {
  const cells = splitCells(text, separator);
  const isOne = (cell: string): boolean =>
    isNumber(cell) && !(separator === ',' && cell.includes(' ') && !/[ij]/.test(cell));
  const isSeveral = (cell: string): boolean =>
    !isOne(cell) && /\d[\s;,|]+[-+−]?\d/.test(cell) && !/[^-+−\d\s.;,|e]/i.test(cell);
  return cells.length > 1 && cells.some(isOne) && !cells.some(isSeveral);
}

/** Lines from all over the text vote, so that neither a title nor a faulty row decides. */
function separatorOf(lines: readonly Line[]): string {
  const votes = SEPARATORS.map(() => 0);
  const stride = Math.ceil(lines.length / SAMPLE_LINES);
  for (let index = lines.length - 1; index >= 0; index -= stride) {
    const text = lines[index]!.text.slice(0, SAMPLE_LENGTH);
    const choice = SEPARATORS.findIndex((separator) => fits(text, separator));
    // A title has words, and counts for less.
    if (choice >= 0) votes[choice]! += /\p{L}{2}/u.test(text) ? 0.1 : 1;
  }
  return SEPARATORS[indexOfHighest(votes.length, (index) => votes[index]!)]!;
}

export function rowsOf(found: Lines, separator = found.separator ?? separatorOf(found.lines)): Rows {
  const rows = found.lines
    .map(({ line, text }) => ({ line, cells: splitCells(text, separator) }))
    .filter(({ cells }) => cells.some((cell) => /[^\s,;]/.test(cell)));
  return { ...found, separator, rows };
}

/** Only Excel's separators come from locales that group thousands by points. */
export const isPointDecimal = (separator: string): boolean => separator !== ';' && separator !== '\t';

/** Without the empty cells that a spreadsheet pads a row with. */
export const widthOf = ({ cells }: Cells): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** The most frequent, and of those the last. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.get(value)! >= (counts.get(best) ?? 0)) best = value;
  }
  return best;
}

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(cells: readonly string[]): boolean {
  const whole = (cell = ''): number =>
    /^\d+(?:[.,]0*)?$|^[\d.]+e\+\d+$/i.test(cell) ? Number(cell.replace(',', '.')) : NaN;
  const first = whole(cells[0]);
  return first <= 1 && cells.every((cell, index) => whole(cell) === first + index);
}
