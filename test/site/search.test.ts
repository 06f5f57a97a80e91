// Beams and horizons only spare the search, so they must find every ray that trying everything finds.

import { expect, test } from 'vitest';
import { inSite, planeWave, polar } from '../support/scenes.ts';
import { along, diffractedLengths, randomSite, specularLengths, worldOf } from './support/brute-force.ts';
import { pathsTo, randomFrom } from './support/probes.ts';

const CEILING = { heightM: 24, material: 'concrete' };

test.each([
  ['both in the street', 20, [3, 1.5], {}],
  ['a mast above the roofs', 20, [26, 1.5], {}],
  ['a mast among the roofs', 20, [12, 2], {}],
  ['a receiver above the mast', 20, [2, 15], {}],
  ['both above roofs', 20, [23, 17], {}],
  ['a ceiling', 10, [9, 14], { ceiling: CEILING }],
  ['three reflections', 4, [14, 5], { maxReflections: 3 }],
  ['a plane wave', 20, [null, 1.5], {}],
  ['a plane wave over roofs', 12, [null, 16], {}],
])('with %s, the rays are those of brute force', (name, buildings, heightsM, more) => {
  const found = { specular: 0, diffracted: 0 };
  for (let seed = name.length; seed < name.length + 10; seed++) {
    const halfM = 11 * Math.sqrt(buildings);
    const site = { ...randomSite(seed, buildings, halfM), ...more };
    const world = worldOf(site);
    const random = randomFrom(seed + 100);
    const pointAt = (zM) => {
      const pointM = [random(-halfM, halfM), random(-halfM, halfM), zM];
      return world.isIndoors(pointM) ? pointAt(zM) : pointM;
    };
    // A source 10,000 km away stands in for the plane wave.
    const from = heightsM[0] === null && polar(random(0, 360), random(10, 40));
    const [sourceM, offsetM] = from ? [along([0, 0, 0], from, 1e7), 1e7] : [pointAt(heightsM[0]), 0];
    const pointM = pointAt(heightsM[1]);
    const all = pathsTo(inSite(site, from ? planeWave(0, { from }) : sourceM), pointM, {
      polarization: { slantDeg: 40 },
    });
    // Brute force knows nothing of the hollow corners where two buildings cut each other.
    const isKnown = ({ name, verticesM }) =>
      !name.includes('corner of') ||
      world.sides.some(({ origin, a }) =>
        [origin, along(origin, a, 1)].some(([x, y]) =>
          verticesM.some((part, at) => Math.hypot(part - x, verticesM[at + 1] - y) < 1e-6),
        ),
      );
    const paths = all.filter(isKnown);
    const most = more.maxReflections ?? 2;
    for (const [kind, search] of [
      ['specular', specularLengths],
      ['diffracted', diffractedLengths],
    ]) {
      const lengthsM = paths
        .filter((path) => (path.kind === 'diffracted') === (kind === 'diffracted'))
        .map(({ lengthM }) => lengthM + offsetM);
      expect(lengthsM).toEqual(
        search(world, sourceM, pointM, most).map((lengthM) => expect.closeTo(lengthM, from ? 2 : 5)),
      );
      found[kind] += lengthsM.length;
    }
  }
  expect(Math.min(found.specular, found.diffracted)).toBeGreaterThan(3);
});
