import { toDecimals, toDigits } from './math/round.ts';
import type { Vec3 } from './math/vector.ts';

export const withMinusSigns = (text: string): string => text.replaceAll('-', '−');

/** For people: rounded to significant digits, without trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  const rounded = toDigits(value, digits);
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('+', '') : String(rounded);
  return withMinusSigns(text);
}

export function formatFixed(value: number, decimals: number): string {
  return withMinusSigns(toDecimals(value, decimals).toFixed(decimals));
}

const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/** 0.0563 W as "56.3 mW". */
export function formatSi(value: number, unit: string, digits = 4): string {
  const rounded = toDigits(value, digits);
  const thousands = rounded === 0 ? 0 : Math.floor(Math.log10(Math.abs(rounded)) / 3);
  const prefix = PREFIXES[thousands + 4];
  if (prefix === undefined) return `${formatNumber(rounded, digits)} ${unit}`;
  return `${formatNumber(rounded / 1000 ** thousands, digits)} ${prefix}${unit}`;
}

export function formatLength(lengthM: number, digits = 4): string {
  return lengthM >= 1e6 ? `${formatNumber(lengthM / 1000, digits)} km` : formatSi(lengthM, 'm', digits);
}

export const formatCount = (count: number): string =>
  // Not toLocaleString, whose first call on a thread takes 20 ms.
  String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');
export const formatAngle = (angleDeg: number): string => `${formatNumber(toDecimals(angleDeg, 4))}°`;
export const formatPercent = (share: number): string => `${formatFixed(100 * share, 1)}%`;
export const formatLevel = (level: number | null, unit: string): string =>
  level === null ? 'none' : `${formatFixed(level, 2)} ${unit}`;

export function formatPoint(pointM: Vec3): string {
  return `(${pointM.map((coordinate) => formatNumber(toDecimals(coordinate, 4), 12)).join(', ')}) m`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const plural = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** "a, b or c" */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

/** Users' text inside a message: in quotes, shortened, and with control characters spelt out. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, '�');
}
