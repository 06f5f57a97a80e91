import { existsSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../src-shared/scenario/parse.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { reradia, useFolder } from '../support/command.ts';
import {
  antenna,
  LINK,
  mapStudy,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  pointsStudy,
  range,
  scene,
  spreadingStudy,
} from '../support/scenes.ts';

const inFolder = useFolder();
const problemsIn = (text) => parseScenario(text).problems?.map(formatProblem) ?? [];

const surface = (more) => ({ surfaces: [panel(more)] });
const studies = (...list) => ({ studies: list });
const named = (...ids) => studies(...ids.map((id) => mapStudy({ id })));
const profile = (chosen, more = {}) => surface({ columns: 2, rows: 1, modes: [{ profile: chosen }], ...more });

test.each([
  [{ frequencyHz: 3.5 }, /^frequencyHz must be a frequency in hertz .* but is 3.5/],
  [{ frequencyHz: '3e9' }, /but is the text "3e9"/],
  [{ version: undefined }, /^version is missing. It must be 1/],
  [{ version: 2, site: {} }, /^version is 2, so a newer Reradia/],
  [{ nmae: 'x' }, /^nmae is not a known key. Did you mean "name"\? Allowed here: version, name/],
  [surface({ budget: { reflectivty: 0 } }), /^surfaces\[0\].budget.reflectivty .* Did you mean "reflectivity"/],
  [surface({ radiation: 'reciprocol' }), /"huygens" or "reciprocal".* Did you mean "reciprocal"/],
  [surface({ normal: [0, 0, 0] }), /^surfaces\[0\].normal is zero/],
  [surface({ up: [0, 0, 0] }), /^surfaces\[0\].up is zero/],
  [surface({ up: [-2, 0, 0] }), /^surfaces\[0\].up is parallel to normal/],
  [surface({ center: [0, 0] }), /center(\[2\])? .*(a point \[x, y, z\]|a number)/],
  [surface({ columns: 2.5 }), /columns must be a whole number of 1 or more/],
  [surface({ pitchM: [0.05, 0] }), /pitchM\[1\] must be a number from/],
  [surface({ budget: { reflectivity: 0.6, dissipation: 0.5 } }), /budget spends more power than arrives.* 1.1/],
  [surface({ modes: [{ share: 0, profile: { type: 'uniform' } }] }), /all have a share of 0/],
  [surface({ polarization: { u: [0, 0], v: [0, 0] } }), /polarization is zero/],
  [profile({ type: 'focs' }), /profile.type must be .* Did you mean "focus"/],
  [profile({ type: 'anomalous', toward: { azimuthDeg: 0, elevation: 1 } }), /Did you mean "elevationDeg"/],
  [profile({ type: 'focus', point: [1, 0, 0], source: 'tz' }), /source is "tz", which is not one of the transmitters/],
  [profile({ type: 'matrix' }), /either phaseDeg or states/],
  [profile({ type: 'matrix', phaseDeg: [[0]] }), /phaseDeg\[0\] has 1 value. The surface has 1 row of 2 columns/],
  [profile({ type: 'matrix', states: [[0, 1]] }), /needs discrete cells/],
  [
    profile({ type: 'matrix', states: [[0, 2]] }, { cell: { phaseBits: 1 } }),
    /states\[0\]\[1\] is 2, but this cell has only the states 0 to 1/,
  ],
  [{ surfaces: [panel(), panel()] }, /^surfaces\[1\].id is "ris", which duplicates the id of surfaces\[0\]/],
  [{ transmitters: [planeWave(), planeWave()] }, /^transmitters\[1\].id .* duplicates/],
  [surface({ id: '  ' }), /id is only spaces/],
  [surface({ id: 'a\ud800' }), /id holds .* half a character/],
  [
    {
      ...profile({ type: 'optimize', maximize: ['rx'], interferers: ['other', 'other'] }),
      transmitters: [planeWave(), planeWave(9, { id: 'other' })],
      receivers: [{ id: 'rx', position: [9, 0, 0] }],
    },
    /interferers names "other" twice/,
  ],
  [{ transmitters: [] }, /^transmitters must be a list of one or more/],
  [{ transmitters: [antenna([0, 0.3, -0.3])] }, /position lies on the surface "ris"/],
  [{ transmitters: [antenna([1, 0, 0], { antenna: { pattern: 'isotropic', aimAt: [1, 0, 0] } })] }, /own position/],
  [
    { transmitters: [antenna([1, 0, 0], { antenna: { pattern: 'dipole' }, polarization: 'rhcp' })] },
    /not go with a dipole/,
  ],
  [studies(mapStudy({ transmitter: 'base' })), /not one of the transmitters. Allowed: "tx"/],
  [studies(spreadingStudy([1], { surface: 'RIS' })), /not one of the surfaces. Did you mean "ris"/],
  [studies(mapStudy({ vAxis: [-1, 0, 0] })), /vAxis is parallel to uAxis/],
  [studies(patternStudy(range(0, 10, 1))), /count is 1, but from and to differ/],
  [studies(LINK), /has no receivers/],
  [named('a', 'a'), /duplicates/],
  [named('Map', 'map'), /would overwrite the files of studies\[0\]/],
  [named('\u00e9', 'e\u0301'), /would overwrite/],
  ...['../up', 'a\\b', 'c:', '.hidden', 'end.', 'NUL', 'com1.x', '界'.repeat(70)].map((id) => [
    named(id),
    /not a safe file name/,
  ]),
  [surface({ columns: 2001, rows: 2000 }), /4,002,000 cells .* limit is 4,000,000/],
  [studies(mapStudy({ pixels: [1e9, 1e9] })), /pixels makes a study of .* limit is 16,000,000/],
  [studies(patternStudy(range(0, 9, 4001), range(0, 9, 4000))), /16,004,000 points/],
])('fault %#: %j is refused for its one cause', (change, message) => {
  expect(problemsIn(JSON.stringify(scene(change)))).toEqual([expect.stringMatching(message)]);
});

test('what is just at a limit is accepted', () => {
  const atLimits = {
    ...surface({ columns: 2000, rows: 2000, budget: { reflectivity: 0.7, dissipation: 0.3 } }),
    ...studies(mapStudy({ pixels: [4000, 4000] }), pointsStudy([[1e9, 0, 0]], { id: 'summary' })),
  };
  expect(problemsIn(JSON.stringify(scene(atLimits)))).toEqual([]);
});

test.each([
  ['', /is empty/],
  ['[]', /must be a JSON object/],
  ['{\n"version": 1\n"name": "x"}', /line 3, column 1.* comma is missing/],
  ['{ “version”: 1 }', /straight double quotes/],
  ['{"frequencyHz": NaN}', /line 1, column 17/],
  ['{"version": 1', /closing } is missing/],
  ['['.repeat(1e5), /nested more than/],
  [JSON.stringify(scene()).replace('"version":1', '"version":1,"version":1'), /version is given twice/],
  [JSON.stringify(scene()).replace('"version":1', '"version":1,"__proto__":{}'), /__proto__ is not a known key/],
  [JSON.stringify(scene()).replace('"fieldVPerM":1', '"fieldVPerM":1e999'), /fieldVPerM .* too large/],
])('broken text %# names its cause', (text, message) => expect(problemsIn(text)[0]).toMatch(message));

describe('a long list', () => {
  const withMatrix = (phaseDeg) => scene(profile({ type: 'matrix', phaseDeg }, { columns: 2000, rows: 2000 }));

  test('of four million phases is read', () => {
    const { scenario } = parseScenario(JSON.stringify(withMatrix(matrixOf(2000, 2000, (row) => row % 7))));
    expect(scenario.surfaces[0].modes[0].profile.phaseDeg[1999][1999]).toBe(1999 % 7);
  });

  test.each([
    ['quoted phases', () => withMatrix(Array(2000).fill(Array(2000).fill('90')))],
    ['phases without rows', () => withMatrix(Array(4e6).fill(90))],
    ['points in a plane', () => scene(studies(pointsStudy(Array(3e5).fill([1, 2]))))],
    ['empty receivers', () => scene({ receivers: Array(2e5).fill(null) })],
  ])('of %s is refused with its first hundred faults', (_name, make) => {
    const { problems } = validateScenario(make());
    expect(problems).toHaveLength(101);
    expect(problems.at(-1).message).toMatch('more faults');
  });
});

describe.concurrent('the command', () => {
  async function refusal(name, write) {
    const file = inFolder(name);
    write(file);
    const { status, stdout, stderr } = await reradia('run', file, '--out', inFolder('out'));
    expect({ status, stdout, wrote: existsSync(inFolder('out')) }).toEqual({ status: 2, stdout: '', wrote: false });
    expect(stderr).not.toMatch(/^\s+at /m);
    return stderr.replaceAll(file, 'FILE');
  }

  test('reports all of the faults at once, each at its line', async () => {
    const faulty = scene({
      transmitters: [planeWave(0, { id: 'sound' }), antenna([0, 0, 0])],
      surfaces: [
        panel({ budget: { reflectivity: 1, dissipation: 1 } }),
        panel({ id: 'b', normal: [0, 0, 0], colums: 3 }),
      ],
      studies: [mapStudy(), mapStudy({ id: 'a/b', pixels: [5000, 5000], transmitter: 'nobody' })],
    });
    const text = JSON.stringify(faulty, null, 2);
    const [heading, ...lines] = (await refusal('many.json', (file) => writeFileSync(file, text))).trim().split('\n');
    expect(heading).toBe('FILE has 7 errors:');
    const found = lines.map((line) => /^FILE:(\d+): \S*\.(\w+) /.exec(line).slice(1));
    expect(found.map(([, key]) => key)).toEqual([
      'position',
      'budget',
      'normal',
      'colums',
      'id',
      'pixels',
      'transmitter',
    ]);
    for (const [line, key] of found) expect(text.split('\n')[line - 1]).toMatch(`"${key}":`);
  });

  test.each([
    ['broken JSON', (file) => writeFileSync(file, '{\n"version": 1,,\n}'), /^FILE:2: Invalid JSON/],
    ['a newer version', (file) => writeFileSync(file, '{"version": 2}'), /^FILE:1: version is 2/],
    ['a missing file', () => undefined, /^FILE: cannot be read: there is no such file/],
    ['a binary file', (file) => writeFileSync(file, Buffer.from([0x89, 0, 0, 0, 1, 2, 0, 0])), /not a text file/],
    ['a file over 64 MB', (file) => [writeFileSync(file, '{}'), truncateSync(file, 2 ** 26 + 1)], /limit of 64 MB/],
  ])('refuses %s', async (name, write, message) => expect(await refusal(`${name}.json`, write)).toMatch(message));
});
