import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readQuantity, showQuantity } from '../../src-renderer/forms/quantity.ts';
import { readTable, showTable } from '../../src-renderer/forms/table-text.ts';

const WAVELENGTH_M = 0.1;
const read = (text, quantity?) => readQuantity(text, quantity, WAVELENGTH_M);

describe('a field takes what engineers type', () => {
  test.each([
    ['3.5 GHz', 'frequency', 3.5e9],
    ['3,5 GHz', 'frequency', 3.5e9],
    ['3.5ghz', 'frequency', 3.5e9],
    ['28e9', 'frequency', 28e9],
    ['2 400 MHz', 'frequency', 2.4e9],
    ['2\u202f400\u00a0MHz', 'frequency', 2.4e9],
    ['3,500,000,000', 'frequency', 3.5e9],
    ['3.500.000.000 Hz', 'frequency', 3.5e9],
    ['5 cm', 'length', 0.05],
    ['0,125', 'length', 0.125],
    ['1.125', 'length', 1.125],
    ['.5 km', 'length', 500],
    ['−2.5', 'length', -2.5],
    ['20 µm', 'length', 2e-5],
    ['1,234.5', 'length', 1234.5],
    ['1.234,5', 'length', 1234.5],
    ['λ/2', 'length', 0.05],
    ['-λ', 'length', -0.1],
    ['3λ/4', 'length', 0.075],
    ['lambda / 2,5', 'length', 0.04],
    ['0.25 lambda', 'length', 0.025],
    ['0.25*λ', 'length', 0.025],
    ['23 dBm', 'power', 23],
    ['23', 'power', 23],
    ['200 mW', 'power', 23.0103],
    ['1 W', 'power', 30],
    ['-10 dBW', 'power', 20],
    ['15 dBd', 'gain', 17.15],
    ['60°', 'angle', 60],
    ['1 rad', 'angle', 57.29578],
    ['π/2', 'angle', 90],
    ['20 %', 'fraction', 0.2],
    ['50 mV/m', 'field', 0.05],
    // An RMS level, and a peak field.
    ['120 dBµV/m', 'field', Math.SQRT2],
  ])('%s as a %s', (text, quantity, expected) => {
    const reading = read(text, quantity);
    expect(reading.kind).toBe('value');
    expect(reading.value / expected).toBeCloseTo(1, 6);
  });

  test.each([
    ['28', 'frequency', [28e9, 28e6]],
    ['2400', 'frequency', [2.4e12, 2.4e9, 2.4e6]],
    ['0.9', 'frequency', [9e8]],
    ['2,400 MHz', 'frequency', [2.4e6, 2.4e9]],
    ['2.400 MHz', 'frequency', [2.4e6, 2.4e9]],
    ['1,500', 'length', [1.5, 1500]],
    ['23 dB', 'power', [23, 53]],
    ['1 MV/m', 'field', [1e-3, 1e6]],
    ['100 MW', 'power', [20, 110]],
  ])('asks what %s means as a %s', (text, quantity, values) => {
    const reading = read(text, quantity);
    expect(reading.kind).toBe('ambiguous');
    expect(reading.choices.map(({ value }) => value)).toEqual(values);
  });

  test.each([
    ['', 'length'],
    ['abc', 'length'],
    ['5 GHz', 'length'],
    ['1.2.3', 'length'],
    ['1 2', 'length'],
    ['λ/0', 'length'],
    ['λ/2', 'angle'],
    ['0 W', 'power'],
    ['-5 mW', 'power'],
    ['1e999', undefined],
    ['0x10', undefined],
    ['5 constructor', undefined],
  ])('refuses "%s" as a %s', (text, quantity) => expect(read(text, quantity).kind).toBe('invalid'));

  test('says why wavelengths cannot be read without a frequency', () => {
    expect(readQuantity('λ/2', 'length', undefined).message).toMatch(/frequency/);
  });

  test('what a field shows reads back as the same value, and is never asked about', async () => {
    const values = fc
      .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.integer({ min: -12, max: 6 }))
      .map(([digits, power]) => Number(`${digits}e${power}`));
    await fc.assert(
      fc.property(values, fc.constantFrom('length', 'angle', 'power', 'frequency', undefined), (value, quantity) => {
        fc.pre(quantity !== 'frequency' || value >= 1e6);
        expect(read(showQuantity(value, quantity), quantity)).toEqual({ kind: 'value', value });
      }),
      { seed: 3, numRuns: 2000 },
    );
  });
});

describe('lists and matrices', () => {
  const list = { hasRows: false, quantity: 'length' } as const;
  const points = { hasRows: true, rowLength: 3, quantity: 'length' } as const;
  const matrix = { hasRows: true, quantity: 'angle' } as const;

  test.each([
    ['200 m, 600 m, 1 km', list, [200, 600, 1000]],
    ['200 600\n800', list, [200, 600, 800]],
    ['200, 1 500', list, [200, 1500]],
    ['1,5; 2,5', list, [1.5, 2.5]],
    ['200:100:500, 1e3', list, [200, 300, 400, 500, 1000]],
    ['0.1:0.1:0.3', list, [0.1, 0.2, 0.3]],
    [
      '1,2,3\r\n\r\n4 5 6',
      points,
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    ['1,5 2,5 3', points, [[1.5, 2.5, 3]]],
    ['1 m, 50 cm, λ/2', points, [[1, 0.5, 0.05]]],
    [
      '0\t22,5\t\r\n-90\t180\t\r\n',
      matrix,
      [
        [0, 22.5],
        [-90, 180],
      ],
    ],
    [
      '0,90,180\n1.5,2,3',
      matrix,
      [
        [0, 90, 180],
        [1.5, 2, 3],
      ],
    ],
  ])('reads %j', (text, shape, value) => expect(readTable(text, shape, WAVELENGTH_M)).toEqual({ ok: true, value }));

  test.each([
    ['Phases\n10\t20\t30\n40\t50\t60', /Text on line 1 was skipped/],
    ['1\t2\t3\n40\t50\t60', /Line 1 counts up like a header, but was read as values/],
  ])('a pasted matrix %j says what a file would', (text, note) => {
    const notes = [];
    const { value } = readTable(text, { hasRows: true, size: { rows: 2, columns: 3 } }, undefined, notes);
    expect([value[1], notes]).toEqual([[40, 50, 60], [expect.stringMatching(note)]]);
  });

  test.each([
    ['100,200', list, /Line 1: a comma may be a decimal mark/],
    ['1,5 2,5', list, /Line 1: a comma may be a decimal mark/],
    ['1,000,000', list, /Line 1: a comma may/],
    ['1, 2, 3\n4, 5', points, /Line 2: there are 2 values, and 3 are needed/],
    ['0\t\t90', matrix, /Line 1: a value is missing/],
    ['0, 90\n0, n/a', matrix, /Line 2: "n\/a" is not a number/],
    ['1,500; 2', list, /may be 1.5 m or 1500 m/],
    ['1, 2, 5 km', list, /"km" may be meant for the last value or for all/],
    ['1:1:5 km', list, /"km" may be meant/],
    ['1 000 2 000', list, /a space may mark thousands/],
    ['1:0:5', list, /not a range/],
    ['1:1e-9:5', list, /not a range/],
  ])('names the line and the cause in %j', (text, shape, message) =>
    expect(readTable(text, shape, WAVELENGTH_M).message).toMatch(message),
  );

  test('what is shown reads back the same', async () => {
    const cell = fc.integer({ min: -9_999_999, max: 9_999_999 }).map((thousandths) => thousandths / 1000);
    await fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (value) => {
        expect(readTable(showTable(value, matrix), matrix, undefined)).toEqual({ ok: true, value });
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
