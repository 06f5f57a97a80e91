import { describe, expect, test } from 'vitest';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { notedResult } from '../../src-main/runs/run-scenario.ts';
import { headlinesOf } from '../../src-shared/studies/present.ts';
import { bandOrNotch } from '../../src-shared/sweep/band.ts';
import { checked } from '../support/load.ts';
import {
  antenna,
  bandOf,
  evenly,
  FREQUENCY_HZ,
  LINK,
  mapStudy,
  optimised,
  panel,
  polar,
  steer,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';
import { linked } from './support.ts';

const solve = useSolver(1).solveLast;

describe('of a ripple |cos(πf)|, whose peaks double at 4 Hz', () => {
  const frequenciesHz = evenly(0.5, 5.5, 1001);
  const levelAt = (hertz) => 20 * Math.log10(Math.abs(Math.cos(Math.PI * hertz)) * (hertz > 3.5 ? 2 : 1));
  const around = (frequencyHz) =>
    bandOrNotch(frequenciesHz, frequenciesHz.map(levelAt), { frequencyHz, level: levelAt(frequencyHz) });

  test('the band is the one around the design frequency, and not the highest', () => {
    expect(around(2.1234).band).toMatchObject({
      fromHz: expect.closeTo(1.75, 3),
      toHz: expect.closeTo(2.25, 3),
      holdsDesign: true,
    });
    expect(around(2.3).band).toMatchObject({ toHz: expect.closeTo(2.25, 3), holdsDesign: false });
    expect(around(9).band).toMatchObject({
      bandwidthHz: expect.closeTo(0.5, 3),
      peakLevel: expect.closeTo(6.02, 1),
      holdsDesign: false,
    });
  });

  test('a null has its width at −10 dB, and no band', () => {
    const widthHz = (2 * Math.asin(Math.sqrt(0.1))) / Math.PI;
    expect(around(2.5)).toMatchObject({ band: null, notch: { widthHz: expect.closeTo(widthHz, 3) } });
  });
});

test("a link leads with the panel's band, and says when that misses the design frequency", async () => {
  const band = bandOf(LINK, evenly(0.8 * FREQUENCY_HZ, 1.2 * FREQUENCY_HZ, 41));
  const firstOf = async (azimuthDeg) => {
    const surfaces = [panel({ columns: 64, rows: 2, pitchM: [0.04, 0.04], modes: [steer(30)] })];
    const receivers = [{ id: 'rx', position: polar(azimuthDeg, 0, 1e3) }];
    const transmitters = [antenna([1e3, 0, 0])];
    return headlinesOf(await solve(linked({ transmitters, surfaces, receivers, studies: [LINK, band] })))[0];
  };
  expect(await firstOf(30)).toMatchObject({
    label: '−3 dB bandwidth, rx, by the surfaces',
    value: expect.stringMatching(/^\d/),
  });
  expect((await firstOf(31.6)).value).toMatch(/^misses the design frequency/);
});

describe('there is a warning', () => {
  test('of one file for two states, under any name', () => {
    const text = (phaseDeg) => `# GHz S MA R 50\n1 1 ${phaseDeg}\n9 1 ${phaseDeg}\n`;
    const states = ['a', 'b', 'a', 'copy'].map((name) => ({ file: `${name}.s1p` }));
    const files = { 'a.s1p': text(0), 'b.s1p': text(180), 'copy.s1p': text(180) };
    expect(
      loadFiles(checked(linked({ surfaces: [panel({ cell: { states } })] })), (name) => Buffer.from(files[name])).notes,
    ).toMatchObject([
      { message: expect.stringMatching(/State 2 .* as state 0/) },
      { message: expect.stringMatching(/State 3 .* as state 1/) },
    ]);
  });

  test('of a measurement that lies wholly outside the curve', async () => {
    const studies = [LINK, bandOf(LINK, [2.9e9, 3.1e9], { measured: { file: 'm.csv' } })];
    const warningsOf = async (unit) => {
      const files = { 'm.csv': `f (${unit}),P (dBm)\n3,-50\n3.05,-51\n` };
      return notedResult(await solve(linked({ studies }), { files }), 1, []).warnings.filter(
        ({ path }) => path[2] === 'measured',
      );
    };
    expect(await warningsOf('MHz')).toMatchObject([{ message: expect.stringContaining("outside the curve's range") }]);
    expect(await warningsOf('GHz')).toEqual([]);
  });

  test('of steps too wide for the ripple between two paths of like strength', async () => {
    // A detour of 15 + 20 − 25 m, so a period of 30 MHz.
    const warningsOf = async (stepHz, side) => {
      const input = linked({
        transmitters: [antenna([12, -9, 0])],
        surfaces: [panel({ columns: side, rows: side, radiation: 'reciprocal', modes: [optimised(['rx'])] })],
        receivers: [{ id: 'rx', position: [12, 16, 0] }],
        studies: [LINK, bandOf(LINK, [FREQUENCY_HZ, FREQUENCY_HZ + stepHz])],
      });
      return (await solve(input)).warnings.map(({ message }) => message);
    };
    expect(await warningsOf(30e6, 24)).toEqual([expect.stringMatching(/"rx" .* every 30 MHz\. .* under 7.49 MHz/)]);
    expect(await warningsOf(7e6, 24)).toEqual([]);
    expect(await warningsOf(30e6, 4)).toEqual([]);
  });

  test('of a coverage that refocuses at each frequency', async () => {
    const coverage = { ...mapStudy(), type: 'coverage', refocus: true };
    const site = { ground: { heightM: -3, material: 'concrete' } };
    const { warnings } = await solve(linked({ site, studies: [coverage, bandOf(coverage, [3e9])] }));
    expect(warnings.map(({ message }) => message).join()).toContain('anew for each point at each frequency');
  });
});
