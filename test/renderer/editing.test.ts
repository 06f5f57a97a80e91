import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { differencesBetween } from '../../src-renderer/editing/differences.ts';
import { freeName, insertItem, listAt, setValue, withoutItem } from '../../src-renderer/editing/edits.ts';
import { describePath } from '../../src-renderer/editing/labels.ts';
import { kindsOf, missingFor, newItem, newScenario, starterFor } from '../../src-renderer/editing/starters.ts';
import { createHistory } from '../../src-renderer/project/history.ts';
import { withUnsentEdits } from '../../src-renderer/project/unsent-edits.ts';
import { isSameStudy } from '../../src-renderer/runs/signature.ts';
import { draftText } from '../../src-shared/api/draft-text.ts';
import { nodeAt, scenarioJsonSchema, variantFor, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { formatProblem, valueAt } from '../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { keysInside } from '../app/schema-keys.ts';
import { panel } from '../support/scenes.ts';

const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8'));
const add = (draft, collection, kind) =>
  insertItem(draft, [collection], listAt(draft, [collection]).length, newItem(draft, collection, kind));

function withOneOfEach(frequencyHz = 3.5e9) {
  let draft = { ...newScenario('All'), frequencyHz };
  for (const collection of ['surfaces', 'transmitters', 'receivers', 'studies'] as const) {
    for (const kind of kindsOf(collection)) draft = add(draft, collection, kind);
  }
  return draft;
}

describe('the schema and its starting values', () => {
  test('every key has a title and a line of help', () => {
    const keys = [...keysInside(scenarioJsonSchema())].filter(
      ({ kind, path }) => kind !== 'variant' && typeof path.at(-1) === 'string',
    );
    expect(keys.length).toBeGreaterThan(80);
    expect(keys.filter(({ node }) => !node.title || !node.description).map(({ name }) => name)).toEqual([]);
  });

  test.each([1e6, 3.5e9, 28e9, 3e11])('one new item of every kind makes a valid scenario at %d Hz', (frequencyHz) => {
    expect(validateScenario(withOneOfEach(frequencyHz)).problems).toBeUndefined();
  });

  test('a study of any kind, with what it brings, is valid as the first', () => {
    const lit = add(
      add(newScenario('Lit'), 'surfaces', kindsOf('surfaces')[0]),
      'transmitters',
      kindsOf('transmitters')[0],
    );
    for (const kind of kindsOf('studies')) {
      const draft = [...missingFor(lit, kind), ['studies', kind]].reduce((sofar, item) => add(sofar, ...item), lit);
      expect(validateScenario(draft).problems, kind.title).toBeUndefined();
    }
  });

  test('an optimiser that was chosen before there was a receiver serves the first one, and no later one', () => {
    const waiting = {
      ...newScenario('Early'),
      surfaces: [panel({ modes: [{ profile: { type: 'optimize', maximize: [] } }] })],
    };
    const [kind] = kindsOf('receivers');
    const draft = add(add(waiting, 'receivers', kind), 'receivers', kind);
    expect(draft.surfaces[0].modes[0].profile.maximize).toEqual(['rx']);
  });

  test('choosing any variant, or ticking any group, leaves the scenario valid', () => {
    const tried = [];
    const faults = [];
    const enter = (draft, node, path) => {
      const value = valueAt(draft, path) ?? node.default;
      const chosen = variantFor(node, value);
      if (value === undefined || !chosen) return;
      for (const [key, child] of Object.entries(chosen.properties ?? {})) walk(draft, child, [...path, key]);
      if (chosen.items && !Array.isArray(chosen.items) && !chosen.items.items)
        value.forEach((_, index) => walk(draft, chosen.items, [...path, index]));
    };
    const walk = (draft, node, path) => {
      const value = valueAt(draft, path) ?? node.default;
      const isOff = value === undefined && (node.type === 'object' || node.parts);
      const variants = variantsOf(node) ?? (isOff ? [node] : []);
      if (variants.length === 0) enter(draft, node, path);
      for (const variant of variants.filter((other) => !other.enum)) {
        const starter = starterFor(draft, path, variant, value);
        // The file is the one thing that a starter must leave to the user.
        const changed = setValue(draft, path, starter.file === '' ? { ...starter, file: 'chosen' } : starter);
        for (const problem of validateScenario(changed).problems ?? [])
          faults.push(`${path.join('.')} as ${variant.title}: ${formatProblem(problem)}`);
        if (tried.includes(variant)) continue;
        tried.push(variant);
        enter(changed, node, path);
      }
    };
    // A sweep may rightly object to a change of another item. Sweeps are tried as variants of the other studies.
    const all = withOneOfEach();
    walk({ ...all, studies: all.studies.filter((study) => !study.study) }, scenarioJsonSchema(), []);
    expect(faults).toEqual([]);
    expect(tried.map(({ title }) => title)).toEqual(
      expect.arrayContaining([
        'Matrix',
        'Cosine beam',
        'Slant',
        'Ideal bits',
        'List of states',
        'From a file',
        'Optimise',
        'Noise',
        'Measurement',
        'Typed in',
        'Ceiling',
        'Imported buildings',
        'Your own',
        'Origin',
        'Polarization conversion',
        'Vector in the world',
        'Up',
      ]),
    );
  });
});

describe('edits', () => {
  const two = () => {
    const draft = example('two-beams');
    draft.transmitters.push({ ...draft.transmitters[0], id: 'ris' });
    draft.surfaces[0].modes[1].profile.source = 'base';
    draft.studies[0].transmitter = 'ris';
    Object.assign(draft.studies[1], { transmitter: 'base', surface: 'ris' });
    return draft;
  };

  test('a rename carries its own references, and no others of the same text', () => {
    const renamed = setValue(two(), ['transmitters', 0, 'id'], 'mast');
    expect([
      renamed.surfaces[0].modes[1].profile.source,
      renamed.studies[1].transmitter,
      renamed.studies[0].transmitter,
    ]).toEqual(['mast', 'mast', 'ris']);
    const panel = setValue(two(), ['surfaces', 0, 'id'], 'panel');
    expect([panel.studies[1].surface, panel.studies[0].transmitter]).toEqual(['panel', 'ris']);
  });

  test('the optimiser follows a receiver that is renamed, and lets go of one that is deleted', () => {
    const profilePath = ['surfaces', 0, 'modes', 0, 'profile'];
    const draft = setValue(two(), profilePath, { type: 'optimize', maximize: ['desk'], suppress: ['screen'] });
    const renamed = setValue(draft, ['receivers', 0, 'id'], 'sofa');
    expect(valueAt(withoutItem(renamed, 'receivers', 1), profilePath)).toEqual({
      type: 'optimize',
      maximize: ['sofa'],
      suppress: [],
    });
  });

  test('the optimiser follows an interferer that is renamed', () => {
    const path = ['surfaces', 0, 'modes', 0, 'profile'];
    const draft = setValue(two(), path, {
      type: 'optimize',
      maximize: ['desk'],
      interferers: [two().transmitters[0].id],
    });
    expect(valueAt(setValue(draft, ['transmitters', 0, 'id'], 'jammer'), path).interferers).toEqual(['jammer']);
  });

  test('antennas aimed at a panel follow it, and others keep their aim', () => {
    const draft = setValue(two(), ['receivers', 1, 'antenna', 'aimAt'], [9, 9, 9]);
    const moved = setValue(draft, ['surfaces', 0, 'center'], [0, 1, 2]);
    expect([moved.transmitters[0], ...moved.receivers].map(({ antenna }) => antenna.aimAt)).toEqual([
      [0, 1, 2],
      [0, 1, 2],
      [9, 9, 9],
    ]);
  });

  test('aiming an antenna that was left out keeps its default pattern', () => {
    const draft = setValue(two(), ['receivers', 0, 'antenna'], undefined);
    expect(setValue(draft, ['receivers', 0, 'antenna', 'aimAt'], [1, 1, 1]).receivers[0].antenna).toEqual({
      pattern: 'isotropic',
      aimAt: [1, 1, 1],
    });
  });

  test('a free name counts on from a number, whatever the case', () => {
    expect([freeName('rx', [], '-'), freeName('rx', ['RX'], '-'), freeName('rx-2', ['rx', 'rx-2'], '-')]).toEqual([
      'rx',
      'rx-2',
      'rx-3',
    ]);
  });

  test('a number that is part of a name stays in its copy', () => {
    expect(freeName('az-60', ['az-60'], '-')).toBe('az-60-2');
  });

  test.each([[['surfaces', 0, 'modes', 1, 'profile', 'toward']], [['studies', 0, 'toward']]])(
    'writing the direction at %j another way does not change it',
    (path) => {
      const draft = example('steered-beam');
      const toward = { azimuthDeg: -30, elevationDeg: 0 };
      draft.surfaces[0].modes.push({ profile: { type: 'anomalous', toward } });
      draft.studies = [{ id: 's', type: 'spreading', toward, distancesM: [100] }];
      const [angles, vector] = variantsOf(nodeAt(draft, path));
      const asVector = starterFor(draft, path, vector, toward);
      expect(asVector).toEqual([expect.closeTo(Math.sqrt(3) / 2, 8), -0.5, 0]);
      expect(starterFor(setValue(draft, path, asVector), path, angles, asVector)).toEqual(toward);
    },
  );

  test('a gesture is one step of undo, and a new change ends redo', () => {
    const history = createHistory();
    history.record('a');
    history.record('b', 'drag');
    history.record('c', 'drag');
    expect([history.undo('d'), history.undo('b'), history.undo('a'), history.redo('a')]).toEqual([
      'b',
      'a',
      undefined,
      'b',
    ]);
    history.record('b');
    expect(history.canRedo.value).toBe(false);
  });

  test("an edit made during a save with a conflict goes into our own version, and leaves the colleague's", () => {
    const entry = (key, name, frequencyHz) => ({ key, draft: { name, frequencyHz } });
    const stored = [entry('a', 'A', 1), entry('ours', 'A (mine)', 2), entry('b', 'B', 3)];
    const unsent = [entry('a', 'A', 4), entry('b', 'B', 5), entry('c', 'C', 6)];
    expect(withUnsentEdits(stored, unsent, { a: 'ours' })).toEqual([
      stored[0],
      entry('ours', 'A (mine)', 4),
      ...unsent.slice(1),
    ]);
  });

  test('a result is outdated by every key but the name and the other studies', () => {
    const { scenario } = validateScenario(example('two-beams'));
    const isSame = (path, value) =>
      isSameStudy(scenario, validateScenario(setValue(example('two-beams'), path, value)).scenario, 'room');
    expect([
      isSame(['name'], 'x'),
      isSame(['studies', 1, 'azimuthDeg', 'count'], 7),
      isSame(['transmitters', 0, 'phaseDeg'], 0),
    ]).toEqual([true, true, true]);
    expect([
      isSame(['frequencyHz'], 27e9),
      isSame(['studies', 0, 'paths'], ['direct']),
      isSame(['surfaces', 0, 'budget', 'scattering'], 0),
      isSame(['transmitters', 0, 'phaseDeg'], 1),
    ]).toEqual([false, false, false, false]);
  });
});

describe('in words', () => {
  test('a key is named as the forms name it', () => {
    expect(describePath(example('two-beams'), ['surfaces', 0, 'modes', 1, 'profile', 'point', 2])).toBe(
      'Surface ris › Mode 2 › Profile › Focus point › z',
    );
  });

  test('differences pair items by id, and ignore defaults that are spelt out', () => {
    const [left, right] = [example('two-beams'), validateScenario(example('two-beams')).scenario];
    expect(differencesBetween(left, right)).toEqual([]);
    right.frequencyHz = 26e9;
    right.receivers.shift();
    right.receivers[0].polarization = 'rhcp';
    right.surfaces[0].budget.dissipation = 0;
    expect(differencesBetween(left, right)).toEqual([
      { what: 'Frequency', left: '28 GHz', right: '26 GHz' },
      { what: 'Surface ris › Power budget › Dissipation τ', left: '0.15', right: '0' },
      { what: 'Receiver desk', left: 'Present', right: '—' },
      { what: 'Receiver screen › Polarization', left: '—', right: 'Right-hand circular' },
    ]);
  });

  test('another first transmitter is a difference, since it is the default', () => {
    const left = withOneOfEach();
    const right = { ...left, transmitters: left.transmitters.toReversed() };
    expect(differencesBetween(left, right)).toEqual([
      { what: 'Transmitters › First, which is the default', left: 'tx', right: 'tx-2' },
    ]);
  });

  test('exported JSON does not depend on the order of keys, and reads back the same', () => {
    const reversed = (value) =>
      Array.isArray(value)
        ? value.map(reversed)
        : typeof value === 'object'
          ? Object.fromEntries(
              Object.entries(value)
                .reverse()
                .map(([key, item]) => [key, reversed(item)]),
            )
          : value;
    const draft = { ...example('two-beams'), zebra: 1, aardvark: { b: 1, a: [] } };
    expect(draftText(reversed(draft))).toBe(draftText(draft));
    expect(JSON.parse(draftText(draft))).toEqual(draft);
    expect(draftText(draft)).toContain('\n      "position": [4, -3, 2],\n');
  });
});
