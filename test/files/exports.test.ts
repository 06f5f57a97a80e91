import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellChannelFile, cellSettingsFile } from '../../src-main/export/cell-files.ts';
import { csvPieces } from '../../src-main/export/csv.ts';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { scenarioJsonSchema } from '../../src-shared/scenario/json-schema.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { CELL_FORM_INFO, CELL_FORMS, cellFormFault } from '../../src-shared/tables/cell-forms.ts';
import { useFolder } from '../support/command.ts';
import { checked } from '../support/load.ts';
import { antenna, LINK, matrixOf, panel, patternStudy, range, scene, steer } from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { gapBetween, python, read, runPython } from './support.ts';

const inFolder = useFolder();
const { pool } = useSolver(1);
const SIZE = { rows: 4, columns: 6 };
const states = (...pairs) => ({ states: pairs.map(([magnitude, phaseDeg]) => ({ magnitude, phaseDeg })) });
const RECEIVERS = [
  { id: 'büro, "1"', position: [3, 2, 0] },
  { id: '東', position: [2, -1, 1] },
];
const sceneWith = (surface) =>
  scene({
    transmitters: [antenna([2, 0.5, 0])],
    receivers: RECEIVERS,
    surfaces: [panel({ ...SIZE, budget: { reflectivity: 0.2 }, ...surface })],
    studies: [LINK],
  });
const linkOf = async (scenario) =>
  (await pool.ask('study', { scenario, studyIndex: 0, method: 'reference' })).data.rows;

describe('exported settings import to the same field, or are refused', () => {
  const everyOther = { profile: { type: 'matrix', states: matrixOf(4, 6, (row, column) => (row + column) % 2) } };
  test.each([
    ['one beam', { modes: [steer(25, 10)] }, 'phases complex'],
    ['two beams', { modes: [steer(25, 10), steer(-40)] }, 'complex'],
    ['one bit', { modes: [steer(25, 10)], cell: { phaseBits: 1 } }, 'phases states complex hex'],
    ['three bits', { modes: [steer(25, 10)], cell: { phaseBits: 3 } }, 'phases states complex'],
    ['lossy states', { modes: [steer(25, 10)], cell: states([0.9, 10], [0.5, 170]) }, 'states complex hex'],
    ['a weak state beside a strong one', { modes: [everyOther], cell: states([0.9, 0], [0.2, 30]) }, 'states hex'],
  ])('%s', async (_name, surface, kinds) => {
    const scenario = checked(sceneWith(surface));
    const settings = await pool.ask('cells', { scenario, surfaceId: 'ris' });
    const forms = CELL_FORMS.filter((form) => kinds.includes(form.split('-')[0]));
    expect(cellFormsOf(settings)).toEqual(forms);
    const before = await linkOf(scenario);
    for (const form of CELL_FORMS) {
      if (!forms.includes(form)) {
        expect(() => cellSettingsFile(settings, form)).toThrow(/lose|no states|one bit|stronger state/);
        continue;
      }
      const profile = { type: 'matrix', file: 'cells', values: CELL_FORM_INFO[form].values };
      const loading = loadFiles(checked(sceneWith({ ...surface, modes: [{ profile }] })), () =>
        cellSettingsFile(settings, form),
      );
      expect(loading).toMatchObject({ ok: true, notes: [] });
      const ratios = (await linkOf(loading.scenario)).map(({ totalW }, index) => totalW / before[index].totalW);
      expect(gapBetween(ratios, [1, 1]), form).toBeLessThan(1e-9);
    }
  });
});

test('any settings of any size read back', async () => {
  const side = fc.integer({ min: 1, max: 9 });
  const cells = fc.tuple(side, side, fc.constantFrom(2, 4, 16)).chain(([rows, columns, count]) =>
    fc.record({
      size: fc.constant({ rows, columns }),
      count: fc.constant(count),
      chosen: fc.array(fc.nat(count - 1), { minLength: rows * columns, maxLength: rows * columns }),
    }),
  );
  await fc.assert(
    fc.property(cells, ({ size, count, chosen }) => {
      const valueOf = (state) => [Math.cos((2 * Math.PI * state) / count), Math.sin((2 * Math.PI * state) / count)];
      const values = Float64Array.from(Array.from({ length: count }, (_, state) => valueOf(state)).flat());
      const settings = {
        ...size,
        exact: Float64Array.from(chosen.flatMap(valueOf)),
        discrete: { states: Uint16Array.from(chosen), values },
      };
      for (const form of cellFormsOf(settings)) {
        const unit = CELL_FORM_INFO[form].values;
        const { content } = read('matrix', cellSettingsFile(settings, form), { size, values: unit });
        const parts = [...content.values].flatMap((value, cell) =>
          unit === 'complex'
            ? [value, content.imaginary[cell]]
            : valueOf(unit === 'states' ? value : (value * count) / 360),
        );
        expect(gapBetween(parts, settings.exact), form).toBeLessThan(1e-11);
      }
    }),
    { seed: 61, numRuns: 300 },
  );
});

describe('.npy', () => {
  function npy(type, shape, data, { version = 1, order = 'False' } = {}) {
    const header = `{'descr': ${type}, 'fortran_order': ${order}, 'shape': (${shape}), }\n`;
    const length = version === 1 ? [header.length, 0] : [header.length, 0, 0, 0];
    return Buffer.concat([
      Buffer.from('\x93NUMPY', 'latin1'),
      Buffer.from([version, 0, ...length]),
      Buffer.from(header),
      data,
    ]);
  }
  const TYPES = { i1: Int8Array, u2: Uint16Array, i4: Int32Array, f4: Float32Array, f8: Float64Array };

  test('any type, byte order, layout and version reads back', async () => {
    const array = fc.record({
      type: fc.constantFrom(...Object.keys(TYPES)),
      isBig: fc.boolean(),
      order: fc.constantFrom('True', 'False'),
      version: fc.constantFrom(1, 2, 3),
      values: fc.array(fc.nat(127), { minLength: 24, maxLength: 24 }),
    });
    await fc.assert(
      fc.property(array, ({ type, isBig, values, ...how }) => {
        const stored = how.order === 'True' ? matrixOf(6, 4, (column, row) => values[6 * row + column]).flat() : values;
        const items = stored
          .map((value) => Buffer.from(TYPES[type].of(value).buffer))
          .map((item) => (isBig ? item.reverse() : item));
        const file = npy(`'${isBig ? '>' : '<'}${type}'`, '4, 6', Buffer.concat(items), how);
        expect([...read('matrix', file, { size: SIZE, values: 'states' }).content.values]).toEqual(values);
        expect(() => read('matrix', file.subarray(0, 6 + (values[0] % (file.length - 6))))).toThrow(
          /damaged|cut short/,
        );
      }),
      { seed: 62, numRuns: 200 },
    );
  });

  test.each([
    [npy("'|O'", '4, 6', Buffer.alloc(9)), /pickled Python objects, which are never opened/],
    [npy("[('a', '<f8')]", '4, 6', Buffer.alloc(192)), /holds records/],
    [npy("'|u1'", '6, 4', Buffer.alloc(24)), /transposed/],
    [npy("'|u1'", '24,', Buffer.alloc(24)), /flat list/],
    [npy("'|u1'", '2, 4, 6', Buffer.alloc(48)), /shape is \(2, 4, 6\)/],
    [npy("'|u1'", '99999, 99999', Buffer.alloc(1)), /past the limit/],
    [npy("'<f8'", '4, 6', Buffer.from(new Float64Array(24).with(8, NaN).buffer)), /NaN at \[1, 2\]/],
    [npy("'<c8'", '4, 6', Buffer.from(new Float32Array(48).fill(1).buffer)), /Set values to "complex"/],
  ])('refuses case %#', (file, message) =>
    expect(() => read('matrix', file, { size: SIZE, values: 'phaseDeg' })).toThrow(message),
  );
});

test.skipIf(!python)(
  'NumPy, SciPy and pandas rebuild the link from each export, and what they save is read',
  async () => {
    const scenario = checked(sceneWith({ modes: [steer(25, 10)] }));
    const channel = await pool.ask('cellChannel', { scenario, surfaceId: 'ris' });
    for (const form of ['npy', 'mat', 'csv'])
      writeFileSync(inFolder(`channel.${form}`), cellChannelFile(channel, form));
    const settings = await pool.ask('cells', { scenario, surfaceId: 'ris' });
    for (const form of ['complex-npy', 'complex-csv']) writeFileSync(inFolder(form), cellSettingsFile(settings, form));
    const printed = runPython(
      `
import json, numpy as np, pandas as pd, scipy.io
npy, mat, csv = np.load('channel.npy'), scipy.io.loadmat('channel.mat', squeeze_me=True), pd.read_csv('channel.csv')
power = lambda c: list(abs((c['cells'] * c['settings']).sum(axis=(1, 2)) + c['fixed_surface'] + c['fixed_other']) ** 2)
terms = (csv.channel_re + 1j * csv.channel_im) * (csv.setting_re + 1j * csv.setting_im)
assert npy['cells'].shape == (2, 4, 6) and (mat['cells'] == npy['cells']).all() and mat['frequency_hz'] == npy['frequency_hz']
assert (np.load('complex-npy') == npy['settings']).all()
assert np.allclose(np.loadtxt('complex-csv', complex, delimiter=','), npy['settings'], 0, 1e-12)
print(json.dumps([[power(npy), power(mat), list(abs(terms.groupby(csv.receiver, sort=False).sum()) ** 2)],
                  [npy['receivers'].tolist(), mat['receivers'].tolist(), csv.receiver.unique().tolist()]]))
a = np.arange(24).reshape(4, 6) * 5 + 3
for kind in 'i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 c8 c16'.split():
    np.save('saved-' + kind, a.astype('<' + kind))
    with open('saved-big-' + kind, 'wb') as file: np.lib.format.write_array(file, np.asfortranarray(a.astype('>' + kind)), (3, 0))
np.savetxt('saved-plain', a, header='Phases in degrees')
np.savetxt('saved-complex', a + 0j, delimiter=',')
frame = pd.DataFrame(a + 0.0)
frame.to_csv('saved-pandas')
frame.to_csv('saved-german', sep=';', decimal=',', index=False, encoding='utf-16')
frame.to_csv('saved-headless', header=False)
frame.to_string('saved-shown')
`,
      inFolder(''),
    );
    const [powers, names] = JSON.parse(printed);
    const link = await linkOf(scenario);
    for (const powersW of powers)
      expect(
        gapBetween(
          powersW.map((powerW, index) => powerW / link[index].totalW),
          [1, 1],
        ),
      ).toBeLessThan(1e-9);
    expect(names).toEqual(Array(3).fill(RECEIVERS.map(({ id }) => id)));
    const files = readdirSync(inFolder('')).filter((name) => name.startsWith('saved-'));
    expect(files).toHaveLength(32);
    for (const name of files)
      expect(
        [...read('matrix', readFileSync(inFolder(name)), { size: SIZE, values: 'complex' }).content.values],
        name,
      ).toEqual(matrixOf(4, 6, (row, column) => 30 * row + 5 * column + 3).flat());
  },
);

const cellFormsOf = (settings) => CELL_FORMS.filter((form) => cellFormFault(settings, form) === undefined);

test.each(['comma', 'semicolon'])('a result exported with a %s reads back as a measurement', (style) => {
  const rows = [
    [-1.125, 0, null],
    [0, 0, -20.125],
    [1.125, 0, 3.25e-7],
    [2.25, 0, null],
  ];
  const table = {
    columns: ['azimuth_deg', 'elevation_deg', 'rcs_dbsm'].map((name) => ({ name })),
    rowCount: 4,
    row: (index) => rows[index],
  };
  const { content, notes } = read('measurement', Buffer.concat([...csvPieces(table, { style })]));
  expect(content).toEqual({
    xName: 'azimuth_deg',
    yName: 'rcs_dbsm',
    x: Float64Array.of(0, 1.125),
    y: Float64Array.of(-20.125, 3.25e-7),
  });
  expect(notes.at(-1)).toMatch(/no value on lines 2 and 5/);
});

describe('loading', () => {
  const FILES = {
    'a.msi': 'GAIN 3\nHORIZONTAL 4\n0 0\n90 1\n180 2\n270 1\nVERTICAL 4\n0 0\n90 1\n180 2\n270 1',
    'm.csv': '0,0,0,0,0,0\n'.repeat(4),
    'on.s1p': '# GHz S MA\n1 0.9 0\n9 0.9 0',
    'metal.s1p': '# GHz S MA\n1 1 180\n9 1 180',
    'p.csv': 'azimuth_deg,rcs_dbsm\n0,-3\n5,-4',
  };
  const bytes = new Map(Object.entries(FILES).map(([name, text]) => [name, Buffer.from(text)]));
  const input = scene({
    receivers: [{ id: 'rx', position: [3, 0, 0], antenna: { pattern: 'file', file: 'a.msi', aimAt: [0, 0, 0] } }],
    surfaces: [
      panel({
        ...SIZE,
        modes: [{ profile: { type: 'matrix', file: 'm.csv', values: 'states' } }],
        cell: { states: [{ file: 'on.s1p' }], metalReference: 'metal.s1p' },
      }),
    ],
    studies: [{ ...patternStudy(range(-10, 10, 5)), measured: { file: 'p.csv' } }],
  });

  test('puts each content beside its key in a copy, and parses the same bytes once', () => {
    const scenario = checked(input);
    const [first, second] = [1, 2].map(() => loadFiles(scenario, (name) => bytes.get(name)));
    expect(scenario).toEqual(checked(input));
    const { cell, modes } = first.scenario.surfaces[0];
    expect([
      cell.states[0].content.magnitude[0],
      cell.metalContent.magnitude[0],
      modes[0].profile.content.rows,
    ]).toEqual([0.9, 1, 4]);
    expect(second.scenario.studies[0].measured.content).toBe(first.scenario.studies[0].measured.content);
    expect(first.notes).toEqual([
      {
        path: ['receivers', 0, 'antenna', 'file'],
        message: expect.stringMatching(/^File "a.msi": The gain on line 1/),
      },
    ]);
  });

  test('reads again when an option changes, and names the key, file, line and cause of every fault', () => {
    const taller = checked({ ...input, surfaces: [{ ...input.surfaces[0], rows: 5 }] });
    expect(
      loadFiles(taller, (name) => (name === 'p.csv' ? undefined : bytes.get(name))).problems.map(formatProblem),
    ).toEqual([
      'surfaces[0].modes[0].profile.file is "m.csv". Lines 1 to 4 hold 4 rows of 6 columns, but the surface has 5 rows of 6 columns.',
      'studies[0].measured.file is "p.csv", and that file is missing.',
    ]);
  });

  test('finds every key of the schema that names a file', () => {
    const isFilled = (value) => value !== undefined;
    // A document for each way to such a key, with nothing else in it.
    function* documents(node) {
      if (node.fileKind) yield [node.fileKind, 'name'];
      for (const variant of [node.anyOf, node.oneOf].filter(isFilled).flat()) yield* documents(variant);
      if (node.items) for (const [kind, item] of documents(node.items)) yield [kind, [item]];
      for (const [key, child] of Object.entries(node.properties ?? {}))
        for (const [kind, value] of documents(child)) yield [kind, { [key]: value }];
    }
    const all = [...documents(scenarioJsonSchema())];
    expect(all.length).toBeGreaterThanOrEqual(10);
    for (const [kind, document] of all)
      expect(fileReferences(document), JSON.stringify(document)).toMatchObject([{ kind, name: 'name' }]);
  });
});
