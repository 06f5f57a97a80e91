// From what engineers type to the scenario's units, and back.

import { formatSi } from '../../src-shared/format.ts';
import { SYMBOLS, unitOf } from '../../src-shared/math/named-units.ts';
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import { levelDbm, wattsOfDbm } from '../../src-shared/math/units.ts';
import type { Quantity } from '../../src-shared/scenario/primitives.ts';

import { type NumberReading, readLeadingNumber, tidy } from './number-text.ts';

export type Reading =
  | { kind: 'value'; value: number }
  | { kind: 'ambiguous'; choices: { label: string; value: number }[] }
  | { kind: 'invalid'; message: string };

const spelt = (name: string): string => name.replace(/\s/g, '').replace(/[µμ]/, 'u').replace('º', '°');

/** `aliases` are further spellings. There are fewer than in a file's header, where "o" is degrees and no slip for 0. */
const units = (examples: string, symbols: string[], aliases: Record<string, string> = {}) => ({
  examples,
  bySpelling: new Map(
    [...symbols.map((symbol) => [symbol, symbol] as const), ...Object.entries(aliases)].map(([name, symbol]) => [
      spelt(name).toLowerCase(),
      unitOf(symbol),
    ]),
  ),
});

const UNITS: Record<Quantity | 'plain', ReturnType<typeof units>> = {
  frequency: units('3.5 GHz, 900 MHz or 28e9', ['Hz', 'kHz', 'MHz', 'GHz', 'THz'], { G: 'GHz' }),
  length: units('0.05, 5 cm or λ/2', ['km', 'm', 'cm', 'mm', 'µm', 'ft', 'in', 'mil']),
  angle: units('60, 60° or 1.05 rad', ['°', 'deg', 'degrees', 'rad']),
  power: units('23 dBm or 200 mW', ['dBm', 'dBW', 'kW', 'W', 'mW', 'µW', 'nW']),
  ratio: units('7 dB', ['dB']),
  gain: units('17 dBi or 14.85 dBd', ['dBi', 'dBd'], { dB: 'dBi' }),
  field: units('1 V/m (peak) or 117 dBµV/m (RMS)', ['kV/m', 'V/m', 'mV/m', 'µV/m', 'dBµV/m']),
  fraction: units('0.2 or 20%', ['%']),
  plain: units('12', []),
};

export const unitSymbol = (quantity: Quantity | undefined): string =>
  quantity === undefined || quantity === 'frequency' ? '' : SYMBOLS[quantity];

/** What a field shows. It reads back as the same value. */
export function showQuantity(value: number, quantity: Quantity | undefined): string {
  if (quantity === 'frequency' && value > 0) return formatSi(value, 'Hz', 12);
  return String(toDigits(value, 10));
}

/** λ and π may be multiplied and divided, as in "3λ/4". */
const SYMBOL = /^[*×·]?\s*(?:(λ|lambdas?|wl|wavelengths?)|π|pi)\s*(?:\/\s*(.+))?$/i;

/** Every value that a number and the text after it may mean. */
function meanings(
  { value, rest }: NumberReading,
  quantity: Quantity | undefined,
  wavelengthM: number | undefined,
): number[] {
  if (rest === '')
    return quantity === 'frequency' && value < 1e6
      ? [1e9, 1e6, 1e3].map((factor) => value * factor).filter((hertz) => hertz >= 1e6 && hertz <= 1e13)
      : [value];
  const [symbol, lambda, divisorText = '1'] = SYMBOL.exec(rest) ?? [];
  if (symbol !== undefined) {
    if (quantity !== (lambda ? 'length' : 'angle')) return [];
    const divisors = readLeadingNumber(divisorText).filter((divisor) => divisor.rest === '');
    return divisors.map((divisor) => (value * (lambda ? (wavelengthM ?? NaN) : 180)) / divisor.value);
  }
  const name = spelt(rest);
  if (quantity === 'power' && name.toLowerCase() === 'db') return [value, value + 30];
  // Mega or milli.
  if (quantity === 'power' && /^M[Ww]$/.test(name)) return [levelDbm(value * 1e-3), levelDbm(value * 1e6)];
  if (quantity === 'field' && /^M[Vv]\/[Mm]$/.test(name)) return [value * 1e-3, value * 1e6];
  const unit = UNITS[quantity ?? 'plain'].bySpelling.get(name.toLowerCase());
  return unit ? [unit.toBase(value)] : [];
}

function choiceLabel(value: number, quantity: Quantity | undefined): string {
  if (quantity === 'power') return `${toDecimals(value, 2)} dBm (${formatSi(wattsOfDbm(value), 'W', 3)})`;
  return `${showQuantity(value, quantity)} ${unitSymbol(quantity)}`.trim();
}

export function readQuantity(text: string, quantity: Quantity | undefined, wavelengthM: number | undefined): Reading {
  // "λ/2" is "1 λ/2".
  const counted = text.trim().replace(/^([+−-]?)\s*(?=λ|lambda|π|pi)/i, '$11 ');
  const values = readLeadingNumber(counted).flatMap((reading) => meanings(reading, quantity, wavelengthM));
  const distinct = [...new Set(values.filter(Number.isFinite).map(tidy))];
  const [only] = distinct;
  if (only === undefined) {
    const lacksWavelength = quantity === 'length' && wavelengthM === undefined && /λ|lambda/i.test(text);
    const message = lacksWavelength
      ? 'A length in wavelengths needs a valid frequency first.'
      : `Type a number such as ${UNITS[quantity ?? 'plain'].examples}.`;
    return { kind: 'invalid', message };
  }
  const lacksUnit =
    quantity === 'frequency' && readLeadingNumber(counted).some(({ value, rest }) => rest === '' && value < 1e6);
  if (distinct.length === 1 && !lacksUnit) return { kind: 'value', value: only };
  return { kind: 'ambiguous', choices: distinct.map((value) => ({ label: choiceLabel(value, quantity), value })) };
}
