import { toDigits } from '../../src-shared/math/round.ts';

/** One way to read what was typed. */
export interface NumberReading {
  value: number;
  /** What follows the number, trimmed. */
  rest: string;
}

const NUMBER = /^([+-]?)(\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?\s*(.*)$/is;
const GROUPED_BY = { ',': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, '.': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** The digits with one decimal point at most, for each way that they can be meant. */
function spellings(digits: string): string[] {
  const asDecimal = /^\d*[.,]?\d*$/.test(digits) ? [digits.replace(',', '.')] : [];
  if (GROUPED_BY[','].test(digits)) return [...asDecimal, digits.replaceAll(',', '')];
  // "1.125" is a decimal as the forms show it, but nobody pads one to "2.400" unless they may mean 2400.
  const mayBeGrouped = GROUPED_BY['.'].test(digits) && (asDecimal.length === 0 || digits.endsWith('0'));
  return mayBeGrouped ? [...asDecimal, digits.replaceAll('.', '').replace(',', '.')] : asDecimal;
}

/** The number that a text begins with: none, one, or two where "1,500" may be 1.5 or 1500. */
export function readLeadingNumber(text: string): NumberReading[] {
  const plain = text
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/(?<=^[+-]?\d{1,3}(?:[\s'’]\d{3})*)[\s'’](?=\d{3}(?!\d))/g, '');
  const [, sign = '', digits = '', exponent = '', rest = ''] = NUMBER.exec(plain) ?? [];
  if (digits === '') return [];
  return spellings(digits)
    .map((spelling) => ({ value: Number(sign + spelling + exponent), rest }))
    .filter(({ value }) => Number.isFinite(value));
}

/** Without the last digits, which after a change of unit are rounding. */
export const tidy = (value: number): number => toDigits(value, 14);
