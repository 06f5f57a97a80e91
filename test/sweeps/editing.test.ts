import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { insertItem, setValue } from '../../src-renderer/editing/edits.ts';
import { kindsOf, newItem } from '../../src-renderer/editing/starters.ts';
import { problemSentence } from '../../src-renderer/forms/messages.ts';
import { examine, problemsInTheWay } from '../../src-renderer/project/sound-part.ts';
import { isSameStudy } from '../../src-renderer/runs/signature.ts';
import { canSweep, sweepKeys } from '../../src-renderer/sweep/drafts.ts';
import { followPointers, followTypedPointers } from '../../src-renderer/sweep/follow.ts';
import { answersTo } from '../../src-renderer/sweep/needed.ts';
import { rangeOfValues, valuesOfRange } from '../../src-renderer/sweep/range.ts';
import { commonScale } from '../../src-shared/charts/compare.ts';
import { tagOf } from '../../src-shared/scenario/json-schema.ts';
import { pack, unpack } from '../../src-shared/sweep/packing.ts';
import { numbersOf, parameterOf } from '../../src-shared/sweep/parameter.ts';
import { checked, faultsOf, load } from '../support/load.ts';
import { antenna, bandOf, LINK, mapStudy, panel, steer, sweepOf } from '../support/scenes.ts';
import { linked } from './support.ts';

describe('a pointer follows its item', () => {
  const surfaces = [panel({ id: 'a' }), panel({ id: 'b', center: [0, 5, 0], modes: [steer(10), steer(20)] })];
  const SHARE = '/surfaces/1/modes/1/share';
  const draft = linked({
    surfaces,
    studies: [LINK, sweepOf(LINK, SHARE, [1, 2], { together: ['/surfaces/0/modes/0/share'] })],
  });
  const after = (edited) => followPointers(draft, edited).studies.at(-1);

  test('through deleting, inserting and reordering', () => {
    expect(after(setValue(draft, ['surfaces', 1, 'modes', 0], undefined)).parameter).toBe('/surfaces/1/modes/0/share');
    expect(after(insertItem(draft, ['surfaces'], 1, panel({ id: 'c' }))).parameter).toBe('/surfaces/2/modes/1/share');
    expect(after(setValue(draft, ['surfaces'], surfaces.toReversed()))).toMatchObject({
      parameter: '/surfaces/0/modes/1/share',
      together: ['/surfaces/1/modes/0/share'],
    });
  });

  test('and stays through an edit or a rename of it', () => {
    for (const edited of [
      setValue(draft, ['surfaces', 1, 'id'], 'z'),
      setValue(draft, ['surfaces', 1, 'modes', 1], steer(5)),
    ])
      expect(followPointers(draft, edited)).toBe(edited);
    expect(after(setValue(draft, ['studies', 0, 'id'], 'budget')).study).toBe('budget');
  });

  test('also in the JSON view, unless the pointer itself was typed', () => {
    const typed = (edited) => followTypedPointers(draft, structuredClone(edited)).studies.at(-1);
    const inserted = insertItem(draft, ['surfaces'], 0, panel({ id: 'c' }));
    expect(typed(inserted)).toMatchObject({
      parameter: '/surfaces/2/modes/1/share',
      together: ['/surfaces/1/modes/0/share'],
    });
    const retyped = '/surfaces/1/modes/0/share';
    expect(typed(setValue(inserted, ['studies', 1, 'parameter'], retyped)).parameter).toBe(retyped);
    expect(typed(setValue(draft, ['surfaces', 1, 'id'], 'z')).parameter).toBe(SHARE);
  });

  test('and is an error once the item is gone, though another has taken its place', () => {
    expect(faultsOf(followPointers(draft, setValue(draft, ['surfaces', 0], undefined)))).toEqual([
      expect.stringMatching(/together\[0\] .* has been deleted/),
    ]);
  });
});

test('a result goes stale with the study that it repeats, and not with another', () => {
  const map = mapStudy();
  const of = (studies) => load(linked({ studies: [...studies, sweepOf(map, '/frequencyHz', [1e9])] }));
  expect(isSameStudy(of([map]), of([mapStudy({ sizeM: [1, 1] })]), 'sweep')).toBe(false);
  expect(isSameStudy(of([map]), of([LINK, map]), 'sweep')).toBe(true);
});

test('every number has a title of its own, and "Sweep this" makes a sound sweep of it', () => {
  const draft = linked({
    transmitters: [antenna([5, 0, 1], { antenna: { pattern: 'cosine', gainDbi: 10, aimAt: [0, 0, 0] } })],
    surfaces: [
      panel({
        budget: { dissipation: 0.5 },
        modes: [steer(30), steer(-10)],
        cell: { states: [0, 180].map((phaseDeg) => ({ magnitude: 0.9, phaseDeg })) },
      }),
    ],
    noise: { bandwidthHz: 2e7 },
    site: { ground: { heightM: -1, material: { permittivity: 5, conductivitySPerM: 0 } } },
    studies: [LINK, mapStudy({ pixels: [1500, 1500] })],
  });
  const places = numbersOf(draft);
  const titles = places.map((place) => parameterOf([place]).title);
  expect(new Set(titles).size).toBe(places.length);
  expect(titles).toEqual(
    expect.arrayContaining([
      'rx › Position y',
      'ris › Mode 2 › Toward › Azimuth',
      'ris › Discrete cells › State 0 › Phase',
    ]),
  );
  for (const { path } of places) {
    const study = draft.studies.find((candidate) => canSweep(draft, candidate, path));
    const sweep = { id: 'sweep', type: 'sweep', ...sweepKeys(draft, study, [path]) };
    expect(faultsOf(insertItem(draft, ['studies'], 2, sweep)), sweep.parameter).toEqual([]);
    expect(sweep.values.length, sweep.parameter).toBeGreaterThan(2);
  }
  for (const kind of kindsOf('studies').filter((node) => /sweep/i.test(tagOf(node).value)))
    expect(faultsOf(insertItem(draft, ['studies'], 2, newItem(draft, 'studies', kind)))).toEqual([]);
});

test('a range gives round values, and is found again from them', () => {
  const of = (from, to, count, isLogarithmic = false, isWhole = false) =>
    valuesOfRange({ from, to, count, isLogarithmic }, isWhole);
  expect(of(-0.3, 0.1, 5)).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  expect(of(1, 1000, 4, true)).toEqual([1, 10, 100, 1000]);
  expect(of(1, 4, 9, true, true)).toEqual([1, 2, 3, 4]);
  expect(of(5e9, 5.001e9, 1000, true)).toHaveLength(1000);
  expect(rangeOfValues([8, 16, 32, 64], true)).toEqual({ from: 8, to: 64, count: 4, isLogarithmic: true });
  expect(rangeOfValues([1, 2, 7], false)).toBeUndefined();
});

test('a needed level is answered with a step that reaches it, and later misses are told', () => {
  const traces = Object.entries({ a: [-30, -20, -10, 0], b: [-Infinity, -19, NaN, -21], c: [-21, -21, -21, -21] });
  const plot = { key: 'total', traces: traces.map(([name, y]) => ({ name, y: Float64Array.from(y) })) };
  expect(answersTo(-20, plot, Float64Array.of(8, 16, 32, 64), '')).toEqual([
    { label: 'At least −20.00 dBm, a', first: 16, value: 'first at 16, with −20.00 dBm' },
    { label: 'At least −20.00 dBm, b', first: 16, value: 'first at 16, with −19.00 dBm; not at 2 later steps' },
    { label: 'At least −20.00 dBm, c', value: 'at no step' },
  ]);
});

test('one scale holds all steps, but for the blank ones', () => {
  const map = (from, to, value) => ({ kind: 'heatmap', values: Float32Array.of(value), scale: { from, to } });
  expect(commonScale([map(60, 100, 70), map(-1, 0, NaN), map(80, 120, 90)])).toMatchObject({ from: 60, to: 120 });
});

test('packed data come back the same, also from bytes that are not aligned', () => {
  const leaf = fc.oneof(
    fc.double(),
    fc.string(),
    fc.boolean(),
    fc.constant(null),
    fc.float32Array(),
    fc.float64Array(),
    fc.uint8Array(),
    fc.int32Array(),
  );
  const record = (part) => fc.dictionary(fc.constantFrom('a', 'b', '1', 'rows'), part, { noNullPrototype: true });
  const property = fc.property(record(fc.oneof(leaf, fc.array(record(leaf)))), fc.nat(8), (data, start) => {
    const { shape, byteCount, writeTo } = pack(data);
    const bytes = new Uint8Array(byteCount + start).subarray(start);
    writeTo(bytes);
    expect(unpack(JSON.parse(shape), bytes)).toEqual(data);
  });
  fc.assert(property, { seed: 1 });
});

describe('a fault inside one study', () => {
  const map = mapStudy();
  const painted = panel({ columns: 1, rows: 1, modes: [{ profile: { type: 'matrix', phaseDeg: [[0]] } }] });
  const studies = [
    sweepOf(LINK, '/surfaces/0/columns', [1, 2]),
    { ...map, id: 'broken', pixels: 'many' },
    bandOf({ id: 'broken' }, [3e9]),
    LINK,
    map,
    sweepOf(map, '/studies/4/pixels/0', [2, 3], { id: 'finer' }),
  ];
  const draft = linked({ surfaces: [painted], studies });

  test('sets aside that study and its sweeps alone, and pointers keep to their study', () => {
    const { problems, sound } = examine(draft);
    expect(sound.document.studies).toMatchObject([
      { id: LINK.id },
      { id: map.id },
      { parameter: '/studies/1/pixels/0' },
    ]);
    const heldUpBy = (id?) => problemsInTheWay(draft, problems, id).map(({ path }) => path[1]);
    expect([undefined, LINK.id, 'sweep', 'band'].map(heldUpBy)).toEqual([[], [], [0], [1]]);
  });

  test('is not a fault of the scenario, which stops everything', () => {
    expect(examine({ ...draft, frequencyHz: -1 }).sound).toBeNull();
  });
});

describe('a range of frequencies', () => {
  const files = { 'a.s1p': '# GHz S MA R 50\n2.9 1 0\n3.05 1 0\n' };
  const surfaces = [panel({ cell: { states: [{ file: 'a.s1p' }, { magnitude: 1, phaseDeg: 180 }] } })];
  const withSweep = (draft, sweep) => ({ ...draft, studies: [LINK, { id: 'new', type: 'sweep', ...sweep }] });
  const kind = kindsOf('studies').find((each) => tagOf(each).value === 'frequencySweep');

  test("starts within the states' files, and the site's materials", () => {
    const [draft, bandHz] = [linked({ frequencyHz: 3e9, surfaces }), [2.9e9, 3.05e9]];
    const held = newItem(draft, 'studies', kind, bandHz);
    expect(held.frequenciesHz.length).toBeGreaterThan(25);
    for (const sweep of [held, sweepKeys(draft, LINK, [['frequencyHz']], bandHz)])
      expect(faultsOf(withSweep(draft, sweep), files)).toEqual([]);
    const outdoors = linked({ frequencyHz: 1.02e9, site: { ground: { heightM: -3, material: 'concrete' } } });
    expect(faultsOf(withSweep(outdoors, newItem(outdoors, 'studies', kind)))).toEqual([]);
  });

  test('has four steps or more to each ripple between the direct path and the panel’s', () => {
    // A detour of 15 + 20 − 25 m.
    const draft = linked({ transmitters: [antenna([12, -9, 0])], receivers: [{ id: 'rx', position: [12, 16, 0] }] });
    const [first, second] = newItem(draft, 'studies', kind, [2.5e9, 3.5e9]).frequenciesHz;
    expect(second - first).toBeLessThan(299_792_458 / 10 / 4);
  });

  test("names a step outside them in the form's words", () => {
    const draft = linked({ frequencyHz: 3e9, surfaces, studies: [LINK, bandOf(LINK, [3e9, 3.1e9])] });
    const { problems } = loadFiles(checked(draft), (name) => Buffer.from(files[name]));
    expect(problemSentence(draft, problems[0])).toMatch(
      /^The step at 3.1 GHz cannot be computed. Surface \w+ › .*State 0 › .* is "a.s1p", which covers 2.9 GHz to 3.05 GHz/,
    );
  });
});
