import { expect, test } from 'vitest';
import { differencesBetween } from '../../src-renderer/editing/differences.ts';
import { matchByName, withFile } from '../../src-renderer/editing/held-files.ts';
import { byNaturalOrder, withStateFiles } from '../../src-renderer/editing/state-files.ts';
import { isSameStudy } from '../../src-renderer/runs/signature.ts';
import { pinned, unpinned } from '../../src-shared/api/pins.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { plate } from '../hosts/scenarios.ts';

const STATES = ['surfaces', 0, 'cell', 'states'];
const held = (name, content = name) => ({ name, content });
const namesIn = ({ draft }) => draft.surfaces[0].cell.states.map(({ file }) => file);

function withStates(...states) {
  const draft = plate();
  draft.surfaces[0].cell = { states };
  return draft;
}

test('a file of the same name replaces the old one for every key, and no other file does', () => {
  const start = {
    draft: withStates({ file: 'cells\\on.s1p' }, { file: 'cells\\on.s1p' }, { file: 'off.s1p' }),
    files: [held('cells\\on.s1p', 'old'), held('off.s1p', 'off')],
  };
  const renewed = withFile(start, [...STATES, 0, 'file'], held('ON.s1p', 'new'));
  expect(pinned(renewed.draft, renewed.files).surfaces[0].cell.states.map(({ $file }) => $file)).toEqual([
    'new',
    'new',
    'off',
  ]);
  const rival = withFile(start, [...STATES, 0, 'file'], held('off.s1p', 'another'));
  expect(namesIn(rival)).toEqual(['off (2).s1p', 'cells\\on.s1p', 'off.s1p']);
  expect(rival.files).toEqual([...start.files, held('off (2).s1p', 'another')]);
  expect(namesIn(withFile(start, [...STATES, 0, 'file'], held('off.s1p', 'off')))[0]).toBe('off.s1p');
});

test('file names are ordered by the values of their numbers', () => {
  const ordered = [
    'c_-5V',
    'c_-0.5V',
    'c_0.01V',
    'c_0.25V',
    'c_0,5V',
    'c_5V',
    'c_10V',
    'c_19.8V',
    'state-2',
    'state-10',
  ];
  expect(ordered.toReversed().sort(byNaturalOrder)).toEqual(ordered);
});

test('Touchstone files replace typed states, follow other files, and bring their metal reference', () => {
  const typed = { draft: withStates({ magnitude: 1, phaseDeg: 0 }) };
  const first = withStateFiles(
    typed,
    STATES,
    ['10V.s1p', 'cell_metal.s1p', '5V.s1p'].map((name) => held(name)),
  );
  expect(first.draft.surfaces[0].cell).toEqual({
    states: [{ file: '5V.s1p' }, { file: '10V.s1p' }],
    metalReference: 'cell_metal.s1p',
  });
  const second = withStateFiles(first, STATES, [held('1V.s1p'), held('5V.s1p', 'newer')]);
  expect(namesIn(second)).toEqual(['5V.s1p', '10V.s1p', '1V.s1p']);
  expect(second.files).toContainEqual(held('5V.s1p', 'newer'));

  typed.draft = withStates({ magnitude: 1, phaseDeg: 0 });
  typed.draft.surfaces[0].modes[0].through = true;
  expect(withStateFiles(typed, STATES, [held('window.s2p')]).draft.surfaces[0].cell.states).toEqual([
    { file: 'window.s2p', parameter: 'S21' },
  ]);
});

test('a chosen file fills a name only where no other could be meant', () => {
  const [cell, horn] = [{ name: 'cell.s1p' }, { name: 'HORN.msi' }];
  expect([...matchByName(['on/cell.s1p', 'off/cell.s1p', '..\\horn.msi'], [cell, horn])]).toEqual([
    ['..\\horn.msi', horn],
  ]);
});

test('a file that is replaced under its name outdates the results that used it, and shows as a difference', () => {
  const draft = withStates({ file: 'on.s1p' });
  draft.studies.push({
    id: 'ray',
    type: 'spreading',
    toward: [1, 0, 0],
    distancesM: [9],
    measured: { file: 'ray.csv' },
  });
  const { scenario } = validateScenario(draft);
  const having = (cell, ray) => pinned(scenario, [held('on.s1p', cell), held('ray.csv', ray)]);
  const current = (other) => ['far', 'ray'].filter((id) => isSameStudy(having('a', 'b'), other, id));
  expect([having('a', 'b'), having('a', 'new'), having('new', 'b')].map(current)).toEqual([
    ['far', 'ray'],
    ['far'],
    [],
  ]);
  expect(differencesBetween(having('a', 'b'), having('new', 'b'))).toEqual([
    {
      what: 'Surface plate › Discrete cells › States › State 0 › File',
      left: 'on.s1p',
      right: 'on.s1p, with other content',
    },
  ]);
  expect(unpinned(having('a', 'b'))).toEqual({ draft: scenario, files: [held('on.s1p', 'a'), held('ray.csv', 'b')] });
});
