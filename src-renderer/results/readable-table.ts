// A study's CSV table as people read it: titles with units, and rounded numbers.

import { formatFixed } from '../../src-shared/format.ts';
import { amplitudeDb } from '../../src-shared/math/units.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { columnTitle, formatCell, isComponent, isLevel } from '../../src-shared/studies/columns.ts';
import { tableOf } from '../../src-shared/studies/present.ts';
import type { Cell, Column, Table } from '../../src-shared/studies/presenter.ts';

const MAX_ROWS = 500;

export interface ReadableTable {
  /** The header first. */
  rows: string[][];
  leftOut: number;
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
    ([index, column]) => !isComponent(column) && !isNeedless(index, column),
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
      typeof cell !== 'number' ? NaN : isLevel(last) ? cell : amplitudeDb(cell);
    const differenceDb = inDb(ours) - inDb(theirs);
    return [formatCell(theirs, last), Number.isFinite(differenceDb) ? formatFixed(differenceDb, 2) : '—'];
  };
  const header = [
    ...shown.map(([, column]) => columnTitle(column)),
    ...(other ? [last === table.columns.at(-1) ? names[1] : `Total of ${names[1]}`, 'Difference (dB)'] : []),
  ];
  const rows = ourRows.map((cells) => [
    ...shown.map(([index, column]) => formatCell(cells[index], column)),
    ...comparison(cells),
  ]);
  return { rows: [header, ...rows], leftOut: table.rowCount - rows.length };
}
