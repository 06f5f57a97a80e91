import type { Content } from 'pdfmake/interfaces.js';
import { formatFixed, withMinusSigns } from '../../../src-shared/format.ts';
import { toDecimals } from '../../../src-shared/math/round.ts';
import { columnTitle, formatCell, isComponent } from '../../../src-shared/studies/columns.ts';
import type { Cell, Column, Table } from '../../../src-shared/studies/presenter.ts';
import { caption, dataTable, firstRowsNote, MAX_TABLE_ROWS, type PrintedColumn } from './blocks.ts';
import type { Page } from './page.ts';

/** As in the app, but lined up: lengths and angles share their decimals, and fields keep their trailing zeros. */
function formatFor(column: Column, values: number[]): (value: number) => string {
  if (column.isCoordinate && /_(m|deg)$/.test(column.name)) {
    const decimals = [0, 1, 2, 3].find((count) =>
      values.every((value) => Math.abs(toDecimals(value, count) - value) < 1e-9),
    );
    return (value) => formatFixed(value, decimals ?? 4);
  }
  const isField = column.name.endsWith('_v_per_m');
  return (value) =>
    isField && value > 0 && value < 1e4 ? withMinusSigns(value.toPrecision(4)) : formatCell(value, column);
}

function printedColumn(column: Column, cells: Cell[]): PrintedColumn {
  const format = formatFor(
    column,
    cells.filter((cell) => typeof cell === 'number'),
  );
  return {
    label: columnTitle(column),
    cells: cells.map((cell) => (typeof cell === 'number' ? format(cell) : (cell ?? '–'))),
    isNumeric: cells.every((cell) => typeof cell !== 'string'),
  };
}

/** The CSV's table for people: rounded, with its units spelt out, and without the parts of complex vectors. */
export function resultTable(table: Table, page: Page): Content[] {
  const rows = Array.from({ length: Math.min(table.rowCount, MAX_TABLE_ROWS) }, (_, index) => table.row(index));
  const columns = table.columns.flatMap((column, index) => {
    const cells = rows.map((row) => row[index] ?? null);
    return isComponent(column) ? [] : [printedColumn(column, cells)];
  });
  const notes = [
    table.rowCount > rows.length && `${firstRowsNote(table.rowCount)} The study's CSV file has all.`,
    rows.some((row) => row.includes(null)) && 'A dash stands for no power at all, which has no level in decibels.',
    table.columns.some(isComponent) && "The field's complex components are in the study's CSV file.",
  ].filter(Boolean);
  return [dataTable(columns, page), ...(notes.length > 0 ? [caption(notes.join(' '))] : [])];
}
