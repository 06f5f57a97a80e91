// A study's CSV table as people read it: titles with units, and rounded numbers.

import { formatFixed, formatNumber } from '../../src-shared/format.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { tableOf } from '../../src-shared/studies/present.ts';
import type { Cell, Column, Table } from '../../src-shared/studies/presenter.ts';

const MAX_ROWS = 500;

/** The columns that are shown. The rest are in the CSV. */
const TITLES: Partial<Record<string, string>> = {
  receiver: 'Receiver',
  surface_dbm: 'By the surfaces (dBm)',
  direct_dbm: 'Direct (dBm)',
  diffuse_dbm: 'Diffuse (dBm)',
  total_dbm: 'Total (dBm)',
  x_m: 'x (m)',
  y_m: 'y (m)',
  z_m: 'z (m)',
  coherent_v_per_m: 'Coherent (V/m)',
  diffuse_v_per_m: 'Diffuse (V/m)',
  total_v_per_m: 'Total (V/m, peak)',
  azimuth_deg: 'Azimuth (°)',
  elevation_deg: 'Elevation (°)',
  rcs_dbsm: 'Bistatic RCS (dBsm)',
};

export interface ReadableTable {
  /** The header first. */
  rows: string[][];
  leftOut: number;
}

const isLevel = ({ name }: Column): boolean => /_db\w*$/.test(name);

function show(cell: Cell | undefined, column: Column): string {
  if (typeof cell !== 'number') return cell ?? '—';
  return isLevel(column) ? formatFixed(cell, 2) : formatNumber(cell, column.isCoordinate ? 10 : 4);
}

/** A row is known by its name or its coordinates. */
const keyOf = (table: Table, cells: Cell[]): string =>
  JSON.stringify(cells.filter((cell, index) => typeof cell === 'string' || table.columns[index]?.isCoordinate));

/** With another result, its last column, which is the total, stands beside ours with the difference. */
export function readableTable(
  result: StudyResult,
  other: StudyResult | undefined,
  names: [string, string],
): ReadableTable {
  const table = tableOf(result);
  const rowsOf = (of: Table): Cell[][] =>
    Array.from({ length: Math.min(of.rowCount, MAX_ROWS) }, (_, index) => of.row(index));
  const shown = [...table.columns.entries()].filter(([, { name }]) => TITLES[name]);
  const last = table.columns.at(-1) ?? { name: '' };
  const theirTotals = other && new Map(rowsOf(tableOf(other)).map((cells) => [keyOf(table, cells), cells.at(-1)]));

  const comparison = (cells: Cell[]): string[] => {
    if (!theirTotals) return [];
    const [ours, theirs] = [cells.at(-1), theirTotals.get(keyOf(table, cells))];
    const inDb = (cell: Cell | undefined): number =>
      typeof cell !== 'number' ? NaN : isLevel(last) ? cell : 20 * Math.log10(cell);
    const differenceDb = inDb(ours) - inDb(theirs);
    return [show(theirs, last), Number.isFinite(differenceDb) ? formatFixed(differenceDb, 2) : '—'];
  };
  const header = [
    ...shown.map(([, { name }]) => TITLES[name] ?? name),
    ...(other ? [names[1], 'Difference (dB)'] : []),
  ];
  const rows = rowsOf(table).map((cells) => [
    ...shown.map(([index, column]) => show(cells[index], column)),
    ...comparison(cells),
  ]);
  return { rows: [header, ...rows], leftOut: table.rowCount - rows.length };
}
