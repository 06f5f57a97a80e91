// Numbers as spreadsheets and scripts write them, in any locale.

import { quoted } from '../format.ts';
import { ReadFault } from './fault.ts';

export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?(?:[1-9]\d{0,2}([,\s'’])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.\s'’])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
const MAX_NUMBER_LENGTH = 400;

/** Typographic minus signs, full-width digits, direction marks, and Fortran's exponent. */
const respelt = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=\d)d(?=[+-]\d+$)/i, 'e');

/** NaN where the cell is no finite number with this mark. */
export function readNumber(cell: string, mark: DecimalMark): number {
  if (cell.length > MAX_NUMBER_LENGTH) return NaN;
  const text = PLAIN.test(cell) || WITH_COMMA.test(cell) ? cell : respelt(cell);
  let value = NaN;
  if (PLAIN.test(text) && (mark === '.' || !text.includes('.'))) value = Number(text);
  else if (mark === ',' && WITH_COMMA.test(text)) value = Number(text.replace(',', '.'));
  else if (GROUPED[mark].test(text))
    value = Number(text.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'));
  return Number.isFinite(value) ? value : NaN;
}

/** The real and imaginary parts of "1+2j", "(1+-2j)", "1 - 2i" or "-i"; any other cell is its own only part. */
export function partsOf(cell: string): string[] {
  if (cell.length > MAX_NUMBER_LENGTH || !/[ij]\)?$/i.test(cell)) return [cell];
  const text = respelt(cell)
    .replace(/^\((.*)\)$/, '$1')
    .replace(/\s*([+-])\s*/g, '$1')
    .replace('+-', '-');
  const [, real = '0', imaginary] = /^(?:(.*[\d.])(?=[+-]))?([+-]?[\d.,]*(?:e[+-]?\d+)?)\*?[ij]$/i.exec(text) ?? [];
  if (imaginary === undefined || text.length === 1) return [cell];
  return [real, /^[+-]$/.test(imaginary) ? `${imaginary}1` : imaginary];
}

const isReal = (cell: string): boolean => !Number.isNaN(readNumber(cell, '.')) || !Number.isNaN(readNumber(cell, ','));

/** Real or complex, with either mark. */
export const isNumber = (cell: string): boolean => PLAIN.test(cell) || (cell !== '' && partsOf(cell).every(isReal));

/** What a program writes where it has no number. */
export const isPlaceholder = (cell: string): boolean =>
  /^(?:[+−-]?(?:nan|inf(?:inity)?|∞)|#(?:N\/[AD]|NV|[\p{Lu}/0¡]+[!?]))$/iu.test(cell);

export const isText = (cell: string): boolean => cell !== '' && !isNumber(cell) && !isPlaceholder(cell);

export interface Cells {
  line: number;
  cells: string[];
}

interface Place {
  line: number;
  cell: string;
}

/** The first cell that only each mark can read, and the first that they read differently. */
function evidenceIn(rows: readonly Cells[]): Partial<Record<DecimalMark | 'either', Place>> {
  const found: ReturnType<typeof evidenceIn> = {};
  for (const { line, cells } of rows) {
    for (const cell of cells) {
      // Most cells of a large table can add nothing.
      if (found['.'] ? PLAIN.test(cell) : !/[.,]/.test(cell)) continue;
      if (found[','] && WITH_COMMA.test(cell)) continue;
      for (const part of partsOf(cell)) {
        const [byPoint, byComma] = [readNumber(part, '.'), readNumber(part, ',')];
        if (Object.is(byPoint, byComma)) continue;
        found[Number.isNaN(byComma) ? '.' : Number.isNaN(byPoint) ? ',' : 'either'] ??= { line, cell: part };
      }
    }
  }
  return found;
}

/** The mark that some cell proves, if no cell proves the other. */
export function provenMark(rows: readonly Cells[]): DecimalMark | undefined {
  const found = evidenceIn(rows);
  return !found['.'] === !found[','] ? undefined : found['.'] ? '.' : ',';
}

export interface MarkClues {
  /** Set where a point can only be decimal: no locale that groups by points writes this kind of file. */
  isPointDecimal: boolean;
  /** Values that cannot all be in the thousands, as phases and levels cannot. */
  smallValues: readonly Cells[];
}

/** One mark holds for a whole table. Where every cell is like "1,500", the table is refused unless a clue settles it. */
export function decimalMarkOf(rows: readonly Cells[], clues: MarkClues, notes: string[]): DecimalMark {
  const { '.': point, ',': comma, either } = evidenceIn(rows);
  if (point && comma) {
    const [first, second] = point.line <= comma.line ? [point, comma] : [comma, point];
    throw new ReadFault(
      `${quoted(second.cell)} has another decimal mark than ${quoted(first.cell)} on line ${first.line}. Use one mark throughout.`,
      second.line,
    );
  }
  if (!either) return comma ? ',' : '.';
  const { line, cell } = either;
  const own = cell.includes(',') ? ',' : '.';
  const isAlwaysMarked = (): boolean =>
    clues.smallValues.every(({ cells }) => cells.every((value) => value.includes(own) || !isNumber(value)));
  const proven = point ? '.' : comma ? ',' : undefined;
  const mark = proven ?? ((own === '.' && clues.isPointDecimal) || isAlwaysMarked() ? own : undefined);
  if (!mark) {
    throw new ReadFault(
      `${quoted(cell)} may be ${readNumber(cell, own)} or ${readNumber(cell, own === '.' ? ',' : '.')}. Save the numbers without thousands separators, or with a fourth decimal.`,
      line,
    );
  }
  if (mark !== own || (!proven && own === ','))
    notes.push(`${quoted(cell)} on line ${line} was read as ${readNumber(cell, mark)}, and others like it.`);
  return mark;
}

/** A cell that must be a real number. */
export function numberIn(cell: string, mark: DecimalMark, line: number, column: number): number {
  const value = readNumber(cell, mark);
  if (!Number.isNaN(value)) return value;
  if (cell === '') throw new ReadFault(`the value in column ${column} is missing.`, line);
  const fault =
    partsOf(cell).length > 1 && isNumber(cell) ? 'is complex, where a real number is due' : 'is not a number';
  throw new ReadFault(`${quoted(cell)} in column ${column} ${fault}.`, line);
}
