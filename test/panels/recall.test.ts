import { expect, test, vi } from 'vitest';
import { setCells } from '../../src-worker/cells/set-cells.ts';
import { answer } from '../../src-worker/requests.ts';
import { load } from '../support/load.ts';
import { LINK, optimised, panel, pointsStudy, polar, scene } from '../support/scenes.ts';
import { alone } from '../support/solve.ts';

const STATE = (phaseDeg) => `# GHz S MA R 50\n2 0.9 ${phaseDeg}\n4 0.9 ${phaseDeg}\n`;
const CELL = { states: [{ magnitude: 1, phaseDeg: 0 }, { file: 'on.s1p' }] };
const served = (more = {}, phaseDeg = 180) =>
  load(
    scene({
      surfaces: [panel({ columns: 6, rows: 5, cell: CELL, modes: [optimised(['a'], ['b'])] })],
      receivers: [
        { id: 'a', position: polar(20, 5, 9) },
        { id: 'b', position: polar(-35, 0, 9) },
      ],
      studies: [LINK],
      ...more,
    }),
    { 'on.s1p': STATE(phaseDeg) },
  );

const statesOf = (scenario, team = alone) => answer(team, 'cells', { scenario, surfaceId: 'ris' }).discrete.states;

test('a run optimises once, and each of its answers counts the time that this took', () => {
  // On this clock the optimiser takes a minute, and nothing else any time.
  let minutes = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => 60_000 * minutes);
  const team = {
    ...alone,
    split: (weights) => weights.map(() => team),
    forEachChunk(job, ...rest) {
      if (job.name === 'optimiserStarts') minutes++;
      alone.forEachChunk(job, ...rest);
    },
  };
  const study = (scenario) => answer(team, 'study', { scenario, studyIndex: 0, method: 'direct' });
  const more = { frequencyHz: 2.9e9 };
  const answers = [
    answer(team, 'audit', { scenario: served(more) }),
    study(served(more)),
    study(served({ ...more, name: 'Renamed', studies: [pointsStudy([[5, 0, 0]])] })),
  ];
  statesOf(served(more), team);
  expect(minutes).toBe(1);
  expect(answers.map(({ seconds }) => seconds)).toEqual([60, 60, 60]);
});

test.each([
  ['the frequency', served({ frequencyHz: 3.5e9 })],
  [
    'a receiver',
    served({ receivers: served().receivers.map(({ id }, at) => ({ id, position: [9, -4 * at - 1, 2] })) }),
  ],
  ['the site', served({ site: { ground: { heightM: -1, material: 'metal' } } })],
  ["a file's content", served({}, 100)],
])('the cells are set anew after a change to %s', (_, changed) => {
  const before = statesOf(served());
  expect(statesOf(changed)).toEqual(setCells(alone, changed)[0].front.states);
  expect(statesOf(changed)).not.toEqual(before);
});

test('a change to an answer does not reach the next', () => {
  statesOf(served()).fill(1);
  expect(statesOf(served())).toEqual(setCells(alone, served())[0].front.states);
});
