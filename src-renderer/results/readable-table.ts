// A study's CSV table as people read it: titles with units, and rounded numbers.

import { formatFixed, formatNumber, formatSi } from '../../src-shared/format.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { tableOf } from '../../src-shared/studies/present.ts';
import type { Cell, Column, Table } from '../../src-shared/studies/presenter.ts';

const MAX_ROWS = 500;

/** The columns that are shown. The rest are in the CSV. */
const TITLES: Partial<Record<string, string>> = {
  receiver: 'Receiver',
  surface_dbm: 'By the surfaces (dBm)',
  direct_dbm: 'Direct (dBm)',
  site_dbm: 'By the site (dBm)',
  diffuse_dbm: 'Diffuse (dBm)',
  total_dbm: 'Total (dBm)',
  snr_db: 'SNR (dB)',
  sinr_db: 'SINR (dB)',
  capacity_bps: 'Capacity',
  without_dbm: 'Without the panels (dBm)',
  with_dbm: 'With the panels (dBm)',
  gain_db: 'Gain (dB)',
  path: 'Path',
  delay_s: 'Delay',
  power_dbm: 'Power (dBm)',
  phase_deg: 'Phase (°)',
  value: 'Value',
  frequency_hz: 'Frequency',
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

/** Their cells carry the unit, with a prefix. */
const SI_UNITS: Partial<Record<string, string>> = { capacity_bps: 'bit/s', delay_s: 's', frequency_hz: 'Hz' };

export interface ReadableTable {
  /** The header first. */
  rows: string[][];
  leftOut: number;
}

const isLevel = ({ name }: Column): boolean => /_db\w*$/.test(name);

function show(cell: Cell | undefined, column: Column): string {
  if (typeof cell !== 'number') return cell ?? '—';
  const unit = SI_UNITS[column.name];
  if (unit) return formatSi(cell, unit, column.isCoordinate ? 10 : 4);
  return isLevel(column) ? formatFixed(cell, 2) : formatNumber(cell, column.isCoordinate ? 10 : 4);
}

/** A row is known by its name or its coordinates. */
const keyOf = (table: Table, cells: Cell[]): string =>
  JSON.stringify(cells.filter((cell, index) => typeof cell === 'string' || table.columns[index]?.isCoordinate));

/** With another result, its total, or else its last column, stands beside ours with the difference. */
export function readableTable(
  result: StudyResult,
  other: StudyResult | undefined,
  names: [string, string],
): ReadableTable {
  const table = tableOf(result);
  const rowsOf = (of: Table): Cell[][] =>
    Array.from({ length: Math.min(of.rowCount, MAX_ROWS) }, (_, index) => of.row(index));
  const ourRows = rowsOf(table);
  const isNeedless = (index: number, { name }: Column): boolean =>
    name === 'site_dbm' && ourRows.every((cells) => cells[index] === null);
  const shown = [...table.columns.entries()].filter(
    ([index, column]) => TITLES[column.name] && !isNeedless(index, column),
  );
  const totalIn = ({ columns }: Table): number => columns.findIndex(({ name }) => name.startsWith('total_'));
  const last = table.columns.at(totalIn(table)) ?? { name: '' };
  const theirTable = other && tableOf(other);
  const theirTotals =
    theirTable && new Map(rowsOf(theirTable).map((cells) => [keyOf(theirTable, cells), cells.at(totalIn(theirTable))]));

  const comparison = (cells: Cell[]): string[] => {
    if (!theirTotals) return [];
    const [ours, theirs] = [cells.at(totalIn(table)), theirTotals.get(keyOf(table, cells))];
    const inDb = (cell: Cell | undefined): number =>
      typeof cell !== 'number' ? NaN : isLevel(last) ? cell : 20 * Math.log10(cell);
    const differenceDb = inDb(ours) - inDb(theirs);
    return [show(theirs, last), Number.isFinite(differenceDb) ? formatFixed(differenceDb, 2) : '—'];
  };
  const header = [
    ...shown.map(([, { name }]) => TITLES[name] ?? name),
    ...(other ? [last === table.columns.at(-1) ? names[1] : `Total of ${names[1]}`, 'Difference (dB)'] : []),
  ];
  const rows = ourRows.map((cells) => [
    ...shown.map(([index, column]) => show(cells[index], column)),
    ...comparison(cells),
  ]);
  return { rows: [header, ...rows], leftOut: table.rowCount - rows.length };
}
