import { expect, test } from 'vitest';
import { formatPath } from '../../src-shared/scenario/problem.ts';
import { unintendedWarnings } from '../../src-worker/validity/unintended.ts';
import { checked } from '../support/load.ts';
import { GROUND, panel, scene } from '../support/scenes.ts';

// The first panel is 0.8 m square.
const second = (more) => ({ surfaces: [panel(), panel({ id: 'second', ...more })] });
const typed = (...row) => ({
  surfaces: [panel({ rows: 1, columns: 2, modes: [{ profile: { type: 'matrix', phaseDeg: [row] } }] })],
});
const slab = (thicknessM) => ({
  site: { walls: [{ id: 'w', from: [5, 0], to: [5, 9], heightM: 3, material: 'brick', thicknessM }] },
});
const warnedKeys = (change) => [...unintendedWarnings(checked(scene(change)))].map(({ path }) => formatPath(path));

test.each([
  ['a copy of a panel in its place', second({}), 'surfaces[1].center'],
  ['a panel two cells over another', second({ center: [0.01, 0.72, 0] }), 'surfaces[1].center'],
  ['a turned panel whose corner is over another', second({ center: [0, 0.9, 0], up: [0, 1, 1] }), 'surfaces[1].center'],
  [
    'scattering of no reflection',
    { surfaces: [panel({ budget: { scattering: 0.5 } })] },
    'surfaces[0].budget.scattering',
  ],
  ['radians typed as degrees', typed(0, 3.14), 'surfaces[0].modes[0].profile.phaseDeg'],
  ['a lobe without scattering', { site: { ground: { ...GROUND, lobeExponent: 4 } } }, 'site.ground.lobeExponent'],
  ['millimetres as metres', slab(200), 'site.walls[0].thicknessM'],
])('%s is warned of', (_, change, key) => expect(warnedKeys(change)).toEqual([key]));

test.each([
  ['panels edge to edge', second({ center: [0, 0.8, 0] })],
  ['a turned panel off the corner of another', second({ center: [0, 0.72, 0.72], up: [0, 1, 1] })],
  ['panels back to back', second({ normal: [-1, 0, 0] })],
  ['a panel far before another', second({ center: [5, 0, 0] })],
  ['a rough reflection', { surfaces: [panel({ budget: { reflectivity: 0.1, scattering: 0.5 } })] }],
  ['phases of zero', typed(0, 0)],
  ['degrees', typed(0, -90)],
  ['a lobe with scattering', { site: { ground: { ...GROUND, scattering: 0.3, lobeExponent: 4 } } }],
  ['a thick wall', slab(1)],
])('%s: no warning', (_, change) => expect(warnedKeys(change)).toEqual([]));
