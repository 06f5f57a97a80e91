// Units by their names: on a curve's axes, in a measurement's headers, and in what is typed.

import type { Quantity } from '../scenario/primitives.ts';
import { degrees, levelDb, peakVPerMOfLevel, radians, ratioOfDb, rmsDbMicrovoltPerM, wattsOfDbm } from './units.ts';

export interface Unit {
  symbol: string;
  /** Units of one kind convert into each other, by way of the scenario's own. */
  kind: string;
  toBase(value: number): number;
  fromBase(value: number): number;
}

const scaled = (symbol: string, kind: string, factor = 1): Unit => ({
  symbol,
  kind,
  toBase: (value) => value * factor,
  fromBase: (value) => value / factor,
});

const shifted = (symbol: string, kind: string, byDb: number): Unit => ({
  symbol,
  kind,
  toBase: (level) => level + byDb,
  fromBase: (level) => level - byDb,
});

const watts = (symbol: string, factor: number): Unit => ({
  symbol,
  kind: 'power',
  toBase: (value) => levelDb(value * factor) + 30,
  fromBase: (levelDbm) => wattsOfDbm(levelDbm) / factor,
});

const fieldLevel = (symbol: string, aboveMicrovoltDb: number): Unit => ({
  symbol,
  kind: 'field',
  toBase: (level) => peakVPerMOfLevel(level + aboveMicrovoltDb),
  fromBase: (fieldVPerM) => rmsDbMicrovoltPerM(fieldVPerM) - aboveMicrovoltDb,
});

const PREFIXES = { n: 1e-9, µ: 1e-6, m: 1e-3, c: 1e-2, '': 1, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };

const prefixed = (symbol: string, kind: string, ...prefixes: (keyof typeof PREFIXES)[]): Unit[] =>
  prefixes.map((prefix) => scaled(prefix + symbol, kind, PREFIXES[prefix]));

/** No two differ in case alone, so "mhz" is MHz and "MW" is mW, as instruments write them. */
const UNITS: Unit[] = [
  scaled('', 'number'),
  scaled('%', 'number', 0.01),
  ...prefixed('Hz', 'frequency', '', 'k', 'M', 'G', 'T'),
  ...prefixed('m', 'length', 'µ', 'm', 'c', '', 'k'),
  scaled('mil', 'length', 2.54e-5),
  scaled('in', 'length', 0.0254),
  scaled('ft', 'length', 0.3048),
  scaled('°', 'angle'),
  { symbol: 'rad', kind: 'angle', toBase: degrees, fromBase: radians },
  ...prefixed('s', 'time', 'n', 'µ', 'm', ''),
  ...prefixed('bit/s', 'rate', '', 'k', 'M', 'G'),
  scaled('dB', 'ratio'),
  scaled('dBm', 'power'),
  shifted('dBW', 'power', 30),
  ...(['n', 'µ', 'm', '', 'k'] as const).map((prefix) => watts(`${prefix}W`, PREFIXES[prefix])),
  scaled('dBi', 'gain'),
  shifted('dBd', 'gain', 2.15),
  scaled('dBsm', 'area'),
  { symbol: 'm²', kind: 'area', toBase: levelDb, fromBase: ratioOfDb },
  ...prefixed('V/m', 'field', 'µ', 'm', '', 'k'),
  ...prefixed('V/m', 'field', 'µ', 'm', '', 'k').map((peak) =>
    scaled(`${peak.symbol} RMS`, 'field', Math.SQRT2 * peak.toBase(1)),
  ),
  fieldLevel('dBµV/m', 0),
  fieldLevel('dBmV/m', 60),
  fieldLevel('dBV/m', 120),
];

function spelling(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll('μ', 'u')
    .toLowerCase()
    .replace(/[_ ]per[_ ]/, '/')
    .replace(/[\s_,^()]/g, '')
    .replace(/^(?:deg(?:s|rees?)?|grad|o)$/, '°')
    .replace(/^radians?$/, 'rad')
    .replace(/^met(?:er|re)s?$/, 'm')
    .replace(/^inch(?:es)?$/, 'in')
    .replace(/^percent$/, '%')
    .replace(/^dbm2$/, 'dbsm')
    .replace(/(?:bps|b\/s)$/, 'bit/s')
    .replace(/(?<=v\/m)(?:peak|pk)$|(?<=^db.?v\/m)rms$/, '');
}

const BY_SPELLING = new Map(UNITS.map((unit) => [spelling(unit.symbol), unit]));

export const unitNamed = (text: string): Unit | undefined => BY_SPELLING.get(spelling(text));

export function unitOf(symbol: string): Unit {
  const unit = unitNamed(symbol);
  if (!unit) throw new Error(`No unit is named ${symbol}.`);
  return unit;
}

/** As in "Frequency (GHz)", "level [dBm]", "f/MHz", "Angle in degrees" and "field_v_per_m". */
export function unitInHeader(header: string): Unit | undefined {
  const text = header.trim().slice(-100);
  const bracketed = [...text.matchAll(/[([]([^[\]]+)[)\]]|\(([^()]+)\)/g)].flatMap(([whole]) => [
    whole.slice(1, -1),
    ...[...whole.matchAll(/\(([^()]+)\)/g)].map(([inner]) => inner),
  ]);
  // The longest ending comes first, so that V/m is not taken for metres.
  const endings = [...text.matchAll(/[\s_/,:-]+/g)].map(({ index, 0: gap }) => text.slice(index + gap.length));
  // Of a unit that we do not know, such as W/m² or dB/m, the last part would be one that we do.
  const isQuotient = /(?:^|[\s_([])(?:[a-z]?[WVA]|dB\p{L}*)(?:\/|_per_)/iu.test(text);
  const candidates = [...(text.length > 1 ? [text] : []), ...bracketed, ...endings, ...(/[°%]$/.exec(text) ?? [])];
  const unit = candidates.map(unitNamed).find((found) => found?.symbol && (!isQuotient || found.symbol.includes('/')));
  return unit && /(?<![a-z])rms(?![a-z])/i.test(text) ? (unitNamed(`${unit.symbol} RMS`) ?? unit) : unit;
}

export const isDecibels = ({ symbol }: Unit): boolean => symbol.startsWith('dB');

export const convert = (value: number, from: Unit, to: Unit): number =>
  from === to ? value : to.fromBase(from.toBase(value));

export const SYMBOLS: Record<Quantity, string> = {
  frequency: 'Hz',
  length: 'm',
  angle: '°',
  power: 'dBm',
  gain: 'dBi',
  ratio: 'dB',
  field: 'V/m',
  fraction: '',
};

const LADDERS = [
  ['Hz', 'kHz', 'MHz', 'GHz', 'THz'],
  ['ns', 'µs', 'ms', 's'],
  ['bit/s', 'kbit/s', 'Mbit/s', 'Gbit/s'],
];

/** The unit in which values of up to this size read best. */
export function handyUnit(symbol: string, largest: number): Unit {
  if (symbol === 'm') return unitOf(largest > 0 && largest < 0.2 ? 'mm' : 'm');
  const ladder = (LADDERS.find((symbols) => symbols.includes(symbol)) ?? [symbol]).map(unitOf);
  return ladder.findLast((unit) => unit.fromBase(largest) >= 1) ?? ladder[0]!;
}

/** A number's text with its unit. */
export const withSymbol = (text: string, symbol: string): string =>
  /^[°%]?$/.test(symbol) ? text + symbol : `${text} ${symbol}`;

const SPELT_OUT: Partial<Record<string, string>> = { 'V/m': 'V/m, peak', 'dBµV/m': 'dBµV/m, RMS' };

export const axisLabel = (title: string, symbol: string): string =>
  symbol === '' ? title : `${title} (${SPELT_OUT[symbol] ?? symbol})`;
