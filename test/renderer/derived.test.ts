import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { derivedFigures } from '../../src-renderer/inspector/derived.ts';
import { inSite, panel, wall } from '../support/scenes.ts';

test('a transmitter behind a wall is out of sight of the panel, unless it looks over it', () => {
  const incidenceBehind = (heightM) =>
    derivedFigures(
      inSite({ walls: [wall([5, -1], [5, 1], { heightM })] }, [10, 0, 3], {
        surfaces: [panel({ center: [0, 0, 3] })],
      }),
      ['surfaces', 0],
    ).at(-1).value;
  expect([4, 2].map(incidenceBehind)).toEqual(['0.0°, at 10 m, out of sight', '0.0°, at 10 m']);
});

test('the derived figures of the published panel', () => {
  const figures = Object.fromEntries(
    derivedFigures(JSON.parse(readFileSync('resources/examples/steered-beam.json', 'utf8')), ['surfaces', 0]).map(
      ({ label, value }) => [label, value],
    ),
  );
  expect(figures).toMatchObject({
    'Wavelength λ': '99.93 mm',
    'Panel size': '7 m × 7 m, 19,600 cells',
    'Fraunhofer distance': '980.7 m',
    'Incidence from tx': '30.0°',
  });
});
