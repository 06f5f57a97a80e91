import { getResolvedPDFJS } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { factsOf } from '../../src-main/export/report/describe.ts';
import {
  mapStudy,
  numbersIn,
  PANEL,
  read,
  referenceRows,
  referenceScenario,
  reportOf,
  run,
  smallScenario,
  write,
} from './reports.ts';

const WATTS = { mW: 1e-3, µW: 1e-6 };

describe('numbers agree with the independent implementation', () => {
  test('a link budget and the field at points', async () => {
    const { text } = await reportOf(referenceScenario('reciprocal-link'));
    expect(text).toContain('Receiver By the surfaces (dBm) Direct (dBm) By the site (dBm) Diffuse (dBm) Total (dBm)');
    for (const row of referenceRows('reciprocal-link/link.csv')) {
      const [surface, direct, total] = [row.surface_dbm, row.direct_dbm, row.total_dbm].map((level) =>
        level.toFixed(2).replace('-', '−'),
      );
      expect(text).toContain(`${row.receiver} ${surface} ${direct} – – ${total}`);
    }
    const table = text.split('Total (V/m, peak) ')[1].split(' ');
    for (const [index, row] of referenceRows('reciprocal-link/probe.csv').entries()) {
      const [x, y, z, coherent, , total] = table.slice(6 * index).map((cell) => Number(cell.replace('−', '-')));
      expect([x, y, z]).toEqual([row.x_m, row.y_m, row.z_m]);
      // Four significant digits are good to 5 parts in 10,000.
      expect(coherent / row.coherent_v_per_m).toBeCloseTo(1, 3);
      expect(total / row.total_v_per_m).toBeCloseTo(1, 3);
    }
  });

  test("a pattern's peak, a map's highest pixel and the derived figures", async () => {
    const { text } = await reportOf(referenceScenario('anomalous'), {}, ['coarse', 'pattern', 'spreading']);
    const peakDbsm = Math.max(...referenceRows('anomalous/pattern.csv').map((row) => row.rcs_dbsm));
    expect(text).toContain(`Peak ${peakDbsm.toFixed(2)} dBsm at azimuth 60°`);
    const highest = Math.max(...referenceRows('anomalous/coarse.csv').map((row) => row.total_v_per_m));
    expect(numbersIn(text, /Highest pixel (\S+) V\/m peak/)[0] / highest).toBeCloseTo(1, 3);
    // c/f, 140 × 50 mm, and 2D²/λ.
    for (const fact of ['Wavelength λ 99.93 mm', 'Panel size 7 m × 7 m', 'Fraunhofer distance 980.7 m'])
      expect(text).toContain(fact);
    expect(text).toContain('This report holds 3 of its 9 studies.');
    expect(text).not.toContain('beam-1km');
    expect(text).toContain('Window 3 λ');
    expect(text).toContain('13 values, from 200 m to 10000 m');
    expect(text).toContain('Azimuth 55° to 65°, 101 samples');
  });

  test.each(['specular', 'anomalous', 'focusing', 'lossy-two-beams', 'reciprocal-link'])(
    'the power audit of %s',
    async (name) => {
      const { text } = await reportOf(referenceScenario(name), {}, []);
      const [{ incident_w, reradiated_w }] = referenceRows(`${name}/power.csv`);
      const [, incident, unit, reradiated, ownUnit] = /Budget ris tx (\S+) (\S+) 100.0% (\S+) (\S+)/.exec(text);
      expect((incident * WATTS[unit]) / incident_w).toBeCloseTo(1, 3);
      expect((reradiated * WATTS[ownUnit]) / reradiated_w).toBeCloseTo(1, 2);
    },
  );
});

test('the first page and the metadata say what, who and when', async () => {
  const { pdf, pages, text } = await reportOf(smallScenario({ name: 'Hall' }), { notes: 'One.\r\n\r\nTwo.' });
  for (const part of ['Survey', 'Scenario: Hall', 'Radio planning', '5 March 2026, 01:30 UTC', 'Reradia 9.8.7'])
    expect(pages[0].text).toContain(part);
  for (const part of ['Notes One. Two.', 'No warnings were raised', 'Degli-Esposti', 'Fields are peak values'])
    expect(text).toContain(part);
  expect((await pdf.getMetadata()).info).toMatchObject({
    Title: 'Survey',
    Author: 'Radio planning',
    Subject: 'Hall',
    Creator: 'Reradia 9.8.7',
    CreationDate: 'D:20260305013000Z',
  });
});

test('empty fields leave no label behind', async () => {
  const { text } = await reportOf(smallScenario(), { title: ' ', author: '', notes: '\n', createdAt: '' });
  expect(text).toContain('Simulation report');
  expect(text).toContain('This report holds no study');
  expect(text).not.toMatch(/Author|Notes|Date of|Results|Receivers|Method\.|undefined|NaN|Invalid/);
});

test('inputs have labels and units, and a matrix is summarised', async () => {
  const phaseDeg = Array.from({ length: 40 }, (_, row) => Array(40).fill(row - 10));
  const { text } = await reportOf(
    smallScenario({
      surfaces: [{ ...PANEL, budget: { reflectivity: 0.2 }, modes: [{ profile: { type: 'matrix', phaseDeg } }] }],
      receivers: [{ id: 'rx', position: [3, 2, 1], polarization: 'rhcp' }],
    }),
  );
  for (const fact of [
    'Frequency 28 GHz',
    'Position (2, −1, 2) m',
    'Power 20 dBm',
    'Polarization vertical',
    'Polarization right-hand circular',
    'Cell pitch 5 mm × 5 mm',
    'reflectivity ρ = 0.2',
    'phases 40 rows × 40 columns, from −10° to 29°',
  ])
    expect(text).toContain(fact);
  expect(text).not.toMatch(/[a-z](Hz|Deg|Dbm|Dbi|M)\b|planeWave|aimAt/);
});

test('a key that the report has never heard of appears with its title and unit', () => {
  const properties = {
    bandwidthHz: { title: 'Bandwidth', type: 'number', quantity: 'frequency' },
    hasEdges: { type: 'boolean' },
  };
  expect(factsOf({ type: 'object', properties }, { bandwidthHz: 2e7, hasEdges: true })).toEqual([
    { label: 'Bandwidth', value: '20\u00a0MHz' },
    { label: 'Has edges', value: 'yes' },
  ]);
});

test('every warning is printed: the first on page 1, and each page and study tells of them', async () => {
  const receivers = Array.from({ length: 12 }, (_, index) => ({ id: `rx${index}`, position: [-1, index, 2] }));
  const made = await run(smallScenario({ receivers, studies: [{ id: 'budget', type: 'link' }] }));
  const { pages, text } = await read((await write(made)).bytes);
  const { warnings } = made.results[0];
  expect(warnings.length).toBeGreaterThan(5);
  expect(pages[0].text).toContain(
    `${warnings.length} warnings: read before relying on these results 1. ${warnings[0].message}`,
  );
  for (const { message } of warnings) expect(text).toContain(message);
  for (const page of pages.slice(1)) expect(page.text).toContain(`${warnings.length} warnings: see page 1`);
  expect(text).toContain('Link budget: budget See warnings 1, 2');
});

const named = (id) =>
  smallScenario({ receivers: [{ id, position: [3, 1, 2] }], studies: [mapStudy('map', [3, 1, 2], [4, 4])] });

describe('text', () => {
  test.each(['λ θ µ μ − Ω', 'Łódź Şişli Ærø Győr', 'Δημήτρης Ἀθῆναι', 'Жуковський Ђорђе', 'office 16x16 a->b (A-1)'])(
    '%s comes back as it was written, from paragraphs and from drawings',
    async (name) => {
      const { pages, text, notices } = await reportOf(named(name.normalize('NFD')), { title: name, author: name });
      const expected = name.normalize('NFC');
      expect(notices).toEqual([]);
      expect(text).toContain(`Author ${expected}`);
      expect(text).toContain(`Receiver: ${expected}`);
      const sizes = pages.flatMap(({ words }) =>
        words.filter((word) => word.text === expected).map(({ size }) => size.toFixed(2)),
      );
      // The title, the scene's label and the map's.
      expect(sizes).toEqual(expect.arrayContaining(['22.00', '7.00', '6.88']));
    },
  );

  test('"->" prints as two characters and not as an arrow', async () => {
    const { pdf } = await reportOf(smallScenario(), { title: '->' });
    const { argsArray } = await (await pdf.getPage(1)).getOperatorList();
    const glyphs = argsArray.flat(2).flatMap((glyph) => glyph?.unicode ?? []);
    expect(glyphs).toContain('>');
    expect(glyphs.filter((letters) => letters.length > 1)).toEqual([]);
  });

  test('characters that the font lacks are reported once, wherever they stand', async () => {
    const { text, notices } = await reportOf(named('東'), { title: 'a😀b', notes: '京京 soft\u00adly\u0007' });
    expect(notices).toHaveLength(1);
    for (const part of ['3 characters', '東 (U+6771)', '京 (U+4EAC)', '😀 (U+1F600)'])
      expect(notices[0]).toContain(part);
    expect(text).toContain('a□b');
    expect(text).toContain('□□ softly');
  });

  test.each(['</text><b a="1">&amp;', '<style>]]>{a|b}$&'])('%s stays text', async (name) => {
    const { pages } = await reportOf(named(name), { notes: '<image href="picture.png"/>' });
    const words = pages.flatMap((page) => page.words);
    expect(words.filter(({ text, size }) => text === name && size < 7.1)).toHaveLength(3);
    expect(pages[0].text).toContain('<image href="picture.png"/>');
  });
});

test("only a heatmap's pixels are an image", async () => {
  const cut = { from: 0, to: 0, count: 1 };
  const pattern = { id: 'cut', type: 'pattern', azimuthDeg: { from: 0, to: 80, count: 81 }, elevationDeg: cut };
  const { pdf, text } = await reportOf(smallScenario({ studies: [mapStudy('map', [3, 1, 2], [4, 4]), pattern] }));
  const { OPS } = await getResolvedPDFJS();
  const operators = [];
  for (let number = 1; number <= pdf.numPages; number++)
    operators.push(...(await (await pdf.getPage(number)).getOperatorList()).fnArray);
  expect(operators.filter((operator) => operator === OPS.paintImageXObject)).toHaveLength(1);
  expect(text).toContain('Bistatic RCS (dBsm)');
  expect(text).toContain('Total field (dBµV/m, RMS)');
});

test('the same input gives the same bytes, whatever else is being written', async () => {
  const made = await run(named('rx'));
  const first = await write(made);
  const [, second] = await Promise.all([write(made, { title: '東 Other', paper: 'Letter' }), write(made)]);
  expect(Buffer.compare(first.bytes, second.bytes)).toBe(0);
  expect(second.notices).toEqual([]);
});
