// Finds a matrix of known size in a table, among titles, headers and row numbers.

import { formatCount, plural } from '../format.ts';
import type { CellMatrix } from '../scenario/contents.ts';
import { linesNamed, orFault, type Parsed, ReadFault } from './fault.ts';
import { type Cells, decimalMarkOf, isNumber, isText, numberIn, partsOf } from './numbers.ts';
import { commonest, isCounting, isPointDecimal, linesOf, type Rows, rowsOf, widthOf } from './rows.ts';

export interface MatrixSize {
  rows: number;
  columns: number;
}

export interface MatrixOptions {
  /** Unknown while a draft is unfinished. The table is then taken at its own size. */
  size?: MatrixSize;
  isComplex?: boolean;
  /** Why a value is not allowed, as words that follow it. */
  faultOf?: (value: number) => string | undefined;
}

const sizeText = ({ rows, columns }: MatrixSize): string => `${plural(rows, 'row')} of ${plural(columns, 'column')}`;

/** A line of cells has one order, whichever way it is written. */
export const fitsSize = (found: MatrixSize, size: MatrixSize): boolean =>
  (found.rows === size.rows && found.columns === size.columns) ||
  (Math.min(size.rows, size.columns) === 1 && found.rows === size.columns && found.columns === size.rows);

export function sizeFault(found: MatrixSize, size: MatrixSize): string {
  const fault = `${sizeText(found)}, but the surface has ${sizeText(size)}.`;
  if (found.rows === size.columns && found.columns === size.rows) return `${fault} It seems to be transposed.`;
  if (found.rows * found.columns !== size.rows * size.columns || Math.min(found.rows, found.columns) > 1) return fault;
  return `${fault} A flat list may run by rows or by columns: reshape it.`;
}

const numberCount = ({ cells }: Cells): number => cells.reduce((count, cell) => count + Number(isNumber(cell)), 0);

/** Without the lines of text above and below. A row of numbers with a slip in it stays, so that the slip is named. */
function withoutTitles(all: Cells[], wanted: number | undefined): { body: Cells[]; titles: Cells[] } {
  const sample = all.slice(-50).filter((row) => row.cells.some(isNumber));
  if (sample.length === 0 && !all.some((row) => row.cells.some(isNumber))) throw new ReadFault('it holds no numbers.');
  const plain = sample.filter(({ cells }) => !cells.some(isText));
  const typical = plain.length > 1 || sample.length === 2 * plain.length ? plain : sample;
  const [width, numbers] = [commonest(typical.map(widthOf)), commonest(typical.map(numberCount))];
  let [from, to] = [0, all.length];
  const isTitle = (row: Cells): boolean => {
    if (!row.cells.some(isText)) return false;
    const count = numberCount(row);
    return (
      count === 0 ||
      (to - from > (wanted ?? 1) &&
        (2 * count <= numbers || widthOf(row) !== width || row.cells.filter(isText).length > 1))
    );
  };
  while (to - from > 1 && isTitle(all[from]!)) from++;
  while (to - from > 1 && isTitle(all[to - 1]!)) to--;
  return { body: all.slice(from, to), titles: [...all.slice(0, from), ...all.slice(to)] };
}

interface Block {
  body: Cells[];
  /** How many cells of each line lie before the matrix. */
  offset: number;
}

/** Whether a line that counts up is unlike the others. Among states, "0, 1" is too common to tell. */
const standsOut = (line: string[], others: string[][]): boolean =>
  line.length > 1 &&
  others.some((other) =>
    line.length > 2 ? !isCounting(other) : other.some((cell) => !/^\d(?:[.,]0*)?(?:e\+0+)?$/i.test(cell)),
  );

function withoutIndices(found: Cells[], size: MatrixSize | undefined, hasTitle: boolean, notes: string[]): Block {
  const margin = found.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  const rows = found.map((row) => ({ line: row.line, cells: row.cells.slice(margin, widthOf(row)) }));
  const top = rows[0]!;
  const width = commonest(rows.map(widthOf));
  const labelsOf = (some: Cells[]): string[] => some.map(({ cells }) => cells[0]!);
  const isLabelled = (some: Cells[]): boolean => some.length > 0 && labelsOf(some).every(isText);

  // An empty or named corner, or none at all, marks a header beyond doubt. Otherwise only the size can.
  const hasCorner = !isNumber(top.cells[0]!) && (isCounting(labelsOf(rows.slice(1))) || top.cells[0] === '');
  const numbers = isNumber(top.cells[0]!) ? top.cells : top.cells.slice(1);
  const isSpare =
    size &&
    rows.length === size.rows + 1 &&
    numbers.length > 1 &&
    !(rows.length === size.columns && width === size.rows);
  const isMarked = hasCorner || top.cells.length === width - 1;
  const hasHeader = rows.length > 1 && isCounting(numbers) && (isMarked || !!isSpare);
  const body = hasHeader ? rows.slice(1) : rows;

  const labels = labelsOf(body);
  const isWide = size && width > size.columns && !(body.length === size.columns && width === size.rows);
  const isIndexDue = (hasHeader && isMarked) || (!!isWide && (labels.length > 2 || hasTitle || hasHeader));
  const hasIndex = width > 1 && (isLabelled(body) || (isCounting(labels) && isIndexDue));
  if (hasHeader) notes.push(`Line ${top.line} was taken as the columns' numbers.`);
  if (hasIndex) notes.push("The first column was taken as the rows' labels.");
  // A matrix that is one short, with its index, has the right size too.
  if (
    !hasHeader &&
    isCounting(top.cells) &&
    standsOut(
      top.cells,
      rows.slice(1).map(({ cells }) => cells),
    )
  )
    notes.push(
      `Line ${top.line} counts up like a header, but was read as values, since the size fits. If it is a header, the matrix is a row short.`,
    );
  const otherColumns = (): string[][] =>
    top.cells.slice(1).map((_, column) => body.map(({ cells }) => cells[column + 1] ?? ''));
  if (!hasIndex && isCounting(labels) && standsOut(labels, otherColumns()))
    notes.push(
      'The first column counts up like an index, but was read as values, since the size fits. If it is an index, the matrix is a column short.',
    );
  return hasIndex
    ? { body: body.map(({ line, cells }) => ({ line, cells: cells.slice(1) })), offset: margin + 1 }
    : { body, offset: margin };
}

function matrixIn(table: Rows, { size, isComplex, faultOf }: MatrixOptions): Parsed<CellMatrix> {
  const { body: numeric, titles } = withoutTitles(
    table.rows,
    size &&
      (fitsSize({ rows: size.columns, columns: 1 }, size) && table.rows.length >= size.columns
        ? size.columns
        : size.rows),
  );
  const notes = titles.length > 0 ? [`Text on ${linesNamed(titles)} was skipped.`] : [];
  const { body, offset } = withoutIndices(numeric, size, titles.length > 0, notes);
  const isFull = size && body.some((row) => row.cells.length === size.columns);
  const found = { rows: body.length, columns: isFull ? size.columns : commonest(body.map(widthOf)) };
  const mark = decimalMarkOf(body, { isPointDecimal: isPointDecimal(table.separator), smallValues: body }, notes);

  const ragged = body.find(({ cells }) => cells.length !== found.columns);
  const count = ragged ? 0 : found.rows * found.columns;
  const values = new Float64Array(count);
  const imaginary = isComplex ? new Float64Array(count) : undefined;
  for (const [row, { line, cells }] of body.entries()) {
    for (let column = 0; column < cells.length; column++) {
      const [cell, place, index] = [cells[column]!, offset + column + 1, row * found.columns + column];
      const parts = imaginary && isNumber(cell) ? partsOf(cell) : undefined;
      const value = numberIn(parts?.[0] ?? cell, mark, line, place);
      const fault = faultOf?.(value);
      if (fault) throw new ReadFault(`${cell} in column ${place} ${fault}.`, line);
      values[index] = value;
      if (imaginary) imaginary[index] = numberIn(parts?.[1] ?? '0', mark, line, place);
    }
    if (line === ragged?.line && cells === ragged.cells)
      throw new ReadFault(
        `this row has ${plural(cells.length, 'value')}, and ${isFull ? 'the surface has' : 'the others have'} ${formatCount(found.columns)}.`,
        line,
      );
  }
  if (size && !fitsSize(found, size)) {
    const [first, last] = [body[0]!.line, body.at(-1)!.line];
    const hint =
      table.separator === ',' && found.columns === 2 * size.columns
        ? ' Commas cannot both part values and mark decimals.'
        : '';
    throw new ReadFault(
      `${first === last ? `line ${first} holds` : `lines ${first} to ${last} hold`} ${sizeFault(found, size)}${hint}`,
    );
  }
  return { content: { ...(size ?? found), values, ...(imaginary && { imaginary }) }, notes };
}

export function readMatrixTable(text: string, options: MatrixOptions): Parsed<CellMatrix> {
  const lines = linesOf(text);
  const table = rowsOf(lines);
  const { size } = options;
  const mayBeOneColumn = size && Math.min(size.rows, size.columns) === 1 && table.separator === ',' && !lines.separator;
  if (!mayBeOneColumn) return matrixIn(table, options);

  // "0,5" is one value or two, and the size says which.
  const parted = orFault(() => matrixIn(table, options));
  const whole = orFault(() => matrixIn(rowsOf(lines, ';'), options));
  if (whole instanceof ReadFault) {
    if (parted instanceof ReadFault) throw parted;
    return parted;
  }
  if (parted instanceof ReadFault) return whole;
  throw new ReadFault(
    'a comma may be a decimal mark, or follow a row’s number. Save the values alone.',
    table.rows.at(-1)!.line,
  );
}
