import { describe, expect, test } from 'vitest';
import { tableOf } from '../../src-shared/studies/present.ts';
import { AIMED, antenna, db, LINK, panel, polar, scene } from '../support/scenes.ts';
import { hasShared, sharedText } from '../support/shared-files.ts';
import { audit, link, solve } from '../support/solve.ts';

const FAR_PANEL = panel({ center: [0, 0, -1e6], rows: 1, columns: 1, budget: { dissipation: 1 } });
const FROM_FILE = { pattern: 'file', file: 'a.msi', aimAt: [1, 0, 0] };
const FREE_SPACE_DB = 2 * db(0.1 / (4 * Math.PI * 100));

/** By Friis' equation, toward an angle clockwise from +x seen from above and an angle below the horizon. */
function gainDbi(text, clockwiseDeg, downDeg) {
  const position = polar(-clockwiseDeg, -downDeg, 100);
  const receivers = ['vertical', 'horizontal'].map((polarization) => ({ id: polarization, position, polarization }));
  const rows = link(
    scene({ transmitters: [antenna([0, 0, 0], { antenna: FROM_FILE })], receivers, surfaces: [FAR_PANEL] }),
    { 'a.msi': text },
  );
  return db(rows[0].directW + rows[1].directW) - FREE_SPACE_DB;
}

const signed = (angleDeg) => ((angleDeg + 180) % 360) - 180;
const cut = (name, lossAt) => [
  `${name} 360`,
  ...Array.from({ length: 360 }, (_, angle) => `${angle} ${lossAt(signed(angle))}`),
];
const msi = (across, down) =>
  ['NAME test', 'FREQUENCY 3000', 'GAIN 15 dBi', ...cut('HORIZONTAL', across), ...cut('VERTICAL', down)].join('\n');
const beam = (peakDeg, widthDeg) => (angle) => Math.min(30, 12 * ((angle - peakDeg) / widthDeg) ** 2);

test('a beam turned right and tilted down has its gain there, and each cut through it', () => {
  const text = msi(beam(20, 60), beam(6, 10));
  expect(gainDbi(text, 20, 6)).toBeCloseTo(15, 6);
  expect(gainDbi(text, 50, 6)).toBeCloseTo(12, 6);
  expect(gainDbi(text, -40, 6)).toBeCloseTo(3, 6);
  expect(gainDbi(text, 20, 1)).toBeCloseTo(12, 6);
  expect(gainDbi(text, 20, 11)).toBeCloseTo(12, 6);
  // The front-to-back ratio is in both cuts, and counts once.
  expect(gainDbi(text, 200, 6)).toBeCloseTo(-15, 6);
  // Near the beam, the losses add.
  expect(gainDbi(text, 30, 9)).toBeCloseTo(15 - 1 / 3 - 1.08, 1);
});

test('a horizontal cut taken at the horizon does not count the tilt twice', () => {
  const text = msi((angle) => 3 + beam(0, 60)(angle), beam(5, 10));
  expect([gainDbi(text, 0, 5), gainDbi(text, 0, 0), gainDbi(text, 30, 0)]).toEqual(
    [15, 12, 9].map((level) => expect.closeTo(level, 6)),
  );
});

test("the cuts of a figure of revolution give it back, and straight down the azimuth doesn't matter", () => {
  const loss = (angle) => Math.min(Math.abs(angle), 180 - Math.abs(angle)) / 3;
  expect(
    gainDbi(
      msi(() => 0, loss),
      77.5,
      40.5,
    ),
  ).toBeCloseTo(15 - 13.5, 6);
  const sector = msi(beam(0, 60), loss);
  expect(gainDbi(sector, 0, 89.999)).toBeCloseTo(gainDbi(sector, 120, 89.999), 2);
});

test('a file gives the same link at either end, by way of a reciprocal panel', () => {
  const ends = [
    { position: polar(-30, 10, 3), antenna: { ...FROM_FILE, aimAt: [0, 0.3, 0] }, polarization: { slantDeg: 45 } },
    { position: polar(40, -5, 4), antenna: AIMED },
  ];
  const [there, back] = [ends, ends.toReversed()].map(
    ([from, to]) =>
      link(
        scene({
          transmitters: [antenna(from.position, from)],
          receivers: [{ id: 'rx', ...to }],
          surfaces: [panel({ radiation: 'reciprocal' })],
        }),
        { 'a.msi': msi(beam(20, 30), beam(6, 10)) },
      )[0].surfaceW,
  );
  expect(there / back).toBeCloseTo(1, 9);
});

test('a file for another band is warned of', () => {
  const warningsAt = (frequencyHz) =>
    audit(
      scene({
        frequencyHz,
        transmitters: [antenna([9, 0, 0], { antenna: FROM_FILE })],
        surfaces: [panel({ pitchM: [0.01, 0.01] })],
      }),
      { 'a.msi': msi(beam(0, 60), beam(0, 60)) },
    ).warnings;
  expect(warningsAt(3.2e9)).toEqual([]);
  expect(warningsAt(3.5e9)[0].message).toMatch(/antenna file for 3 GHz/);
});

describe.skipIf(!hasShared('samples/msi'))("makers' files in ../shared", () => {
  test.each([
    ['huawei_AMB4520R8v06_P45_04T.msi', 330, 4, 16.76],
    ['amphenol_B800A065-18-4E.pln', 0, 4, 13.6],
    ['anonymous_2450.msi', 0, 0, 7.69],
  ])('%s has its stated gain in its beam', (name, clockwiseDeg, downDeg, gainDbd) =>
    expect(Math.abs(gainDbi(sharedText(`samples/msi/${name}`), clockwiseDeg, downDeg) - gainDbd - 2.15)).toBeLessThan(
      0.35,
    ),
  );
});

test("with noise, a link has SNR, SINR and Shannon's capacity, and the other transmitter interferes", () => {
  const input = scene({
    transmitters: [antenna([100, 0, 0]), antenna([0, 200, 0], { id: 'other', powerDbm: 10 })],
    receivers: [{ id: 'rx', position: [0, 0, 0] }],
    surfaces: [FAR_PANEL],
    noise: { bandwidthHz: 1e8, figureDb: 9 },
  });
  const table = tableOf(solve(input, LINK));
  const row = Object.fromEntries(table.columns.map(({ name }, index) => [name, table.row(0)[index]]));
  const [signalDbm, noiseDbm] = [30 + FREE_SPACE_DB, -173.975 + 80 + 9];
  const sinr = 1 / (10 ** ((noiseDbm - signalDbm) / 10) + 1 / 400);
  expect(Object.keys(row).slice(5)).toEqual(['total_dbm', 'snr_db', 'sinr_db', 'capacity_bps']);
  expect(row.snr_db).toBeCloseTo(signalDbm - noiseDbm, 2);
  expect(row.sinr_db).toBeCloseTo(db(sinr), 4);
  expect(row.capacity_bps / (1e8 * Math.log2(1 + sinr))).toBeCloseTo(1, 5);
});
