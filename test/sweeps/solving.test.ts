import { describe, expect, test } from 'vitest';
import { contentOfBytes, hashOf } from '../../src-main/projects/content.ts';
import { decodeResult, encodeResult } from '../../src-main/projects/run-codec.ts';
import { chartsOf, figuresOf, headlinesOf, tableOf } from '../../src-shared/studies/present.ts';
import { analyse } from '../../src-shared/sweep/analysis.ts';
import {
  antenna,
  bandOf,
  db,
  evenly,
  FREQUENCY_HZ,
  LINK,
  mapStudy,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  polar,
  rad,
  range,
  spreadingStudy,
  steer,
  sweepOf,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { linked, rowsOf } from './support.ts';

const solve = useSolver(3).solveLast;
const solveOnOneThread = useSolver(1).solveLast;
const COLUMNS = '/surfaces/0/columns';
const traceOf = ({ study, data }, curve) => analyse(study, data).allPlots.find(({ key }) => key === curve).traces[0].y;
const curveOf = (result, name) => figuresOf(result).curves.find(({ curve }) => curve === name);

describe('against closed forms', () => {
  test('power grows with the square of the number of cells', async () => {
    const sides = [16, 4, 32, 8];
    const sweep = sweepOf(LINK, COLUMNS, sides, { together: ['/surfaces/0/rows'] });
    const result = await solve(linked({ studies: [LINK, sweep] }));
    const rows = rowsOf(result);
    expect(
      tableOf(result)
        .columns.map(({ name }) => name)
        .slice(0, 3),
    ).toEqual(['value', 'receiver', 'surface_dbm']);
    expect(rows.map(([value]) => value)).toEqual(sides);
    for (const [side, , surfaceDbm] of rows) expect(surfaceDbm - rows[0][2]).toBeCloseTo(db((side / 16) ** 4), 3);
    expect(chartsOf(result, result.scenario)[0].x).toMatchObject({
      label: 'ris › Columns and Rows',
      logarithmic: true,
    });
  });

  const cut = patternStudy(range(20, 42, 89));
  const steered = (studies, more = {}) =>
    linked({
      surfaces: [panel({ columns: 64, rows: 2, modes: [steer(30)], radiation: 'reciprocal', ...more })],
      studies,
    });

  test('held cells squint as sin θ = sin θ₀·f₀/f, and cells that are set anew do not', async () => {
    const frequenciesHz = evenly(0.9 * FREQUENCY_HZ, 1.1 * FREQUENCY_HZ, 9);
    const expectedDeg = frequenciesHz.map((hertz) => (Math.asin((0.5 * FREQUENCY_HZ) / hertz) * 180) / Math.PI);
    const held = await solve(steered([cut, bandOf(cut, frequenciesHz)]));
    // The cells' own pattern pulls the beam a fiftieth of a degree; the samples are a quarter of a degree apart.
    for (const [step, azimuthDeg] of traceOf(held, 'azimuth').entries())
      expect(Math.abs(azimuthDeg - expectedDeg[step])).toBeLessThan(0.04);
    expect(curveOf(held, 'azimuth').squint.squintDeg).toBeCloseTo(expectedDeg[8] - expectedDeg[0], 1);
    expect(rowsOf(held)).toHaveLength(9 * 89);

    const reset = await solve(steered([cut, sweepOf(cut, '/frequencyHz', frequenciesHz)]));
    for (const azimuthDeg of traceOf(reset, 'azimuth')) expect(Math.abs(azimuthDeg - 30)).toBeLessThan(0.04);
  });

  test('the squint of a 1-bit panel follows one of its twin beams', async () => {
    const wide = patternStudy(range(-60, 60, 481));
    const band = bandOf(wide, evenly(0.95 * FREQUENCY_HZ, 1.05 * FREQUENCY_HZ, 11));
    const anglesDeg = traceOf(await solve(steered([wide, band], { cell: { phaseBits: 1 } })), 'azimuth');
    expect(new Set([...anglesDeg].map(Math.sign)).size).toBe(1);
  });

  test('a steered aperture of length L has a bandwidth of 0.886·c/(L·sin θ)', async () => {
    const expectedHz = (0.8859 * 299_792_458) / (64 * 0.04 * Math.sin(rad(30)));
    const frequenciesHz = evenly(0.93 * FREQUENCY_HZ, 1.07 * FREQUENCY_HZ, 29);
    const link = await solve(steered([LINK, bandOf(LINK, frequenciesHz)]));
    expect(curveOf(link, 'surface').band.bandwidthHz / expectedHz).toBeCloseTo(1, 2);
    // A cross-section also grows with f², which moves both edges the same way.
    const pattern = await solve(steered([cut, bandOf(cut, frequenciesHz)]));
    expect(curveOf(pattern, 'beam').band.bandwidthHz / expectedHz).toBeCloseTo(1, 2);

    const short = await solve(steered([LINK, bandOf(LINK, frequenciesHz.slice(0, 17))]));
    const { band } = curveOf(short, 'surface');
    expect(band).toMatchObject({ bandwidthHz: null, toHz: null });
    expect(band.fromHz / (FREQUENCY_HZ - expectedHz / 2)).toBeCloseTo(1, 3);
    expect(headlinesOf(short)[0].value).toContain('does not reach the upper edge');
  });

  test('an optimised null is held over a band, and made anew in a sweep', async () => {
    const receivers = [
      { id: 'rx', position: polar(30, 0, 50) },
      { id: 'eve', position: polar(41, 0, 50) },
    ];
    const surfaces = [
      panel({ rows: 4, modes: [{ profile: { type: 'optimize', maximize: ['rx'], suppress: ['eve'] } }] }),
    ];
    // The receivers are behind the horn, so the panel has no direct path to cancel.
    const transmitters = [antenna([5, 0, 0], { antenna: { pattern: 'cosine', gainDbi: 15, aimAt: [0, 0, 0] } })];
    const frequenciesHz = [0.95, 1, 1.05].map((share) => share * FREQUENCY_HZ);
    const areNullsDeep = (result) => {
      const [served, nulled] = analyse(result.study, result.data).plots[0].traces;
      return [...served.y].map((levelDbm, step) => levelDbm - nulled.y[step] > 40);
    };
    const held = await solve(
      linked({ transmitters, receivers, surfaces, studies: [LINK, bandOf(LINK, frequenciesHz)] }),
    );
    expect(areNullsDeep(held)).toEqual([false, true, false]);
    expect(headlinesOf(held).filter(({ label }) => label.includes('eve'))).toMatchObject([
      { label: expect.stringMatching(/^Width of the null, eve/) },
    ]);
    const anew = await solve(
      linked({ transmitters, receivers, surfaces, studies: [LINK, sweepOf(LINK, '/frequencyHz', frequenciesHz)] }),
    );
    expect(areNullsDeep(anew)).toEqual([true, true, true]);
  });

  test('held cells keep their state while its Γ follows the file', async () => {
    const state = (low, high) => `# GHz S MA R 50\n2 ${low} 180\n4 ${high} 180\n`;
    const files = { 'a.s1p': state(1, 0.2), 'b.s1p': state(0.1, 0.9) };
    const surfaces = [panel({ columns: 4, rows: 4, cell: { states: [{ file: 'a.s1p' }, { file: 'b.s1p' }] } })];
    const pattern = patternStudy(range(0));
    const studies = [pattern, bandOf(pattern, [2e9, 4e9])];
    const rows = rowsOf(await solve(linked({ frequencyHz: 2e9, surfaces, studies }), { files }));
    // σ = 4πA²|Γ|²/λ²
    expect(rows[1].at(-1) - rows[0].at(-1)).toBeCloseTo(db(0.2 ** 2 * 4), 3);
  });
});

describe('a step is the study by itself', () => {
  const site = { ground: { heightM: -3, material: 'concrete' } };
  const coverage = { ...mapStudy(), type: 'coverage', thresholdDbm: -60 };
  const channel = { id: 'channel', type: 'channel', receiver: 'rx' };
  test.each([
    [mapStudy(), {}],
    [pointsStudy([polar(30, 0, 9), polar(0, 0, 9)]), {}],
    [spreadingStudy([20, 40]), {}],
    [patternStudy(range(-60, 60, 7), range(-5, 5, 3)), {}],
    [LINK, { noise: { bandwidthHz: 1e6 } }],
    [coverage, { site }],
    [channel, { site }],
  ])('$type', async (study, more) => {
    const result = await solve(linked({ ...more, studies: [study, sweepOf(study, COLUMNS, [9, 5])] }));
    const expected = [];
    for (const columns of [9, 5]) {
      const surfaces = [panel({ columns, modes: [steer(30)] })];
      const alone = await solve(linked({ ...more, surfaces, studies: [study] }));
      expected.push(...rowsOf(alone).map((row) => [columns, ...row]));
    }
    expect(rowsOf(result)).toEqual(expected);
    const [chief, ...others] = chartsOf(result, result.scenario);
    expect(chief.curves[0].y.every(Number.isFinite)).toBe(true);
    // The first map and the last show what the sweep changes, in the same colours.
    if (!study.pixels) return;
    expect(others[0].scale).toEqual(others[1].scale);
    expect(others[0].values).not.toEqual(others[1].values);
  });

  test('steps may differ in size, and a number that is left out can be set', async () => {
    const map = mapStudy();
    expect(
      rowsOf(await solve(linked({ studies: [map, sweepOf(map, '/studies/0/pixels/0', [3, 1, 2])] }))).map(
        ([value]) => value,
      ),
    ).toEqual([3, 1, 2].flatMap((value) => Array(6 * value).fill(value)));
    const lossy = rowsOf(
      await solve(linked({ studies: [LINK, sweepOf(LINK, '/surfaces/0/budget/dissipation', [0, 0.75])] })),
    );
    expect(lossy[1][2] - lossy[0][2]).toBeCloseTo(db(0.25), 6);
    const noisy = rowsOf(await solve(linked({ studies: [LINK, sweepOf(LINK, '/noise/bandwidthHz', [1e6, 1e7])] })));
    expect(noisy[1].at(-3) - noisy[0].at(-3)).toBeCloseTo(-10, 6);
  });

  test("the sweep's transmitter replaces the study's", async () => {
    const transmitters = [planeWave(), planeWave(0, { id: 'strong', fieldVPerM: 10 })];
    const levelDbm = async (more) =>
      rowsOf(await solve(linked({ transmitters, studies: [LINK, sweepOf(LINK, COLUMNS, [8], more)] })))[0][2];
    expect((await levelDbm({ transmitter: 'strong' })) - (await levelDbm({}))).toBeCloseTo(20, 6);
  });
});

describe('threads', () => {
  test('their number changes no byte, among small steps and large', async () => {
    const map = mapStudy({ pixels: [30, 30] });
    const input = linked({ studies: [map, sweepOf(map, COLUMNS, [3000, ...evenly(1, 30, 30)])] });
    const [many, one] = [await solve(input), await solveOnOneThread(input)];
    expect(Buffer.compare(many.data.steps.bytes, one.data.steps.bytes)).toBe(0);
    expect([many.warnings, many.method]).toEqual([one.warnings, 'direct']);
  });

  test('a sweep reports its progress, and stops when asked', async () => {
    const stop = new AbortController();
    const surfaces = [panel({ columns: 300, rows: 300 })];
    const studies = [LINK, sweepOf(LINK, '/transmitters/0/phaseDeg', evenly(0, 90, 10_000))];
    const onProgress = (fraction) => fraction > 0 && stop.abort(new Error(`stopped at ${fraction < 0.5}`));
    await expect(
      solveOnOneThread(linked({ surfaces, studies }), { watch: { signal: stop.signal, onProgress } }),
    ).rejects.toThrow('stopped at true');
    // Its one thread is free again.
    expect(rowsOf(await solveOnOneThread(linked()))).toHaveLength(1);
  });
});

test('a warning of many steps shows once, with its values', async () => {
  // Steered to 30°, a grating lobe appears at a pitch of λ/(1 + sin 30°) = 66.7 mm.
  const pitches = sweepOf(LINK, '/surfaces/0/pitchM/0', [0.09, 0.05, 0.06, 0.07, 0.08]);
  const { warnings } = await solve(linked({ studies: [LINK, pitches] }));
  expect(warnings).toHaveLength(2);
  expect(warnings[0].message).toMatch(/too much power .* grating lobes carry extra power/);
  expect(warnings[1].message).toMatch(/ris › Cell pitch width from 70 mm to 90 mm\. At 70 mm: .* grating lobe/);
  expect(warnings[1].path).toEqual(['surfaces', 0, 'pitchM']);

  const angles = sweepOf(LINK, '/surfaces/0/modes/0/profile/toward/azimuthDeg', [-120, -100, 0, 30, 100]);
  const behind = await solve(linked({ studies: [LINK, angles] }));
  expect(behind.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/from −120° to −100° and at 100°: .*behind/),
  ]);
});

test('a step that gives back more than it takes is told, though the scenario as it stands does not', async () => {
  // In TM the published model gives cos θ_i / cos θ_r of the power: 200% at 60°.
  const angles = sweepOf(LINK, '/surfaces/0/modes/0/profile/toward/azimuthDeg', evenly(60, 0, 13));
  const warningsOf = async (radiation) => {
    const surfaces = [panel({ columns: 128, rows: 16, modes: [steer(0)], radiation })];
    const transmitters = [planeWave(0, { polarization: 'horizontal' })];
    return (await solve(linked({ transmitters, surfaces, studies: [LINK, angles] }))).warnings;
  };
  const [{ message }, ...others] = await warningsOf('huygens');
  expect(others).toEqual([]);
  expect(message).toMatch(/at 3 of the 5 steps that were audited, of 13\. The worst has .*Azimuth at 60°/);
  expect(Number(/reradiates ([\d.]+)%/.exec(message)[1]) / 200).toBeCloseTo(1, 1);
  expect(await warningsOf('reciprocal')).toEqual([]);
});

test('a thousand steps are stored in four pieces, come back whole, and are refused when damaged', async () => {
  const surfaces = [panel({ columns: 2, rows: 2 })];
  const sweep = sweepOf(LINK, '/receivers/0/position/1', evenly(0, 999, 1000));
  const { scenario, ...result } = await solve(linked({ surfaces, studies: [LINK, sweep] }));
  const pieces = new Map();
  const keep = (bytes) => {
    const hash = hashOf(contentOfBytes(bytes));
    pieces.set(hash, contentOfBytes(bytes));
    return hash;
  };
  const record = encodeResult(result, keep);
  expect(pieces.size).toBe(4);
  const decoded = decodeResult(record, (hash) => pieces.get(hash));
  expect(rowsOf(decoded)).toEqual(rowsOf(result));
  expect(chartsOf(decoded, scenario)).toEqual(chartsOf(result, scenario));

  const { steps } = result.data;
  for (const damage of [
    { shapes: ['{"rows":[]}'] },
    { shapes: ['{'] },
    { bytes: steps.bytes.slice(8) },
    { shapeIndices: steps.shapeIndices.slice(1) },
  ])
    expect(() => encodeResult({ ...result, data: { ...result.data, steps: { ...steps, ...damage } } }, keep)).toThrow(
      /steps/,
    );
});
