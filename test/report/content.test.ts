import { getResolvedPDFJS } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { chapterNames } from '../../src-main/export/report/chapter.ts';
import { factsOf } from '../../src-main/export/report/describe.ts';
import {
  chapterOf,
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

describe('numbers agree with the independent implementation, in a report of several runs', () => {
  /** Each reference scenario, with the studies that are run. */
  const STUDIES = {
    specular: [],
    anomalous: ['coarse', 'pattern', 'spreading'],
    focusing: [],
    'lossy-two-beams': [],
    'reciprocal-link': undefined,
  };
  let report;
  const textOf = (name) =>
    chapterOf(report.pages, name)
      .map(({ text }) => text)
      .join(' ');
  beforeAll(async () => {
    const runs = Object.entries(STUDIES).map(([name, ids]) => run({ ...referenceScenario(name), name }, ids));
    report = await read((await write(runs)).bytes);
  });

  test('a link budget and the field at points', () => {
    const text = textOf('reciprocal-link');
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

  test("a pattern's peak, a map's highest pixel and the derived figures", () => {
    const text = textOf('anomalous');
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

  test.each(Object.keys(STUDIES))('the power audit of %s, in its chapter and in the overview', (name) => {
    const [{ incident_w, reradiated_w }] = referenceRows(`${name}/power.csv`);
    const [, incident, unit, reradiated, ownUnit] = /Budget ris tx (\S+) (\S+) 100.0% (\S+) (\S+)/.exec(textOf(name));
    expect((incident * WATTS[unit]) / incident_w).toBeCloseTo(1, 3);
    expect((reradiated * WATTS[ownUnit]) / reradiated_w).toBeCloseTo(1, 2);
    const row = new RegExp(`${name} .*?Reradiated by ris (\\S+)% .*?allows \\S+ (\\d+) `);
    const [percent, pageNumber] = numbersIn(report.pages[0].text, row);
    expect(percent / 100 / (reradiated_w / incident_w)).toBeCloseTo(1, 2);
    expect(report.pages[pageNumber - 1]).toBe(chapterOf(report.pages, name)[0]);
  });

  test('each chapter has its own warnings, verdict and bookmarks, and the model is told once', async () => {
    const [first, second] = chapterOf(report.pages, 'focusing');
    expect(report.pages[0].text).toContain('focusing 1 warning');
    expect(second.text).toContain(`1 warning: see page ${report.pages.indexOf(first) + 1}`);
    expect(textOf('focusing')).toContain('more than its budget allows');
    expect(textOf('specular')).toContain('No warnings were raised');
    expect(textOf('anomalous')).toContain('That need not be a real loss');
    expect(report.text.match(/Degli-Esposti/g)).toHaveLength(1);
    for (const kind of ['Huygens cells', 'Reciprocal cells']) expect(report.pages.at(-1).text).toContain(kind);
    const outline = await report.pdf.getOutline();
    expect(outline.map(({ title }) => title)).toEqual(['Overview', ...Object.keys(STUDIES), 'Model and method']);
    expect(outline[2].items.find(({ title }) => title === 'Results').items).toHaveLength(3);
  });
});

test('no two chapters have one name, even for runs of one minute', () => {
  const runs = [
    ['Hall', 'noon'],
    ['Hall', 'noon'],
    ['Hall', 'dusk'],
    ['Yard', 'noon'],
    [' ', 'noon'],
  ];
  const chapters = runs.map(([name, runName]) => ({ run: { scenario: { name }, runName } }));
  expect(chapterNames(chapters)).toEqual(['Hall (noon) (1)', 'Hall (noon) (2)', 'Hall (dusk)', 'Yard', 'Scenario 5']);
});

describe('a report of one run', () => {
  const options = { notes: 'One.\r\n\r\nTwo.' };
  let [made, bytes, report] = [];
  beforeAll(async () => {
    const phaseDeg = Array.from({ length: 40 }, (_, row) => Array(40).fill(row - 10));
    const cut = { from: 0, to: 0, count: 1 };
    const pattern = { id: 'cut', type: 'pattern', azimuthDeg: { from: 0, to: 80, count: 81 }, elevationDeg: cut };
    made = run(
      smallScenario({
        name: 'Hall',
        surfaces: [{ ...PANEL, budget: { reflectivity: 0.2 }, modes: [{ profile: { type: 'matrix', phaseDeg } }] }],
        receivers: [{ id: 'rx', position: [3, 2, 1], polarization: 'rhcp' }],
        studies: [mapStudy('map', [3, 1, 2], [4, 4]), pattern],
      }),
    );
    ({ bytes } = await write(made, options));
    report = await read(bytes);
  });

  test('the first page and the metadata say what, who and when', async () => {
    const { pdf, pages, text } = report;
    for (const part of ['Survey', 'Scenario: Hall', 'Radio planning', '5 March 2026, 01:30 UTC', 'Reradia 9.8.7'])
      expect(pages[0].text).toContain(part);
    for (const part of ['Notes One. Two.', 'Degli-Esposti', 'Fields are peak values']) expect(text).toContain(part);
    expect((await pdf.getMetadata()).info).toMatchObject({
      Title: 'Survey',
      Author: 'Radio planning',
      Subject: 'Hall',
      Creator: 'Reradia 9.8.7',
      CreationDate: 'D:20260305013000Z',
    });
  });

  test('inputs have labels and units, and a matrix is summarised', () => {
    const { text } = report;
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

  test("only a heatmap's pixels are an image", async () => {
    const { pdf, text } = report;
    const { OPS } = await getResolvedPDFJS();
    const operators = [];
    for (let number = 1; number <= pdf.numPages; number++)
      operators.push(...(await (await pdf.getPage(number)).getOperatorList()).fnArray);
    expect(operators.filter((operator) => operator === OPS.paintImageXObject)).toHaveLength(1);
    expect(text).toContain('Bistatic RCS (dBsm)');
    expect(text).toContain('Total field (dBµV/m, RMS)');
  });

  test('it gives the same bytes again, while another tells once of each character that the font lacks', async () => {
    const other = run(
      smallScenario({ receivers: [{ id: '東', position: [3, 1, 2] }], studies: [mapStudy('map', [3, 1, 2], [4, 4])] }),
    );
    const [lacking, again] = await Promise.all([
      write(other, { title: 'a😀b', notes: '京京 soft\u00adly\u0007', paper: 'Letter' }),
      write(made, options),
    ]);
    expect(Buffer.compare(bytes, again.bytes)).toBe(0);
    expect(again.notices).toEqual([]);
    expect(lacking.notices).toHaveLength(1);
    for (const part of ['3 characters', '東 (U+6771)', '京 (U+4EAC)', '😀 (U+1F600)'])
      expect(lacking.notices[0]).toContain(part);
    const { text } = await read(lacking.bytes);
    for (const part of ['a□b', '□□ softly']) expect(text).toContain(part);
  });
});

test('empty fields leave no label behind', async () => {
  const { text } = await reportOf(smallScenario(), { title: ' ', author: '', notes: '\n', createdAt: '' });
  expect(text).toContain('Simulation report');
  expect(text).toContain('This report holds no study');
  expect(text).not.toMatch(/Author|Notes|Date of|Results|Receivers|Method\.|undefined|NaN|Invalid/);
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
  const made = run(smallScenario({ receivers, studies: [{ id: 'budget', type: 'link' }] }));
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

describe('text', () => {
  const NAMES = [
    'λ θ µ μ − Ω',
    'Łódź Şişli Ærø Győr',
    'Δημήτρης Ἀθῆναι',
    'Жуковський Ђорђе',
    'office 16x16 a->b (A-1)',
  ];
  const MARKUP = ['</text><b a="1">&amp;', '<style>]]>{a|b}$&'];
  let report;
  beforeAll(async () => {
    const written = [...NAMES, ...MARKUP].map((name) => name.normalize('NFD'));
    const receivers = written.map((id, index) => ({ id, position: [4.1, -0.4 + 0.5 * index, 2] }));
    const scenario = smallScenario({ receivers, studies: [mapStudy('map', [3, 1, 2], [4, 4])] });
    const notes = '<image href="picture.png"/>';
    report = await reportOf(scenario, { title: `${written[0]} ->`, author: written[1], notes });
  });

  test.each([...NAMES, ...MARKUP])('%s comes back as it was written, from tables and from drawings', (name) => {
    const sizes = report.pages.flatMap(({ words }) =>
      words.filter(({ text }) => text === name.normalize('NFC')).map(({ size }) => size.toFixed(2)),
    );
    // The table of receivers, the scene's label and the map's.
    expect(sizes).toEqual(expect.arrayContaining(['8.50', '7.00', '6.88']));
  });

  test('so do the title, the author and the notes', () => {
    expect(report.notices).toEqual([]);
    for (const part of [`${NAMES[0]} -> Author ${NAMES[1]}`, '<image href="picture.png"/>'])
      expect(report.pages[0].text).toContain(part.normalize('NFC'));
  });

  test('"->" prints as two characters and not as an arrow', async () => {
    const { argsArray } = await (await report.pdf.getPage(1)).getOperatorList();
    const glyphs = argsArray.flat(2).flatMap((glyph) => glyph?.unicode ?? []);
    expect(glyphs).toContain('>');
    expect(glyphs.filter((letters) => letters.length > 1)).toEqual([]);
  });
});
