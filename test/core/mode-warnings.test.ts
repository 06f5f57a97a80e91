import { expect, test } from 'vitest';
import { optimised, panel, planeWave, scene, steer } from '../support/scenes.ts';
import { audit } from '../support/solve.ts';

// At a pitch of 0.6 λ, a beam at θ repeats at sin θ − 1/0.6, which radiates from θ = 41.8°.
test.each([
  [30, []],
  [60, [expect.stringContaining('grating lobe near azimuth −53°')]],
])('an optimised panel that serves a receiver at %d° is warned of the lobes that it has', async (azimuthDeg, lobes) => {
  const { warnings } = await audit(
    scene({
      transmitters: [planeWave()],
      surfaces: [panel({ radiation: 'reciprocal', pitchM: [0.06, 0.06], modes: [optimised(['rx'])] })],
      receivers: [{ id: 'rx', position: planeWave(azimuthDeg).from.map((part) => 100 * part) }],
    }),
  );
  expect(warnings.map(({ message }) => message).filter((text) => text.includes('has a '))).toEqual(lobes);
});

const STATES = { profile: { type: 'matrix', states: [[0, 1]] } };

test.each([
  ['a matrix of states alone', [STATES], []],
  ['a matrix of states beside a beam', [STATES, steer(20)], [expect.stringContaining('do not take the given states')]],
  ['an optimised mode beside a beam', [optimised(['rx']), steer(20)], [expect.stringContaining('fills in nulls')]],
])('discrete cells with %s', async (_, modes, expected) => {
  const surface = panel({ columns: 2, rows: 1, cell: { phaseBits: 1 }, modes });
  const { warnings } = await audit(scene({ surfaces: [surface], receivers: [{ id: 'rx', position: [9, 1, 0] }] }));
  expect(warnings.map(({ message }) => message).filter((text) => text.includes('shares its discrete'))).toEqual(
    expected,
  );
});
