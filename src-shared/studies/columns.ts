// A study's table as people read it. A column's name ends in its unit, so a new column needs no entry here.

import { capitalised, formatFixed, formatNumber, formatSi } from '../format.ts';
import type { Cell, Column } from './presenter.ts';

/** The first ending that fits is taken. */
const UNITS = Object.entries({
  _v_per_m: 'V/m, peak',
  _dbsm: 'dBsm',
  _dbm: 'dBm',
  _dbi: 'dBi',
  _db: 'dB',
  _deg: '°',
  _hz: 'Hz',
  _bps: 'bit/s',
  _m2: 'm²',
  _m: 'm',
  _s: 's',
  _w: 'W',
});

/** These span many decades, so each cell carries the unit with a prefix. */
const PREFIXED_UNITS = ['Hz', 'bit/s', 's', 'W'];

/** Where the name's own words would not do. */
const TITLES: Partial<Record<string, string>> = {
  surface_dbm: 'By the surfaces',
  site_dbm: 'By the site',
  without_dbm: 'Without the panels',
  with_dbm: 'With the panels',
  rcs_dbsm: 'Bistatic RCS',
  snr_db: 'SNR',
  sinr_db: 'SINR',
};

function partsOf({ name }: Column): { words: string; unit: string } {
  const [ending, unit] = UNITS.find(([candidate]) => name.endsWith(candidate)) ?? ['', ''];
  return { words: name.slice(0, name.length - ending.length).replaceAll('_', ' '), unit };
}

export const isLevel = (column: Column): boolean => partsOf(column).unit.startsWith('dB');

/** A part of a complex number, which only the CSV shows. */
export const isComponent = ({ name }: Column): boolean => /_(re|im)$/.test(name);

/** "total_dbm" as "Total (dBm)". */
export function columnTitle(column: Column): string {
  const { words, unit } = partsOf(column);
  const title = TITLES[column.name] ?? (words.length === 1 ? words : capitalised(words));
  return unit && !PREFIXED_UNITS.includes(unit) ? `${title} (${unit})` : title;
}

export function formatCell(cell: Cell | undefined, column: Column): string {
  if (typeof cell !== 'number') return cell ?? '—';
  const { unit } = partsOf(column);
  const digits = column.isCoordinate ? 10 : 4;
  if (PREFIXED_UNITS.includes(unit)) return formatSi(cell, unit, digits);
  return isLevel(column) ? formatFixed(cell, 2) : formatNumber(cell, digits);
}
