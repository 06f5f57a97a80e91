// From what engineers type to the scenario's units, and back.

import { formatSi } from '../../src-shared/format.ts';
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import { dbmOfWatts, degrees, peakVPerMOfLevel, wattsOfDbm } from '../../src-shared/math/units.ts';
import type { Quantity } from '../../src-shared/scenario/primitives.ts';
import { SYMBOLS } from '../../src-shared/sweep/units.ts';
import { type NumberReading, readLeadingNumber, tidy } from './number-text.ts';

export type Reading =
  | { kind: 'value'; value: number }
  | { kind: 'ambiguous'; choices: { label: string; value: number }[] }
  | { kind: 'invalid'; message: string };

type Convert = (typed: number) => number;

interface Units {
  examples: string;
  /** By their spelling in lower case, without spaces. */
  named: Record<string, Convert>;
}

const same: Convert = (typed) => typed;
const times =
  (factor: number): Convert =>
  (typed) =>
    typed * factor;
const watts =
  (factor: number): Convert =>
  (typed) =>
    dbmOfWatts(typed * factor) ?? NaN;

const UNITS: Record<Quantity | 'plain', Units> = {
  frequency: {
    examples: '3.5 GHz, 900 MHz or 28e9',
    named: { hz: same, khz: times(1e3), mhz: times(1e6), ghz: times(1e9), g: times(1e9), thz: times(1e12) },
  },
  length: {
    examples: '0.05, 5 cm or λ/2',
    named: {
      m: same,
      km: times(1e3),
      cm: times(1e-2),
      mm: times(1e-3),
      um: times(1e-6),
      in: times(0.0254),
      mil: times(2.54e-5),
      ft: times(0.3048),
    },
  },
  angle: {
    examples: '60, 60° or 1.05 rad',
    named: { '°': same, deg: same, degrees: same, rad: degrees },
  },
  power: {
    examples: '23 dBm or 200 mW',
    named: {
      dbm: same,
      dbw: (typed) => typed + 30,
      w: watts(1),
      kw: watts(1e3),
      mw: watts(1e-3),
      uw: watts(1e-6),
      nw: watts(1e-9),
    },
  },
  ratio: { examples: '7 dB', named: { db: same } },
  gain: {
    examples: '17 dBi or 14.85 dBd',
    named: { dbi: same, db: same, dbd: (typed) => typed + 2.15 },
  },
  field: {
    examples: '1 V/m (peak) or 117 dBµV/m (RMS)',
    named: {
      'v/m': same,
      'kv/m': times(1e3),
      'mv/m': times(1e-3),
      'uv/m': times(1e-6),
      'dbuv/m': peakVPerMOfLevel,
    },
  },
  fraction: { examples: '0.2 or 20%', named: { '%': times(0.01) } },
  plain: { examples: '12', named: {} },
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
  const name = rest.replace(/\s/g, '').replace(/[µμ]/, 'u').replace('º', '°');
  if (quantity === 'power' && name.toLowerCase() === 'db') return [value, value + 30];
  // Mega or milli.
  if (quantity === 'power' && /^M[Ww]$/.test(name)) return [watts(1e-3)(value), watts(1e6)(value)];
  if (quantity === 'field' && /^M[Vv]\/[Mm]$/.test(name)) return [value * 1e-3, value * 1e6];
  const { named } = UNITS[quantity ?? 'plain'];
  return Object.hasOwn(named, name.toLowerCase()) ? [named[name.toLowerCase()]!(value)] : [];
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
