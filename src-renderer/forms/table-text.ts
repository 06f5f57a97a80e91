// Lists and matrices as text: typed, or pasted from a spreadsheet.

import { plural, quoted } from '../../src-shared/format.ts';
import type { Quantity } from '../../src-shared/scenario/primitives.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import { orFault, ReadFault } from '../../src-shared/tables/fault.ts';
import { type MatrixSize, readMatrixTable } from '../../src-shared/tables/matrix.ts';
import { type Cells, provenMark, readNumber } from '../../src-shared/tables/numbers.ts';
import { linesOf, splitCells, widthOf } from '../../src-shared/tables/rows.ts';
import { readLeadingNumber, tidy } from './number-text.ts';
import { readQuantity, showQuantity, unitSymbol } from './quantity.ts';

const MAX_RANGE_VALUES = 100_000;

export interface TableShape {
  /** A list of rows, not of numbers. */
  hasRows: boolean;
  /** Where every row has a fixed number of values. */
  rowLength?: number;
  /** Of a matrix. It tells the values from a pasted title, header or index. */
  size?: MatrixSize;
  quantity?: Quantity;
}

export type TableReading = { ok: true; value: number[] | number[][] } | { ok: false; message: string };

class TableFault extends Error {}

/** Tabs and semicolons part values, so that commas may be decimal. Without them, commas part values, and then spaces. */
function cellsOf(line: string, shape: TableShape): string[] {
  if (/[\t;]/.test(line)) return splitCells(line.replaceAll(';', '\t'), '\t');
  if (line.includes('"')) return splitCells(line, ',');
  // A unit stays with its number.
  const bySpaces = (text: string): string[] => text.trim().split(/(?<![:/\s])\s+(?=[-−+.\dλ])/);
  const byCommas = line.replace(/,\s*$/, '').split(',');
  // Nobody writes a value as "000" or "050": those are the thousands of one.
  const hasThousands = /\d[, ]0\d\d(?!\d)/.test(line);
  if (byCommas.length > 1 && !/\d,\d/.test(line)) return byCommas;
  if (byCommas.length === 1 && hasThousands)
    throw new TableFault('a space may mark thousands or part two values. Part the values with commas.');
  if (byCommas.length === 1) return bySpaces(byCommas.join(''));
  const commasPartValues = /\d\.\d/.test(line) || /\d,\d+,\d/.test(line) || byCommas.length === shape.rowLength;

  if (commasPartValues && !hasThousands && !/\d\s+[-−\d]/.test(line)) return byCommas;
  if (shape.rowLength !== undefined && bySpaces(line).length === shape.rowLength) return bySpaces(line);
  throw new TableFault(
    'a comma may be a decimal mark, or mark thousands, or part two values. Put a space after it, or part the values with semicolons.',
  );
}

function valuesOf(cell: string, shape: TableShape, wavelengthM: number | undefined): number[] {
  const parts = cell.split(':').map((part) => {
    const reading = readQuantity(part, shape.quantity, wavelengthM);
    if (reading.kind === 'value') return reading.value;
    if (reading.kind === 'invalid')
      throw new TableFault(part.trim() === '' ? 'a value is missing.' : `${quoted(part.trim())} is not a number.`);
    throw new TableFault(
      `${quoted(part.trim())} may be ${reading.choices.map(({ label }) => label).join(' or ')}. Type the one that you mean.`,
    );
  });
  if (parts.length === 1) return parts;
  const [from = NaN, step = NaN, to = NaN] = parts;
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (parts.length !== 3 || !(count >= 1 && count <= MAX_RANGE_VALUES)) {
    throw new TableFault(
      `${quoted(cell.trim())} is not a range of up to ${plural(MAX_RANGE_VALUES, 'value')}. Write from:step:to, such as 200:100:1000.`,
    );
  }
  return Array.from({ length: count }, (_, index) => tidy(from + index * step));
}

/** In "1, 2, 5 km" the unit may be meant for all. */
function refuseSharedUnit(cells: string[], { quantity }: TableShape): void {
  const numbers = cells.flatMap((cell) => cell.split(':')).map((part) => readLeadingNumber(part)[0]);
  const unit = numbers.at(-1)?.rest ?? '';
  if (
    unit === '' ||
    unit === unitSymbol(quantity) ||
    !numbers.some((number) => number?.rest === '' && number.value !== 0)
  )
    return;
  throw new TableFault(`${quoted(unit)} may be meant for the last value or for all. Give each value its unit.`);
}

function onLine<T>(line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TableFault ? new ReadFault(error.message, line) : error;
  }
}

/** Cell by cell, with units and ranges. */
function typedRows(text: string, shape: TableShape, wavelengthM: number | undefined): number[][] {
  const { lines, separator } = linesOf(text);
  const all = lines.map(({ line, text }): Cells => {
    const cells = onLine(line, () => (separator ? splitCells(text, separator) : cellsOf(text, shape)));
    return { line, cells: cells.slice(0, widthOf({ line, cells })) };
  });
  const filled = all.filter(({ cells }) => cells.length > 0);
  // Points may come under the names of their parts.
  const names = filled[0]?.cells
    .map((cell) =>
      cell
        .trim()
        .replace(/[ _[(]+m\W?$/, '')
        .toLowerCase(),
    )
    .join('');
  const rows = shape.rowLength && names === 'xyz'.slice(0, shape.rowLength) ? filled.slice(1) : filled;
  // Beside "2,5", the comma of "1,500" is decimal too.
  const mark = provenMark(rows);
  const settled = (cell: string): string => {
    const value = mark && cell.includes(mark) ? readNumber(cell, mark) : NaN;
    return Number.isNaN(value) ? cell : String(value);
  };
  return rows.map(({ line, cells }) =>
    onLine(line, () => {
      refuseSharedUnit(cells, shape);
      const row = cells.flatMap((cell) => valuesOf(settled(cell), shape, wavelengthM));
      if (shape.rowLength !== undefined && row.length !== shape.rowLength)
        throw new TableFault(`there are ${plural(row.length, 'value')}, and ${shape.rowLength} are needed.`);
      return row;
    }),
  );
}

/** As a file would be read. */
function pastedRows(text: string, size: MatrixSize, notes: string[]): number[][] {
  const { content, notes: found } = readMatrixTable(text, { size });
  const { rows, columns, values } = content;
  notes.push(...found);
  return Array.from({ length: rows }, (_, row) => [...values.subarray(row * columns, (row + 1) * columns)]);
}

/** `notes` gets what was skipped or assumed in a matrix. */
export function readTable(
  text: string,
  shape: TableShape,
  wavelengthM: number | undefined,
  notes: string[] = [],
): TableReading {
  const { size, hasRows } = shape;
  const typed = orFault(() => typedRows(text, shape, wavelengthM));
  const isDone =
    !size || (isList(typed) && typed.length === size.rows && typed.every((row) => row.length === size.columns));
  // Even a matrix of the right size may have a header in place of a row, which the file's reader notices.
  const pasted = size && orFault(() => pastedRows(text, size, notes));
  const rows = !isDone && isList(pasted) ? pasted : typed;
  return rows instanceof ReadFault
    ? { ok: false, message: rows.message }
    : { ok: true, value: hasRows ? rows : rows.flat() };
}

export function showTable(value: unknown[], { hasRows, quantity }: TableShape): string {
  const show = (cell: unknown): string =>
    typeof cell === 'number' ? showQuantity(cell, quantity) : JSON.stringify(cell);
  const showRow = (row: unknown): string => (isList(row) ? row.map(show).join(', ') : show(row));
  return hasRows ? value.map(showRow).join('\n') : showRow(value);
}
