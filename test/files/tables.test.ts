import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choicesIn } from '../../src-main/import/readers.ts';
import { readTable } from '../../src-renderer/forms/table-text.ts';
import { orFault, ReadFault } from '../../src-shared/tables/fault.ts';
import { dialect, hundredths, saved } from './dialects.ts';
import { read } from './support.ts';

const matrix = (file, rows, columns, values = 'phaseDeg') => read('matrix', file, { size: { rows, columns }, values });

const grid = fc
  .tuple(fc.integer({ min: 2, max: 7 }), fc.integer({ min: 2, max: 7 }))
  .chain(([rows, columns]) =>
    fc.array(fc.array(hundredths, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );

function indexed(values, index) {
  if (index === undefined) return values;
  return [
    ['', ...values[0].map((_, column) => String(column + index))],
    ...values.map((row, at) => [String(at + index), ...row]),
  ];
}

describe('a matrix', () => {
  test('that a header or an index fills up is noted, and honest states are read', () => {
    const notesOf = (text, ...rest) => matrix(text, ...rest).notes.join(' ');
    expect(notesOf('0,1,2,3\n10,-20.5,30,40\n50,60,70,80', 3, 4)).toContain('a row short');
    expect(notesOf('0,10,20,30\n1,50,60,70\n2,90,80,70', 3, 4)).toContain('a column short');
    expect(notesOf('0,1\n45,90', 2, 2)).toContain('a row short');
    expect(notesOf('0,1,2,3\n0,1,2,3\n3,3,0,1', 3, 4, 'states')).toContain('a row short');
    expect(notesOf('0,1,2,3\n0,1,2,3\n0,1,2,3', 3, 4, 'states')).toBe('');
    expect(notesOf('0,1\n1,0', 2, 2, 'states')).toBe('');
  });

  test('reads the same in any dialect', async () => {
    await fc.assert(
      fc.property(grid, dialect, fc.constantFrom(undefined, 0, 1), (values, how, index) => {
        const { content } = matrix(saved(indexed(values, index), how), values.length, values[0].length);
        expect([...content.values]).toEqual(values.flat());
      }),
      { seed: 51, numRuns: 800 },
    );
  });

  test('is refused wherever a cell is spoilt or lost', async () => {
    await fc.assert(
      fc.property(
        grid,
        dialect,
        fc.nat(),
        fc.nat(),
        fc.constantFrom(['n/a'], ['NaN'], ['#DIV/0!'], ['1O'], ['1.2.3'], []),
        (values, how, row, column, slip) => {
          const spoilt = values.map((cells, at) =>
            at === row % values.length ? cells.toSpliced(column % cells.length, 1, ...slip) : cells,
          );
          expect(() => matrix(saved(spoilt, how), values.length, values[0].length)).toThrow(/Lines? \d/);
        },
      ),
      { seed: 52, numRuns: 500 },
    );
  });

  test.each([
    ['pandas without its index', '0,1,2\n10,20,30\n40,50,60'],
    ['pandas without its header', 'Phases\n0,10,20,30\n1,40,50,60'],
    ['R', '"V1" "V2" "V3"\n"1" 10 20 30\n"2" 40 50 60'],
    ['MATLAB, with names', 'Row,Var1,Var2,Var3\nr1,10,20,30\nr2,40,50,60'],
    ['a sheet that starts at B3', ';;;\nFrequency;5,8;;\n;10;20;30\n;40;50;60\n;;;\nChecked by Ana;;;'],
    ['MATLAB source', 'P = [10, 20, 30;\n 40, 50, 60];'],
    ['a wrapped NumPy print', 'array([[10., 20.,\n        30.],\n       [40., 50., 60.]])'],
    ['JSON', '[\n  [10, 20, 30],\n  [40, 50, 60]\n]'],
    ['degree signs and Fortran', '10°\t2.0D+01\t３０\n40\t50\t60'],
  ])('reads %s', (_name, text) => expect([...matrix(text, 2, 3).content.values]).toEqual([10, 20, 30, 40, 50, 60]));

  test.each([
    ['0,5\n10,25\n20,5', 3, 1, [0.5, 10.25, 20.5]],
    ['0,5\n10,25', 2, 2, [0, 5, 10, 25]],
    ['10\n20\n30', 1, 3, [10, 20, 30]],
    ['22,500;45,000\n90,000;11,250', 2, 2, [22.5, 45, 90, 11.25]],
    ['1.080,5;20\n1.440;30', 2, 2, [1080.5, 20, 1440, 30]],
    ['1 080;20\n1’440;30', 2, 2, [1080, 20, 1440, 30]],
  ])('settles %j by its size and its other cells', (text, rows, columns, values) =>
    expect([...matrix(text, rows, columns).content.values]).toEqual(values),
  );

  test.each([
    [
      '10,20\n30,40\n50,60',
      2,
      3,
      /Lines 1 to 3 hold 3 rows of 2 columns, but the surface has 2 rows of 3 columns. It seems to be transposed/,
    ],
    ['10 20 30 40', 2, 2, /A flat list may run by rows or by columns/],
    ['10,5,20,5\n30,5,40,5', 2, 2, /Commas cannot both part values and mark decimals/],
    ['720;1,080\n360;0', 2, 2, /Line 1: "1,080" may be 1.08 or 1080/],
    ['1.5;2\n\n3;4,5', 2, 2, /Line 3: "4,5" has another decimal mark than "1.5" on line 1/],
    ['10,20\n30\n50,60', 3, 2, /Line 2: this row has 1 value, and the surface has 2/],
    ['10,20,30\n40,,60', 2, 3, /Line 2: the value in column 2 is missing/],
    ['0,5\n1,5\n2,5', 3, 1, /a comma may be a decimal mark, or follow a row’s number/],
    [',0,1\n0,10,20\n1,30,40', 3, 3, /hold 2 rows of 2 columns/],
    ['10,20\n30,1+2j', 2, 2, /Line 2: "1\+2j" in column 2 is complex/],
    ['PK\x03\x04…', 2, 2, /workbook/],
    ['P =\n  1.0e+03 *\n 0.09 1.08\n 0.18 0.27', 2, 2, /Line 2: MATLAB shows these values rounded/],
  ])('refuses %j', (text, rows, columns, message) => expect(() => matrix(text, rows, columns)).toThrow(message));

  test.each([
    '1+2j,-0.5j\n1,-1e-1-1e+0j',
    ' (1+2j)  (0+-0.5j)\n (1+0j)  (-0.1-1j)',
    '1 + 2i   0 - 0.5i\n1 + 0i  -0.1 - 1i',
    '1+2i;-0,5i\n1;-0,1-i',
  ])('reads the complex %j', (text) => {
    const { values, imaginary } = matrix(text, 2, 2, 'complex').content;
    expect([...values, ...imaginary]).toEqual([1, 0, 1, -0.1, 2, -0.5, 0, -1]);
  });

  test('holds states that are whole and from 0', () => {
    for (const text of ['1.0,0.0\n0.0,1.0', 'True,False\nFalse,True', '10\n01'])
      expect([...matrix(text, 2, 2, 'states').content.values]).toEqual([1, 0, 0, 1]);
    expect(() => matrix('1,0\n-1,1', 2, 2, 'states')).toThrow(/Line 2: -1 in column 1 is not a state/);
    expect(() => matrix('1,0.5\n1,1', 2, 2, 'states')).toThrow(/Line 1: 0.5 in column 2 is not a state/);
  });

  test('says what it skipped, and where the unit looks wrong', () => {
    expect(matrix('0,90\n180,270', 2, 2).notes).toEqual([]);
    expect(matrix('0,1.5708\n3.1416,-1.5708', 2, 2, 'phaseRad').notes).toEqual([]);
    expect(matrix('0,1.5708\n3.1416,-1.5708', 2, 2).notes.join()).toMatch(/looks like radians/);
    expect(matrix('0,90\n180,270', 2, 2, 'phaseRad').notes.join()).toMatch(/looks like degrees/);
    expect(matrix('Title\n,0,1\n0,0,90\n1,180,270', 2, 2).notes.join()).toMatch(
      /line 1 was skipped.*Line 2 was taken.*first column/,
    );
  });

  test('pasted into a form, reads as the file does', () => {
    const shape = { hasRows: true, quantity: 'angle', size: { rows: 2, columns: 2 } };
    const value = [
      [1.5, 22.5],
      [-90, 180],
    ];
    for (const text of [
      'Phases\n\t1\t2\n1\t1,5\t22,5\n2\t−90\t180\n',
      'sep=;\n1,500;22,5\n-90;"180"',
      '[1.5 22.5; -90 180]',
    ])
      expect(readTable(text, shape, undefined)).toEqual({ ok: true, value });
    expect(readTable('0, 90\n0, n/a', shape, undefined).message).toMatch(/Line 2/);
    expect(readTable('x_m\ty_m\n1\t2', { hasRows: true, rowLength: 2 }, undefined).value).toEqual([[1, 2]]);
    expect(readTable('y\tx\n1\t2', { hasRows: true, rowLength: 2 }, undefined).ok).toBe(false);
  });
});

describe('a measurement', () => {
  const measurement = (file, options?) => {
    const { xName, yName, x, y } = read('measurement', file, options).content;
    return [xName, yName, [...x], [...y]];
  };
  const points = fc.array(fc.tuple(hundredths, hundredths), { minLength: 2, maxLength: 12 });

  test('reads the same in any dialect', async () => {
    await fc.assert(
      fc.property(points, dialect, fc.boolean(), (values, how, hasIndex) => {
        const names = ['Angle (°)', 'S21 [dB]'];
        const rows = hasIndex
          ? [['', ...names], ...values.map((row, index) => [String(index), ...row])]
          : [names, ...values];
        expect(measurement(saved(rows, how))).toEqual([...names, values.map(([x]) => x), values.map(([, y]) => y)]);
      }),
      { seed: 53, numRuns: 800 },
    );
  });

  test('is refused wherever a cell is spoilt', async () => {
    const longer = fc.array(fc.tuple(hundredths, hundredths), { minLength: 4, maxLength: 12 });
    await fc.assert(
      fc.property(
        longer,
        dialect,
        fc.nat(),
        fc.nat(1),
        fc.constantFrom('n/a', '#DIV/0!', '1O', '1.2.3'),
        (values, how, row, column, slip) => {
          const spoilt = values.map((cells, at) => (at === row % values.length ? cells.with(column, slip) : cells));
          expect(() => measurement(saved([['angle', 'level'], ...spoilt], how))).toThrow(/Line \d/);
        },
      ),
      { seed: 54, numRuns: 500 },
    );
  });

  test.each([
    ['10 -20.5\n20 -21', {}, '', ''],
    ['# angle_deg level_db\n1.0e+01 -2.05e+01\n2.0e+01 -2.1e+01', {}, 'angle_deg', 'level_db'],
    ['Angle;Level\ndeg;dBm\n10;-20,5\n20;-21', {}, 'Angle (deg)', 'Level (dBm)'],
    ['Model,ZNL20\nPoints,2\n\n"Angle\n(deg)",Level\n10,-20.5\n20,-21\nEND', {}, 'Angle (deg)', 'Level'],
    [',0,1\n0,10,-20.5\n1,20,-21', {}, '0', '1'],
    ['"a" "b"\n"1" 10 -20.5\n"2" 20 -21', {}, 'a', 'b'],
    ['az,el,rcs\n0,5,\n10,5,-20.5\n15,5,NaN\n20,5,-21\n25,5,', {}, 'az', 'rcs'],
    ['set,x,y\na,10,-20.5\nb,20,-21\nTotal,30,-41.5', {}, 'x', 'y'],
    ['y,z,X (m)\n-20.5,1,10\n-21,2,20', { xColumn: 'x', yColumn: '1' }, 'X (m)', 'y'],
    ['y,x\n-20.5,10\n-21,20', { yColumn: 'y' }, 'x', 'y'],
    ['s21_db,angle\n-20.5,10\n-21,20', {}, 'angle', 's21_db'],
  ])('reads %j', (text, options, xName, yName) =>
    expect(measurement(text, options)).toEqual([xName, yName, [10, 20], [-20.5, -21]]),
  );

  test.each([
    [
      'a,b,c\n1,2,3\n4,5,6',
      {},
      /Choose its X and Y columns \(xColumn and yColumn\).* 1 \("a"\), 2 \("b"\) and 3 \("c"\)/,
    ],
    ['a,b\n1,2\n4,5', { yColumn: 'level' }, /no column "level", which yColumn names/],
    ['a,b,b\n1,2,3\n4,5,6', { xColumn: 'a', yColumn: 'b' }, /2 columns are headed "b"/],
    ['a,b\n10,5,-20,5\n11,5,-21,5', {}, /Line 2: .*Commas cannot both/],
    ['a,b\n10,-20\n11,-21\n12,-21,5\n13,-22', {}, /Line 4: this row has 3 values/],
    ['1 2 3\n4 6\n7 8 9', { xColumn: '1', yColumn: '2' }, /Line 2: this row has 2 values/],
    ['f;y\n5,150;-20\n5,250;-21', {}, /Line 2: "5,150" may be 5.15 or 5150/],
    ['0,1\n10.0,-20.5', {}, /Line 1: .*may be the columns' numbers or a point/],
    ['a,b\n1,2\n,3', {}, /Line 3: the value in column 1 is missing/],
  ])('refuses %j', (text, options, message) => expect(() => measurement(text, options)).toThrow(message));

  test('offers its columns', () =>
    expect(choicesIn('measurement', Buffer.from('set,a,b,b\np,1,2,3\nq,4,5,6'))).toEqual(['a', '3', '4']));
});

test('no text makes a reader fail in any way but a message', async () => {
  const pieces = [
    '\n',
    '\n',
    '\n',
    ',',
    ',',
    ';',
    '\t',
    ' ',
    '"',
    '0',
    '1',
    '2',
    '1.5',
    '-',
    'e',
    'j',
    'x',
    '#',
    '!',
    '[',
    ']',
    '{',
    '}',
    '0x',
    'NaN',
    'sep=',
    '# GHz S RI\n',
    '[Number of Ports] ',
    'GAIN 1\n',
    'HORIZONTAL\n',
    'VERTICAL\n',
  ];
  const kinds = [
    ...['measurement', 'touchstone', 'antenna', 'geojson', 'matrix'].map((kind) => [kind, {}]),
    ...['states', 'complex'].flatMap((values) =>
      [1, 2].map((columns) => ['matrix', { values, size: { rows: 2, columns } }]),
    ),
  ];
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }), (text) => {
      for (const [kind, options] of kinds) {
        const outcome = orFault(() => read(kind, text, options));
        if (outcome instanceof ReadFault) continue;
        const arrays = Object.values(outcome.content).filter((part) => part instanceof Float64Array);
        expect(arrays.every((array) => array.length > 0 && array.every(Number.isFinite))).toBe(true);
      }
    }),
    { seed: 55, numRuns: 800 },
  );
});
