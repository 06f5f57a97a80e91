import Papa from 'papaparse';
import type { Cell, Table } from '../../src-shared/studies/presenter.ts';

const ROWS_PER_PIECE = 2048;
const DIGITS = 9;
/** All that float64 holds, less the last two, which are rounding. */
const COORDINATE_DIGITS = 15;

function formatCell(cell: Cell, isCoordinate: boolean): string {
  if (cell === null) return '';
  // A leading apostrophe keeps a spreadsheet from running a name such as "=A1".
  if (typeof cell === 'string') return Papa.unparse([[cell]], { escapeFormulae: true });
  if (!Number.isFinite(cell))
    throw new Error(`A result is ${cell}, which is a fault in Reradia. Please report this scenario.`);
  if (Number.isInteger(cell)) return String(cell);
  return isCoordinate ? String(Number(cell.toPrecision(COORDINATE_DIGITS))) : cell.toPrecision(DIGITS);
}

/** The table's text, a piece at a time, so that memory does not grow with it. */
export function* csvPieces(table: Table, onProgress?: (fraction: number) => void): Iterable<string> {
  const isCoordinate = table.columns.map((column) => column.isCoordinate === true);
  yield `${table.columns.map((column) => column.name).join(',')}\n`;
  for (let first = 0; first < table.rowCount; first += ROWS_PER_PIECE) {
    let piece = '';
    for (let index = first; index < Math.min(table.rowCount, first + ROWS_PER_PIECE); index++) {
      piece += `${table
        .row(index)
        .map((cell, column) => formatCell(cell, isCoordinate[column]!))
        .join(',')}\n`;
    }
    onProgress?.(first / table.rowCount);
    yield piece;
  }
}
