import Papa from 'papaparse';
import type { Table } from '../../src-shared/studies/presenter.ts';
import { MAX_DECIMAL_BYTES, writeDecimal } from './decimal.ts';

const PIECE_BYTES = 1 << 18;
const DIGITS = 9;
/** All that float64 holds, less the last two, which are rounding. */
const COORDINATE_DIGITS = 15;
const [COMMA, POINT, NEWLINE] = [44, 46, 10];

/** A leading apostrophe keeps a spreadsheet from running a name such as "=A1". */
const textCell = (text: string): string => Papa.unparse([[text]], { escapeFormulae: true });

/** The table's bytes, a piece at a time, so that memory does not grow with it. */
export function* csvPieces(table: Table, onProgress?: (fraction: number) => void): Iterable<Uint8Array> {
  const digits = table.columns.map((column) => (column.isCoordinate ? COORDINATE_DIGITS : DIGITS));
  // Room for one more row past a full piece; a text cell is an id, of 100 characters at most.
  const newPiece = (): Buffer => Buffer.allocUnsafe(PIECE_BYTES + digits.length * (MAX_DECIMAL_BYTES + 1000));
  let piece = newPiece();
  let at = piece.write(`${table.columns.map((column) => column.name).join(',')}\n`);
  for (let index = 0; index < table.rowCount; index++) {
    const cells = table.row(index);
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === 'string') at += piece.write(textCell(cell), at);
      else if (typeof cell === 'number') {
        if (!Number.isFinite(cell)) throw new Error(`a result is ${cell}, which is a fault in Reradia`);
        at = writeDecimal(piece, at, cell, digits[column]!, POINT);
      }
      piece[at++] = column < cells.length - 1 ? COMMA : NEWLINE;
    }
    if (at < PIECE_BYTES) continue;
    onProgress?.(index / table.rowCount);
    yield piece.subarray(0, at);
    [piece, at] = [newPiece(), 0];
  }
  yield piece.subarray(0, at);
}
