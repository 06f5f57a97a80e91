// Which units a measurement's columns are in. Whatever has to be assumed is said in a note.

import { quoted } from '../format.ts';
import type { Measurement } from '../scenario/contents.ts';
import type { MeasuredKeys } from '../scenario/measured.ts';
import { convert, isDecibels, type Unit, unitInHeader, unitNamed, unitOf } from '../math/named-units.ts';

/** The symbols of a curve's axes. */
export interface CurveUnits {
  x: string;
  y: string;
}

export interface MeasuredUnits {
  x(value: number): number;
  /** Into the unit in which the curve is compared. */
  y(value: number): number;
  notes: string[];
  faults: { key: keyof MeasuredKeys; message: string }[];
}

/** For each kind of level, its unit in decibels. */
const LEVELS: Partial<Record<string, string>> = {
  ratio: 'dB',
  power: 'dBm',
  gain: 'dBi',
  area: 'dBsm',
  field: 'dBµV/m',
};

/** Levels are compared in decibels, even where they are drawn in V/m. */
export const comparedUnitOf = (symbol: string): Unit => unitOf(LEVELS[unitOf(symbol).kind] ?? symbol);

const inWords = ({ symbol }: Unit): string =>
  symbol === '' ? 'plain numbers' : symbol === '°' ? 'degrees' : symbol === 'V/m' ? 'V/m, peak' : symbol;

export function measuredUnits(keys: MeasuredKeys, measurement: Measurement, curve: CurveUnits): MeasuredUnits {
  const notes: string[] = [];
  const faults: MeasuredUnits['faults'] = [];

  const columnUnit = (axis: 'x' | 'y', fits: (unit: Unit) => boolean): Unit => {
    const [key, header, own] = [`${axis}Unit` as const, measurement[`${axis}Name`], unitOf(curve[axis])];
    const given = keys[key];
    const unit = given === undefined ? unitInHeader(header) : unitNamed(given);
    const column = header === '' ? `the ${axis} column` : `the column ${quoted(header)}`;
    if (unit && fits(unit)) {
      if (given === undefined && unit.symbol.endsWith('V/m') && !isDecibels(unit) && !/peak|pk/i.test(header))
        notes.push(`${column} is taken as a peak field, not RMS`);
      return unit;
    }
    const mismatch = `but the curve's ${axis} axis is in ${inWords(own)}`;
    if (given !== undefined)
      faults.push({
        key,
        message: `is ${quoted(given)}, ${unit ? mismatch : 'which is not a unit that Reradia knows'}.`,
      });
    else if (unit) {
      const message = `is ${quoted(header)}, in ${inWords(unit)}, ${mismatch}. Choose another column, or give ${key}.`;
      faults.push({ key: `${axis}Column`, message });
    } else if (own.symbol !== '') notes.push(`${column} names no known unit, and is taken to be in ${inWords(own)}`);
    return own;
  };

  const [xOwn, yOwn] = [unitOf(curve.x), comparedUnitOf(curve.y)];
  const xUnit = columnUnit('x', ({ kind }) => kind === xOwn.kind);
  const yUnit = columnUnit('y', ({ kind }) => kind === yOwn.kind || (isDecibels(yOwn) && kind in LEVELS));
  const yTarget = yUnit.kind === yOwn.kind ? yOwn : comparedUnitOf(yUnit.symbol);
  if (yTarget !== yOwn && keys.align === 'none' && keys.offsetDb === undefined)
    notes.push(`its ${yTarget.symbol} are set against ${yOwn.symbol} as they stand: give an offset, or align them`);
  if (!isDecibels(yOwn)) {
    const message = `is for levels in decibels, but the curve is in ${inWords(yOwn)}.`;
    if (keys.offsetDb) faults.push({ key: 'offsetDb', message });
    if (keys.align !== 'none') faults.push({ key: 'align', message });
  }
  return { x: (value) => convert(value, xUnit, xOwn), y: (value) => convert(value, yUnit, yTarget), notes, faults };
}

export const PATTERN_UNITS: CurveUnits = { x: '°', y: 'dBsm' };
export const SPREADING_UNITS: CurveUnits = { x: 'm', y: 'V/m' };
