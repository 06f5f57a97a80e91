import Papa from 'papaparse';
import type { Table } from '../../src-shared/studies/presenter.ts';
import { MAX_DECIMAL_BYTES, writeDecimal } from './decimal.ts';

const PIECE_BYTES = 1 << 18;
const DIGITS = 9;
/** All that float64 holds, less the last two, which are rounding. */
const COORDINATE_DIGITS = 15;
const NEWLINE = 10;

const STYLES = {
  comma: { start: '', delimiter: ',', decimalMark: '.' },
  // For Excel in most of Europe. Without the byte-order mark it would read accents in the system's code page.
  semicolon: { start: '\ufeff', delimiter: ';', decimalMark: ',' },
};

export type CsvStyle = keyof typeof STYLES;

export interface CsvOptions {
  style?: CsvStyle;
  onProgress?: (fraction: number) => void;
}

/** A leading apostrophe keeps a spreadsheet from running a name such as "=A1". */
export const textCells = (texts: string[], delimiter: string): string =>
  Papa.unparse([texts], { delimiter, escapeFormulae: /^[=+\-@\t\r]/ });

/** The table's bytes, a piece at a time, so that memory does not grow with it. */
export function* csvPieces(table: Table, { style = 'comma', onProgress }: CsvOptions = {}): Iterable<Uint8Array> {
  const { start, delimiter, decimalMark } = STYLES[style];
  const [delimiterByte, markByte] = [delimiter.charCodeAt(0), decimalMark.charCodeAt(0)];
  const digits = table.columns.map((column) => (column.isCoordinate ? COORDINATE_DIGITS : DIGITS));
  const names = table.columns.map((column) => column.name);
  yield Buffer.from(`${start}${textCells(names, delimiter)}\n`);

  // Room for one more row of numbers past a full piece.
  const newPiece = (): Buffer => Buffer.allocUnsafe(PIECE_BYTES + digits.length * (MAX_DECIMAL_BYTES + 1));
  let piece = newPiece();
  let at = 0;
  for (let index = 0; index < table.rowCount; index++) {
    const cells = table.row(index);
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === 'number') {
        if (!Number.isFinite(cell)) throw new Error(`a result is ${cell}, which is a fault in Reradia`);
        at = writeDecimal(piece, at, cell, digits[column]!, markByte);
      } else if (typeof cell === 'string') {
        const text = Buffer.from(textCells([cell], delimiter));
        if (at + text.length <= PIECE_BYTES) at += text.copy(piece, at);
        else {
          onProgress?.(index / table.rowCount);
          yield Buffer.concat([piece.subarray(0, at), text]);
          at = 0;
        }
      }
      piece[at++] = column < cells.length - 1 ? delimiterByte : NEWLINE;
    }
    if (at < PIECE_BYTES) continue;
    onProgress?.(index / table.rowCount);
    yield piece.subarray(0, at);
    [piece, at] = [newPiece(), 0];
  }
  yield piece.subarray(0, at);
}
