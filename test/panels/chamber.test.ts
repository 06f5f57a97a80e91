// S21 measured by S. Tewes, M. Heinrichs, K. Weinberger, R. Kronberger and A. Sezgin, "A comprehensive dataset of
// RIS-based channel measurements in the 5GHz band", IEEE VTC2023-Spring. docs/validation.md gives the set-up.

import { describe, expect, test } from 'vitest';
import { antenna, db, optimised, panel, polar, scene } from '../support/scenes.ts';
import { hasShared, sharedText } from '../support/shared-files.ts';
import { link } from '../support/solve.ts';

const HORN = { pattern: 'cosine', gainDbi: 16.82, aimAt: [0, 0, 0] };
const STATES = [
  { magnitude: 10 ** (-0.75 / 20), phaseDeg: 0 },
  { magnitude: 10 ** (-22.9 / 20), phaseDeg: 180 },
];

function errorsDb(set, radiation, polarization) {
  const rows = sharedText('measured/chamber.csv')
    .split('\n')
    .filter((line) => line.startsWith(`${set},`));
  return rows.map((line) => {
    const [, fromM, fromDeg, toM, toDeg, measuredDb] = line.split(',').map(Number);
    const board = set === 'plate' ? {} : { cell: { states: STATES }, modes: [optimised(['rx'])] };
    const [row] = link(
      scene({
        frequencyHz: 5.375e9,
        transmitters: [antenna(polar(fromDeg, 0, fromM), { powerDbm: 16.83, antenna: HORN, polarization })],
        receivers: [{ id: 'rx', position: polar(toDeg, 0, toM), antenna: HORN, polarization }],
        surfaces: [panel({ columns: 16, rows: 16, pitchM: [0.025, 0.02], radiation, ...board })],
      }),
    );
    return db(1000 * row.totalW) - measuredDb;
  });
}

const rms = (values) => Math.hypot(...values) / Math.sqrt(values.length);

describe.skipIf(!hasShared('measured/chamber.csv'))('the anechoic chamber in ../shared', () => {
  test.each([
    ['plate', 9, 1.5],
    ['optimised', 18, 1],
    ['turntable', 39, 1],
  ])('the %s set, of %d points, is met within %d dB RMS by the reciprocal model', (set, count, boundDb) => {
    for (const polarization of ['vertical', 'horizontal']) {
      const errors = errorsDb(set, 'reciprocal', polarization);
      expect(errors).toHaveLength(count);
      expect(rms(errors)).toBeLessThan(boundDb);
    }
  });

  test.each([
    ['vertical', 1.74],
    ['horizontal', 1.84],
  ])(
    'on the turntable the published model is off in %s polarization by the %d dB of an independent implementation',
    (polarization, rmsDb) => expect(rms(errorsDb('turntable', 'huygens', polarization))).toBeCloseTo(rmsDb, 1),
  );
});
