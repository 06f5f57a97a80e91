import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choicesIn } from '../../src-main/import/readers.ts';
import { matrixOf, rad } from '../support/scenes.ts';
import { gapBetween, hasSamples, read, sample } from './support.ts';

const traceOf = (file, parameter = 'S11', portsByName?) => read('touchstone', file, { parameter, portsByName }).content;
const partsOf = ({ magnitude, phaseRad }) =>
  [...magnitude].flatMap((size, index) => [size * Math.cos(phaseRad[index]), size * Math.sin(phaseRad[index])]);

const PAIRS = {
  MA: (size, angleDeg) => [size, angleDeg],
  DB: (size, angleDeg) => [20 * Math.log10(size), angleDeg],
  RI: (size, angleDeg) => [size * Math.cos(rad(angleDeg)), size * Math.sin(rad(angleDeg))],
};

describe('Touchstone', () => {
  const network = fc.record({
    ports: fc.integer({ min: 1, max: 6 }),
    layout: fc.constantFrom('version 1', 'Full', 'Lower', 'Upper'),
    order: fc.constantFrom('12_21', '21_12'),
    format: fc.constantFrom('MA', 'DB', 'RI'),
    unit: fc.constantFrom(['Hz', 1], ['KHZ', 1e3], ['mhz', 1e6], ['GHz', 1e9]),
    stepDeg: fc.integer({ min: -170, max: 170 }),
    isNamed: fc.boolean(),
    hasNoise: fc.boolean(),
    mark: fc.constantFrom('.', ','),
    pick: fc.tuple(fc.nat(), fc.nat()),
  });

  test('any network reads back, with its phase unwrapped', async () => {
    await fc.assert(
      fc.property(network, ({ ports, layout, order, format, unit, stepDeg, isNamed, hasNoise, mark, pick }) => {
        const frequenciesHz = [7.006e9, 7.012e9, 7.5e9, 8e9];
        const isTriangle = layout === 'Lower' || layout === 'Upper';
        const sizeAt = (i, j) => (isTriangle ? 1 + 10 * Math.min(i, j) + Math.max(i, j) : 1 + 10 * i + j) / 100;
        const isByColumn = ports === 2 && !isTriangle && (layout === 'version 1' || order === '21_12');
        const data = frequenciesHz.map((frequencyHz, step) => {
          const rows = matrixOf(ports, ports, (i, j) =>
            (layout === 'Lower' && j > i) || (layout === 'Upper' && j < i)
              ? []
              : PAIRS[format](isByColumn ? sizeAt(j, i) : sizeAt(i, j), (30 + step * stepDeg) % 360),
          ).map((row) => row.flat());
          const lines = ports <= 2 ? [rows.flat()] : rows.flatMap((row) => [row.slice(0, 8), row.slice(8)]);
          return `${frequencyHz / unit[1]} ${lines.map((line) => line.join(' ')).join(' ! row\n  ')}\n! Gamma 1 2`.replaceAll(
            '.',
            mark,
          );
        });
        const option = `  # ${unit[0]} S ${format} R 75`;
        const noise =
          hasNoise && ports === 2 ? [layout === 'version 1' ? '' : '[Noise Data]', '1 2 3 4 5', '2 2 3 4 5'] : [];
        const head =
          layout === 'version 1'
            ? [option]
            : [
                '[Version] 2.0',
                option,
                `[Number of Ports] ${ports}`,
                `[Two-Port Data Order] ${order}`,
                '[Number of Frequencies] 4',
                `[Reference]\n${'50 '.repeat(ports)}`,
                `[Matrix Format] ${layout}`,
                '[Network Data]',
              ];
        const [i, j] = pick.map((port) => port % ports);
        const trace = traceOf(
          [...head, ...data, ...noise].join('\r\n'),
          `S${i + 1}${j + 1}`,
          isNamed ? ports : undefined,
        );
        expect([...trace.frequenciesHz]).toEqual(frequenciesHz);
        expect(gapBetween(trace.magnitude, Array(4).fill(sizeAt(i, j)))).toBeLessThan(1e-12);
        expect(
          gapBetween(
            trace.phaseRad,
            [0, 1, 2, 3].map((step) => rad(30 + step * stepDeg)),
          ),
        ).toBeLessThan(1e-12);
      }),
      { seed: 56, numRuns: 500 },
    );
  });

  test.each([
    ['# GHz Z MA\n1 1 0', 1, /Line 1: these are Z-parameters/],
    ['[Version] 2.0\n# GHz S MA\n[Mixed-Mode Order] D1,2 C1,2', 2, /Line 3: these are mixed-mode/],
    ['1 0.5 0', 1, /Line 1: .*before any option line/],
    ['# GHz S MA\n1 0.5 0\n2 0.5 0\n3 0.5 0', 2, /Line 2: this frequency has 2 values, and a file of 2 ports needs 8/],
    ['# GHz S MA\n1 0.5 0\n2 0.5', 1, /Line 3: this frequency has 1 value,/],
    ['# GHz S MA\n1 0.5 0\n2 0.5\n3 0.5 0', 1, /Line 3: this frequency has 1 value,/],
    ['# GHz S MA\n2 0.5 0\n1 0.5 0', 1, /Line 3: 1 GHz follows 2 GHz/],
    ['# GHz S MA\n1 -3 0', 1, /Line 2: the magnitude -3 is negative/],
    ['# GHz S MA\n1 NaN 0', 1, /Line 2: "NaN" is not a number/],
    ['# GHz S MA\n1 1 0\n# MHz S MA\n2000 1 0', 1, /Line 3: this option line differs/],
    [
      '[Version] 2.0\n# GHz S MA\n[Number of Frequencies] 2\n[Network Data]\n1 1 0',
      1,
      /Line 3: .* is 2, but the file holds 1/,
    ],
  ])('refuses %j', (text, ports, message) => expect(() => traceOf(text, 'S11', ports)).toThrow(message));

  test('names the parameters that it has', () => {
    expect(() => traceOf('# GHz S MA\n1 1 0', 'S21')).toThrow(/has 1 port, so it holds no "S21"/);
    expect(choicesIn('touchstone', Buffer.from('# GHz S MA\n1 1 0 1 0 1 0 1 0'))).toEqual(['S11', 'S12', 'S21', 'S22']);
  });

  test
    .skipIf(!hasSamples)
    .each([
      ...['0.01V', '5V', '10V', '19.8V', 'metal'].map((state) => [
        `cst_unitcell_${state}.s1p`,
        'S11',
        1,
        'RI',
        1e9,
        1001,
      ]),
      ['hfss2020_oneport.s1p', 'S11', 1, 'MA', 1e9, 5],
      ['hfss_twoport.s2p', 'S22', 7, 'MA', 1e9, 101],
      ['bfu520_with_noise.s2p', 'S21', 3, 'MA', 1e6, 37],
      ['rs_znl20_v2_ris.s1p', 'S11', 1, 'DB', 1, 2001],
      ['rs_zvr.s2p', 'S12', 5, 'DB', 1, 1],
    ])('reads the sample %s', (name, parameter, column, format, unitHz, count) => {
    const bytes = sample(`touchstone/${name}`);
    const rows = bytes
      .toString()
      .match(/^ *\d.*/gm)
      .slice(0, count)
      .map((line) => line.trim().split(/\s+/).map(Number));
    const expected = rows.flatMap((row) => {
      const [first, second] = row.slice(column);
      return format === 'RI' ? [first, second] : PAIRS.RI(format === 'DB' ? 10 ** (first / 20) : first, second);
    });
    const trace = traceOf(bytes, parameter, Number(name.at(-2)));
    expect(
      gapBetween(
        trace.frequenciesHz,
        rows.map(([frequency]) => frequency * unitHz),
      ),
    ).toBeLessThan(1e-3);
    expect(gapBetween(partsOf(trace), expected)).toBeLessThan(1e-12);
  });
});

describe('MSI Planet', () => {
  const CUTS = 'HORIZONTAL 4\n0 0\n90 10\n180 30\n270 12\nVERTICAL 4\n0 0\n90 20\n180 30\n270 25';
  const antenna = (text) => read('antenna', text);

  test('any step, start, separator and decimal mark reads back', async () => {
    const file = fc.record({
      stepDeg: fc.constantFrom(0.5, 1, 5, 22.5, 45),
      fromDeg: fc.constantFrom(0, -180),
      isClosed: fc.boolean(),
      style: fc.constantFrom([' ', '.'], ['\t', '.'], ['\t', ','], [' ', ','], [';', ','], [',', '.']),
      depthDb: fc.integer({ min: 5, max: 60 }),
      sign: fc.constantFrom(1, -1),
    });
    await fc.assert(
      fc.property(file, ({ stepDeg, fromDeg, isClosed, style: [separator, mark], depthDb, sign }) => {
        const lossAt = (angleDeg, turns) =>
          Number((depthDb * Math.sin(rad(turns * angleDeg) / 2) ** 2 + 0.1 * Math.sin(rad(angleDeg)) ** 3).toFixed(2)) +
          0;
        const anglesFrom = (startDeg, count) => Array.from({ length: count }, (_, index) => startDeg + index * stepDeg);
        const count = 360 / stepDeg;
        const cut = (turns) =>
          anglesFrom(fromDeg, count + Number(isClosed)).map((angleDeg) => [angleDeg, sign * lossAt(angleDeg, turns)]);
        const rows = [
          ['NAME', 'A'],
          ['GAIN', '14.85 dBd'],
          ['HORIZONTAL', count],
          ...cut(1),
          ['VERTICAL', count],
          ...cut(2),
        ];
        const { content } = antenna(
          rows.map((row) => row.map((cell) => String(cell).replace('.', mark)).join(separator)).join('\n'),
        );
        expect(content.gainDbi).toBeCloseTo(17, 12);
        for (const [{ anglesDeg, lossDb }, turns] of [
          [content.horizontal, 1],
          [content.vertical, 2],
        ]) {
          expect([...anglesDeg]).toEqual(anglesFrom(0, count));
          expect(
            gapBetween(
              lossDb,
              anglesFrom(0, count).map((angleDeg) => lossAt(angleDeg, turns)),
            ),
          ).toBeLessThan(0.011);
        }
      }),
      { seed: 57, numRuns: 100 },
    );
  });

  test.each([
    ['GAIN 17 dBi', 17, 0],
    ['Gain (dBi) 17', 17, 0],
    ['GAIN 10dBd', 12.15, 0],
    ['GAIN 10', 12.15, 1],
    ['GAIN 10 dB', 12.15, 1],
  ])('%s', (line, gainDbi, noteCount) => {
    const { content, notes } = antenna(`${line}\n${CUTS}`);
    expect([content.gainDbi, notes.length]).toEqual([gainDbi, noteCount]);
  });

  test.each([
    [CUTS, /no GAIN line/],
    [`GAIN high\n${CUTS}`, /Line 1: "high" is not a gain/],
    [`GAIN 1\n${CUTS.replace('\n270 25', '')}`, /Line 7: "VERTICAL 4" is followed by 3 rows/],
    [`GAIN 1\n${CUTS.replace('90 10', '90 1O')}`, /Line 4: "1O" is not a number/],
    [`GAIN 1\n${CUTS.replace('90 10', '90 -10')}`, /Line 4: -10 is negative/],
    [`GAIN 1\n${CUTS.replace('90 10', '180 10')}`, /Line 5: the direction 180° has another value on line 4/],
    [`GAIN 1\n${CUTS}\nGAIN 2\n${CUTS}`, /Line 12: GAIN was already given/],
  ])('refuses case %#', (text, message) => expect(() => antenna(text)).toThrow(message));

  test.skipIf(!hasSamples).each([
    ['amphenol_B800A065-18-4E.pln', 'B800A065-18-4E', 13.6, 851e6],
    ['anonymous_2450.msi', 'Anonymous-12345', 7.69, 2450e6],
    ['huawei_AMB4520R8v06_P45_04T.msi', 'HUAWEI AMB4520R8v06_1845_X_CO_P45_04T_y2', 16.76, 1845e6],
  ])('reads the sample %s', (file, name, gainDbd, frequencyHz) => {
    const bytes = sample(`msi/${file}`);
    const { content, notes } = antenna(bytes);
    expect(content).toMatchObject({ name, frequencyHz, gainDbi: gainDbd + 2.15 });
    const losses = bytes
      .toString()
      .match(/^\d.*/gm)
      .map((line) => Number(line.split(/\s+/)[1]));
    expect([...content.horizontal.lossDb, ...content.vertical.lossDb, ...notes]).toEqual(losses);
  });
});

describe('OpenSourceRIS hex', () => {
  const states = (file, entry?, size = { rows: 16, columns: 16 }) => [
    ...read('matrix', file, { size, values: 'states', entry }).content.values,
  ];

  test('any pattern reads back, however it is written', async () => {
    const forms = [
      ...['', '0x', '!0x', '#0X'].map((prefix) => (hex) => `${prefix}${hex}\r\n`),
      (hex) => `Pattern for the demo\n"0x${hex.toUpperCase()}"`,
      (hex) => hex.replace(/.{4}/g, '0x$&\n'),
      (hex) => JSON.stringify({ PATTERNS: [{ ID: 1, HEX: `0x${hex}` }] }),
    ];
    const bit = fc.constantFrom(0, 0, 0, 1);
    await fc.assert(
      fc.property(fc.array(bit, { minLength: 256, maxLength: 256 }), fc.constantFrom(...forms), (bits, form) => {
        expect(
          states(
            form(
              BigInt(`0b${bits.join('')}`)
                .toString(16)
                .padStart(64, '0'),
            ),
          ),
        ).toEqual(bits);
      }),
      { seed: 58, numRuns: 150 },
    );
    expect(states('1'.repeat(64))).toEqual(Array.from({ length: 256 }, (_, cell) => Number(cell % 4 === 3)));
  });

  test('names what is wrong', () => {
    expect(() => states('\n0xFF')).toThrow(
      /Line 2: the pattern has 2 hex digits, which set 8 cells, but the surface has 256/,
    );
    expect(() => states(`0x0G${'0'.repeat(62)}`)).toThrow(/"G" as its digit 2/);
    expect(() => read('matrix', '0xF', { values: 'phaseDeg' })).toThrow(/Set values to "states"/);
    expect(() => states('0xF\n0x1', undefined, { rows: 2, columns: 2 })).toThrow(/holds 2 patterns. Choose one/);
    expect(states('0xF\n0x1', '2', { rows: 2, columns: 2 })).toEqual([0, 0, 0, 1]);
  });

  test.skipIf(!hasSamples)('the samples are what their descriptions say', () => {
    const bytes = sample('cell_matrices/opensourceris_patterns.json');
    const where = (isOn) => matrixOf(16, 16, (row, column) => Number(isOn(row, column))).flat();
    expect(states(bytes, '3')).toEqual(where((row, column) => row + column === 0));
    expect(states(bytes, 'left side on')).toEqual(where((_, column) => column < 8));
    expect(states(bytes, 'Upper half on')).toEqual(where((row) => row < 8));
    const listed = JSON.parse(bytes.toString()).PATTERNS;
    const choices = choicesIn('matrix', bytes);
    expect(choices.map((entry) => BigInt(`0b${states(bytes, entry).join('')}`))).toEqual(
      listed.map(({ HEX }) => BigInt(HEX)),
    );
    expect(() => states(bytes, 'Chess')).toThrow(/no pattern "Chess". It holds "1" \("All elements turn off"\)/);
  });
});
