// Formatting numbers through strings was most of the time of writing a large table. This writes their digits directly.

/** A sign, "0.0000", fifteen digits, and an exponent. */
export const MAX_DECIMAL_BYTES = 32;

const ZERO = 48;
const MINUS = 45;
const LEAST_EXPONENT = -290;
const POWERS_OF_TEN = Float64Array.from({ length: 310 }, (_, exponent) => Number(`1e${exponent}`));
const digits = new Uint8Array(16);

const shifted = (size: number, places: number): number =>
  places >= 0 ? size * POWERS_OF_TEN[places]! : size / POWERS_OF_TEN[-places]!;

/** Fills `digits` from the right. In two parts, since whole-number division is quick only within 32 bits. */
function splitDigits(whole: number, count: number): void {
  const high = Math.floor(whole / 1e8);
  let rest = (whole - high * 1e8) | 0;
  for (let place = count - 1; place >= 0; place--) {
    if (place === count - 9) rest = high | 0;
    const next = (rest / 10) | 0;
    digits[place] = ZERO + rest - 10 * next;
    rest = next;
  }
}

/**
 * Writes a finite number, rounded to at most 15 significant digits and without trailing zeros, and returns where it
 * ends. It takes an exponent where it is under 1e-4 or has more whole digits than significant ones.
 */
export function writeDecimal(
  bytes: Uint8Array,
  start: number,
  value: number,
  significant: number,
  mark: number,
): number {
  let at = start;
  const size = Math.abs(value);
  let exponent = Math.floor(Math.log10(size));
  if (exponent < LEAST_EXPONENT) {
    bytes[at++] = ZERO;
    return at;
  }
  // The logarithm of a number just under a power of ten may round up.
  if (shifted(size, -exponent) < 1) exponent--;
  let whole = Math.round(shifted(size, significant - 1 - exponent));
  if (whole >= POWERS_OF_TEN[significant]!) [whole, exponent] = [Math.round(whole / 10), exponent + 1];
  splitDigits(whole, significant);
  let kept = significant;
  while (digits[kept - 1] === ZERO) kept--;

  if (value < 0) bytes[at++] = MINUS;
  const isPlain = exponent >= -4 && exponent < significant;
  const wholeDigits = isPlain ? exponent + 1 : 1;
  if (wholeDigits <= 0) bytes[at++] = ZERO;
  for (let place = Math.min(0, wholeDigits); place < Math.max(kept, wholeDigits); place++) {
    if (place === wholeDigits) bytes[at++] = mark;
    bytes[at++] = place < 0 ? ZERO : digits[place]!;
  }
  if (isPlain) return at;
  const suffix = `e${exponent}`;
  for (let place = 0; place < suffix.length; place++) bytes[at++] = suffix.charCodeAt(place);
  return at;
}
