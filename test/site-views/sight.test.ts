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
