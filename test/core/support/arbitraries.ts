import * as fc from 'fast-check';
import { matrixOf, polar } from '../../support/scenes.ts';

/** Evenly spread, where `fc.double` would crowd around zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => low + ((high - low) * step) / 1e6);
export const logBetween = (low, high) => between(Math.log(low), Math.log(high)).map(Math.exp);

/** In front of a panel that faces +x. */
export const inFront = (rangeM, widestDeg = 85) =>
  fc.tuple(between(-widestDeg, widestDeg), between(-widestDeg, widestDeg), rangeM).map((place) => polar(...place));

export const radiation = fc.constantFrom('huygens', 'reciprocal');

export const polarization = fc.oneof(
  fc.constantFrom('vertical', 'horizontal', 'rhcp', 'lhcp'),
  fc.record({ slantDeg: between(-180, 180) }, { noNullPrototype: true }),
);

/** Shapes around the kernel's tile of 48 × 32 cells, and down to one row, column or cell. */
export const side = fc.oneof(fc.constantFrom(1, 2, 31, 32, 33, 47, 48, 49), fc.integer({ min: 1, max: 70 }));

export const scrambled = (rows, columns, seed) => ({
  type: 'matrix',
  phaseDeg: matrixOf(rows, columns, (row, column) => 1e4 * Math.sin(seed + 12.9 * row + 78.2 * column * (row + 1))),
});

export const profile = (rows, columns) =>
  fc.oneof(
    fc.constant({ type: 'uniform' }),
    fc.record({ type: fc.constantFrom('anomalous', 'collimate'), toward: inFront(fc.constant(1)) }),
    inFront(logBetween(2, 100)).map((point) => ({ type: 'focus', point })),
    fc.nat(1000).map((seed) => scrambled(rows, columns, seed)),
  );

/** The keys of a panel at λ = 0.1 m. */
export const cells = (pitchM = between(0.01, 0.05)) =>
  fc.tuple(side, side).chain(([rows, columns]) =>
    fc.record({
      rows: fc.constant(rows),
      columns: fc.constant(columns),
      pitchM: fc.tuple(pitchM, pitchM),
      modes: profile(rows, columns).map((chosen) => [{ profile: chosen }]),
    }),
  );

export const budget = fc.record({
  reflectivity: between(0, 0.6),
  scattering: between(0, 1),
  dissipation: between(0, 0.3),
});

/** The same cases on every run. */
export const holds = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 20_201_221, numRuns });
