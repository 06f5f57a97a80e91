import type { Content } from 'pdfmake/interfaces.js';
import { formatFixed, formatNumber, formatSi } from '../../../src-shared/format.ts';
import type { Cell, Column, Table } from '../../../src-shared/studies/presenter.ts';
import { caption, dataTable, firstRowsNote, MAX_TABLE_ROWS, type PrintedColumn } from './blocks.ts';
import { capitalized } from './describe.ts';
import type { Page } from './page.ts';

/** A column's name ends in its unit. The first that fits is taken. */
const UNITS = Object.entries({
  _v_per_m: 'V/m, peak',
  _dbsm: 'dBsm',
  _dbm: 'dBm',
  _db: 'dB',
  _deg: '°',
  _hz: 'Hz',
  _bps: 'bit/s',
  _m: 'm',
  _s: 's',
});

const isComponent = ({ name }: Column): boolean => /_(re|im)$/.test(name);

/** A column's numbers line up: coordinates share their decimals, and other values their significant digits. */
function formatFor(unit: string | undefined, coordinates: number[] | undefined): (value: number) => string {
  if (unit?.startsWith('dB')) return (value) => formatFixed(value, 2);
  if (!coordinates) {
    return (value) =>
      Math.abs(value) >= 1e4 || value === 0 ? formatNumber(value) : value.toPrecision(4).replaceAll('-', '−');
  }
  const decimals = [0, 1, 2, 3].find((count) =>
    coordinates.every((value) => Math.abs(Number(value.toFixed(count)) - value) < 1e-9),
  );
  return (value) => formatFixed(value, decimals ?? 4);
}

function printedColumn({ name, isCoordinate }: Column, cells: Cell[]): PrintedColumn {
  const [suffix, unit] = UNITS.find(([ending]) => name.endsWith(ending)) ?? ['', undefined];
  const words = name.slice(0, name.length - suffix.length).replaceAll('_', ' ');
  const label =
    words.length === 1 ? words : capitalized(words.replace(/\b(rcs|si?nr)\b/, (word) => word.toUpperCase()));
  if (unit === 'bit/s')
    return {
      label,
      cells: cells.map((cell) => (typeof cell === 'number' ? formatSi(cell, unit) : '–')),
      isNumeric: true,
    };
  const format = formatFor(unit, isCoordinate ? cells.filter((cell) => typeof cell === 'number') : undefined);
  return {
    label: unit ? `${label} (${unit})` : label,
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
