import { describe, expect, test } from 'vitest';
import { modelSection } from '../../src-main/export/report/model.ts';
import { dataSchemaOf } from '../../src-main/projects/stored/results.ts';
import { previewPasses } from '../../src-renderer/runs/preview-plan.ts';
import { rmsDbMicrovoltPerM } from '../../src-shared/math/units.ts';
import { displayField } from '../../src-shared/studies/field-display.ts';
import { figuresOf, headlinesOf } from '../../src-shared/studies/present.ts';
import { teamOfOne } from '../../src-worker/parallel/team.ts';
import { runStudy } from '../../src-worker/studies/run-study.ts';
import { checked } from '../support/load.ts';
import { antenna, mapStudy, panel, patternStudy, range, scene, steer } from '../support/scenes.ts';
import { alone } from '../support/solve.ts';
import { useSolver } from '../support/threads.ts';
import { gap, vectorAt } from '../support/vectors.ts';

const [one, three] = [useSolver(1), useSolver(3)];

const BOTH_SIDES = scene({
  transmitters: [antenna([9, -3, 1], { polarization: 'rhcp' })],
  surfaces: [
    panel({
      columns: 70,
      rows: 50,
      modes: [steer(20, 5), { through: true, profile: { type: 'uniform' } }],
      budget: { reflectivity: 0.2, scattering: 0.5 },
    }),
    panel({ id: 'other', center: [0, 9, 0], radiation: 'reciprocal' }),
  ],
});
const MAP = mapStudy({ center: [3, 0, 0.7], sizeM: [60, 40], pixels: [120, 90], paths: ['surface', 'direct'] });

const run = (input, study, method, tolerance?, team = alone) =>
  runStudy(team, { scenario: checked({ ...input, studies: [study] }), studyIndex: 0, method, tolerance });

describe('a map with two surfaces, both sides and the direct wave', () => {
  const fast = run(BOTH_SIDES, MAP, 'fast');

  test('agrees with the direct sum at every pixel', () => {
    const direct = run(BOTH_SIDES, MAP, 'direct');
    const pixels = [...direct.data.field.diffuseVPerM.keys()];
    const gaps = pixels.map((index) => gap(vectorAt(fast, index), vectorAt(direct, index)));
    expect(fast.method).toBe('fast');
    expect(Math.max(...gaps)).toBeLessThan(1e-3 * direct.data.peak.fieldVPerM);
    expect(fast.accuracy.floorVPerM / direct.data.peak.fieldVPerM).toBeCloseTo(1e-3, 6);
  });

  test('has the same bits on any number of threads', async () => {
    for (const { solve } of [one, three]) {
      const { data } = await solve(BOTH_SIDES, MAP, 'fast');
      expect(
        Buffer.from(data.field.coherentVPerM.buffer).equals(Buffer.from(fast.data.field.coherentVPerM.buffer)),
      ).toBe(true);
      expect(data.field.accuracy).toEqual(fast.accuracy);
    }
  });

  test('tells its error in the headlines, the figures and the report, and can be stored', () => {
    const told = /\de-\d of the largest field at \d+ checked points \(tolerance 1e-3\)/;
    expect(headlinesOf(fast).find(({ label }) => label.includes('Error')).value).toMatch(told);
    expect(figuresOf(fast).measuredError).toBe(fast.accuracy.measuredError);
    const report = modelSection([{ scenario: checked(BOTH_SIDES), method: 'auto' }], [{ id: 'map', ...fast }]);
    expect(JSON.stringify(report)).toMatch(told);
    expect(dataSchemaOf('map', fast.study).parse(fast.data).field.accuracy).toEqual(fast.accuracy);
  });
});

test.each([
  ['auto', 'a small map', mapStudy({ pixels: [6, 6] }), 'direct'],
  ['auto', 'a large map', mapStudy({ center: [60, 0, 3], pixels: [150, 150] }), 'fast'],
  ['fast', 'a small map', mapStudy({ pixels: [6, 6] }), 'fast'],
  ['fast', 'a map wholly behind the surfaces', mapStudy({ center: [-900, 0, 0], pixels: [6, 6] }), 'fast'],
  ['fast', 'the direct wave alone', mapStudy({ pixels: [6, 6], paths: ['direct'] }), 'direct'],
  ['fast', 'a pattern', patternStudy(range(-9, 9, 7), range(0, 0, 1)), 'direct'],
])('%s, for %s, says which method it used', (choice, _name, study, method) => {
  const result = run(scene({ surfaces: [panel({ columns: 60, rows: 60 })] }), study, choice);
  expect(result.method).toBe(method);
  expect(result.accuracy !== undefined).toBe(method === 'fast');
});

test('a fast run stops at the first checkpoint after it is asked to, wherever it is', () => {
  let calls = 0;
  const stoppingAt = (last) => {
    calls = 0;
    const checkpoint = () => {
      if (++calls > last) throw new Error('stopped');
    };
    return teamOfOne(checkpoint);
  };
  run(BOTH_SIDES, MAP, 'fast', 1e-3, stoppingAt(Infinity));
  const total = calls;
  for (const last of [0.5, 0.9].map((share) => Math.round(share * total))) {
    expect(() => run(BOTH_SIDES, MAP, 'fast', 1e-3, stoppingAt(last))).toThrow('stopped');
    expect(calls).toBe(last + 1);
  }
  expect(run(BOTH_SIDES, MAP, 'fast').accuracy.outcome).toBe('held');
});

test('a long fast run reports rising progress, and can be cancelled', async () => {
  const [stop, fractions] = [new AbortController(), []];
  const onProgress = (fraction) => fractions.push(fraction) >= 6 && stop.abort(new Error('enough'));
  const large = scene({ surfaces: [panel({ columns: 300, rows: 300 })] });
  const running = three.solve(large, mapStudy({ pixels: [1500, 1500] }), 'fast', { signal: stop.signal, onProgress });
  await expect(running).rejects.toThrow('enough');
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

describe('the colours of a fast map', () => {
  /** x is 1, 0.1, … 1e-5 V/m, y is a thousandth of that, and the diffuse field a millionth. */
  const sizes = [0, 1, 2, 3, 4, 5].map((power) => 10 ** -power);
  const exact = {
    points: { kind: 'list', coordinatesM: new Float64Array(18) },
    coherentVPerM: Float64Array.from(sizes.flatMap((size) => [size, 0, size / 1000, 0, 0, 0])),
    diffuseVPerM: Float64Array.from(sizes, (size) => size / 1e6),
  };
  const shown = (part, unit, floorVPerM) => displayField({ ...exact, accuracy: { floorVPerM } }, { part, unit });

  test('are as usual where the floor is under their range', () => {
    const usual = displayField(exact, { part: 'total', unit: 'level' }).scale;
    expect(shown('total', 'level', 1e-3).scale).toEqual({ ...usual, floor: rmsDbMicrovoltPerM(1e-3) });
  });

  test('start at the floor, and say so, for a weak component', () => {
    expect(shown('y', 'level', 1e-4).scale).toMatchObject({
      from: 37,
      to: 57,
      label: expect.stringContaining('error floor 37'),
    });
    expect(shown('y', 'amplitude', 1e-4).scale.from).toBe(1e-4);
  });

  test.each(['level', 'amplitude', 'density'])('show nothing of a component that is all under it, as %s', (unit) => {
    const { values, scale } = shown('y', unit, 1e-2);
    expect(Math.max(...values)).toBeLessThan(scale.from);
    expect(scale.to).toBeGreaterThan(scale.from);
  });

  test('leave out phases under it', () => {
    expect([...shown('phaseX', 'level', 5e-3).values]).toEqual([0, 0, 0, NaN, NaN, NaN]);
  });

  test('are not limited for the diffuse field, which holds the tolerance point by point', () => {
    expect(shown('diffuse', 'level', 1e-2)).toEqual(displayField(exact, { part: 'diffuse', unit: 'level' }));
  });
});

describe('a preview', () => {
  const passesOf = (side, study, isShown = true) => {
    const scenario = checked(scene({ surfaces: [panel({ columns: side, rows: side })], studies: [study] }));
    return previewPasses(scenario.studies[0], scenario, isShown).map(({ pixels }) => pixels);
  };

  test('ends with a whole map that only the fast method can afford', () => {
    const [glance, finest] = passesOf(500, mapStudy({ pixels: [1000, 1000] }));
    expect(glance[0]).toBeLessThan(20);
    expect(finest).toEqual([1000, 1000]);
  });

  test.each(['map', 'coverage'])('coarsens a %s that is too large, and keeps its shape', (type) => {
    const [columns, rows] = passesOf(140, mapStudy({ type, pixels: [4000, 2000] })).at(-1);
    expect(columns).toBeGreaterThan(200);
    expect(columns).toBeLessThan(4000);
    expect(columns / rows).toBeCloseTo(2, 1);
    expect(passesOf(140, mapStudy({ type, pixels: [4000, 2000] }), false)).toEqual([]);
  });
});
