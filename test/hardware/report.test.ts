import { expect, test } from 'vitest';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { noteOf } from '../../src-shared/studies/present.ts';
import { checked } from '../support/load.ts';
import { useSolver } from '../support/threads.ts';
import { numbersIn, PANEL, read, reportOf, smallScenario } from '../report/reports.ts';
import { startReport } from '../../src-main/export/report/writer.ts';
import { patternsToShow } from '../../src-shared/cells/pictures.ts';

const { pool } = useSolver(1);

const touchstone = (magnitude, phaseDeg) =>
  `# GHz S MA R 50\n27 ${magnitude} ${phaseDeg}\n29 ${magnitude} ${phaseDeg}\n`;
/** 12(θ/width)² dB is 3 dB at half the width. */
const cut = (widthDeg) =>
  Array.from(
    { length: 360 },
    (_, angle) => `${angle} ${Math.min(30, 12 * (Math.min(angle, 360 - angle) / widthDeg) ** 2)}`,
  ).join('\n');
const FILES = {
  'off.s1p': touchstone(0.9, 10),
  'on.s1p': touchstone(0.45, 70),
  'metal.s1p': touchstone(0.9, 150),
  'horn.msi': `NAME Horn\nFREQUENCY 28000\nGAIN 15 dBi\nHORIZONTAL 360\n${cut(40)}\nVERTICAL 360\n${cut(20)}\n`,
};

test('files stand by name, with their states, cuts, the pattern and what the optimiser reached', async () => {
  const cell = { states: [{ file: 'off.s1p' }, { file: 'on.s1p' }], metalReference: 'metal.s1p' };
  const antenna = { pattern: 'file', file: 'horn.msi', aimAt: PANEL.center };
  const input = smallScenario({
    surfaces: [{ ...PANEL, cell, modes: [{ profile: { type: 'optimize', maximize: ['user'] } }] }],
    receivers: [{ id: 'user', position: [3, 1, 2], antenna }],
    studies: [{ id: 'link', type: 'link' }],
  });
  const { scenario } = loadFiles(checked(input), (name) => Buffer.from(FILES[name]));
  const audit = await pool.ask('audit', { scenario });
  const run = { title: '', author: '', createdAt: '', productVersion: '1', method: 'auto', paper: 'A4', notes: '' };
  const writer = await startReport({ ...run, scenario, audit });
  for (const wanted of patternsToShow(scenario))
    writer.addCells(wanted.surfaceId, await pool.ask('cells', { scenario, ...wanted }));
  const { text, pages } = await read((await writer.finish()).bytes);

  for (const part of [
    '0 0.00 40.0 off.s1p 1 −6.02 100.0 on.s1p',
    'the metal reference metal.s1p',
    'span only 60° of phase',
    'From a file: horn.msi',
    '40.0° wide at −3 dB',
    '20.0° wide at −3 dB',
    '1: on, 100°',
    '40 × 40 cells, seen from the front',
  ])
    expect(text).toContain(part);
  const [, page] = /Cell settings: \S+ .*? (\d+) Power audit/.exec(pages[0].text);
  expect(pages.findLastIndex((each) => each.text.includes('Cell settings:')) + 1).toBe(Number(page));
  // Neither state gives back more than the metal, and one gives a quarter of that.
  const [, leaving, lost] = /100.0% \S+ \S+ ([\d.]+)% \S+ \S+ ([\d.]+)%/
    .exec(text.split('Lost at cells')[1])
    .map(Number);
  expect(lost).toBeGreaterThan(5);
  expect(leaving + lost).toBeCloseTo(100, 0);
  expect(text).not.toMatch(/content|undefined|NaN|\[object/i);
  const { rows } = (await pool.ask('study', { scenario, studyIndex: 0, method: 'reference' })).data;
  const [, , afterDbm] = numbersIn(text, /Optimised \(dBm\) user, served (\S+) (\S+) (\S+)/);
  expect(afterDbm).toBeCloseTo(10 * Math.log10(rows[0].totalW) + 30, 1);
});

test('no number of a wide link table wraps', async () => {
  const receivers = [{ id: 'around-the-corner-of-the-corridor', position: [111, 11, 2] }];
  const { pages } = await reportOf(
    smallScenario({
      ...{ receivers, noise: { bandwidthHz: 4e8 }, studies: [{ id: 'link', type: 'link' }] },
      site: { ground: { heightM: 0, material: 'concrete', scattering: 0.1 } },
    }),
  );
  const text = pages.map((page) => page.text).join(' ');
  expect(text.split('Capacity ')[1]).toMatch(/corridor (−?\d+\.\d\d ){7}[\d.]+ \w?bit\/s/);
});

test('a site without surfaces has its many walls summarised', async () => {
  const walls = Array.from({ length: 30 }, (_, index) => ({
    ...{ id: `w${index}`, from: [10 + index, 5], to: [10 + index, 8], heightM: 3 + index },
    material: index < 10 ? 'pec' : 'concrete',
  }));
  const site = { ground: { heightM: 0, material: 'concrete' }, walls };
  const { text } = await reportOf(smallScenario({ surfaces: [], site }));
  expect(text).toContain('no surface, 1 transmitter and a site');
  expect(text).toContain('30 walls, 3 m to 32 m high; 10 of perfect conductor and 20 of concrete');
  expect(text).not.toMatch(/Power audit|Cells and antennas/);
});

test('a link says that its null is too deep, and only where there is one', () => {
  const noteWith = (suppress) => {
    const scenario = checked(
      smallScenario({
        surfaces: [{ ...PANEL, modes: [{ profile: { type: 'optimize', maximize: ['user'], suppress } }] }],
        receivers: ['user', 'spy'].map((id, index) => ({ id, position: [3, index, 2] })),
        studies: [{ id: 'link', type: 'link' }],
      }),
    );
    return noteOf({ type: 'link', study: scenario.studies[0], data: { rows: [] } }, scenario);
  };
  expect([noteWith([]), noteWith(['spy'])]).toEqual(['', expect.stringContaining('deeper here than on any board')]);
});
