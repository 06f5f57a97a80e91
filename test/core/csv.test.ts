import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvPieces } from '../../src-main/export/csv.ts';
import { MAX_DECIMAL_BYTES, writeDecimal } from '../../src-main/export/decimal.ts';

function decimal(value, digits) {
  const bytes = Buffer.alloc(MAX_DECIMAL_BYTES + 3);
  return bytes.toString('latin1', 3, writeDecimal(bytes, 3, value, digits, 46));
}

const SEEDED = { seed: 7, numRuns: 10_000 };
const signed = fc
  .tuple(fc.noBias(fc.double({ min: 1e-289, max: 1e308, noNaN: true })), fc.constantFrom(1, -1))
  .map(([size, sign]) => size * sign);

test('a decimal is the value to its digits', async () => {
  const property = fc.property(signed, fc.integer({ min: 1, max: 15 }), (value, digits) => {
    const text = decimal(value, digits);
    expect(text).toMatch(/^-?(0|[1-9]\d*)(\.\d*[1-9])?(e-?[1-9]\d*)?$/);
    const lastPlace = 10 ** (Number(value.toExponential().split('e')[1]) + 1 - digits);
    // Scaling by a power of ten rounds too.
    expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(0.5 * lastPlace + 4e-16 * Math.abs(value));
  });
  await fc.assert(property, SEEDED);
});

test('a number of up to 15 digits comes back as it was typed', async () => {
  const typed = fc
    .tuple(signed, fc.integer({ min: 1, max: 15 }))
    .map(([value, digits]) => Number(value.toPrecision(digits)));
  await fc.assert(
    fc.property(typed, (value) => Number(decimal(value, 15)) === value),
    SEEDED,
  );
});

test.each([
  [0, '0'],
  [-0, '0'],
  [5e-324, '0'],
  [0.0001, '0.0001'],
  [0.00009, '9e-5'],
  [9.9999999996, '10'],
  [999999999.6, '1e9'],
  [1000, '1000'],
  [0.1 + 0.2, '0.3'],
])('%d is written as %s', (value, text) => expect(decimal(value, 9)).toBe(text));

const tableOf = (rows) => ({
  columns: [{ name: 'name' }, { name: 'level' }],
  rowCount: rows.length,
  row: (index) => rows[index],
});
const csv = (rows, options?) => Buffer.concat([...csvPieces(tableOf(rows), options)]).toString();

test('the two styles differ in delimiter, decimal mark and byte-order mark', () => {
  const rows = [
    ['é,;"', -1.5],
    ['a,b', null],
    ['a;b', 2.5e-7],
  ];
  expect(csv(rows)).toBe('name,level\n"é,;""",-1.5\n"a,b",\na;b,2.5e-7\n');
  expect(csv(rows, { style: 'semicolon' })).toBe('\ufeffname;level\n"é,;""";-1,5\na,b;\n"a;b";2,5e-7\n');
});

test.each(['=1+1', '+1', '-1', '@A1', '=1\n+1'])('the text %j is no formula', (text) => {
  for (const style of ['comma', 'semicolon']) expect(csv([[text, 1]], { style })).toContain(`"'${text}"`);
});

test('nothing is lost between pieces, whatever the length of a text', () => {
  const rows = Array.from({ length: 30_000 }, (_, index) => [
    'é'.repeat(index === 9 ? 300_000 : 1 + (index % 20)),
    index / 8,
  ]);
  const told = [];
  const text = csv(rows, { onProgress: (fraction) => told.push(fraction) });
  expect(Papa.parse(text.trim(), { dynamicTyping: true }).data.slice(1)).toEqual(rows);
  expect(told.length).toBeGreaterThan(1);
});

test('NaN is never written', () => expect(() => csv([['a', NaN]])).toThrow('NaN'));
