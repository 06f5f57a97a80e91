import * as fc from 'fast-check';
import iconv from 'iconv-lite';

export const dialect = fc.record({
  style: fc.constantFrom(
    [',', '.'],
    [', ', '.'],
    [';', ','],
    [';', '.'],
    ['\t', '.'],
    ['\t', ','],
    [' ', '.'],
    ['   ', ','],
    ['|', '.'],
    [',', ','],
  ),
  title: fc.constantFrom('', 'Phases à 5,8 GHz', 'Run 12 of 16', '# saved 2024-05-01 10:30', '% 相位 16 x 16'),
  spelling: fc.constantFrom(
    String,
    (value) => value.toFixed(4),
    (value) => value.toExponential(18),
  ),
  minus: fc.constantFrom('-', '−'),
  newline: fc.constantFrom('\n', '\r\n', '\r', '\r\n\r\n'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
  hasMark: fc.boolean(),
  isQuoted: fc.boolean(),
  isPadded: fc.boolean(),
  isDeclared: fc.boolean(),
});

/** Rows of numbers and words, as some program would save them. */
export function saved(
  rows,
  { style: [separator, mark], title, spelling, minus, newline, encoding, hasMark, isQuoted, isPadded, isDeclared },
) {
  const isSpaced = separator.trim() === '' && separator !== '\t';
  const cellOf = (value) => {
    const text = typeof value === 'number' ? spelling(value).replace('.', mark).replace(/^-/, minus) : value;
    return isQuoted || (separator === mark && text.includes(mark)) ? `"${text}"` : text;
  };
  const pad = isPadded && !isSpaced ? separator : '';
  const lines = [
    ...(isDeclared && separator.length === 1 && !isSpaced ? [`sep=${separator}`] : []),
    ...(title ? [title + pad, pad] : []),
    ...rows.map((row) => row.map(cellOf).join(separator) + pad),
    pad + pad,
  ];
  return iconv.encode(lines.join(newline), encoding, { addBOM: hasMark });
}

export const hundredths = fc.integer({ min: -36_000, max: 36_000 }).map((count) => count / 100);
